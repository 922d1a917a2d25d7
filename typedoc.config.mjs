import { Application, ReflectionKind } from "typedoc";

/** Beside other entries, typedoc leaves a package's main one without a name. */
function nameMainEntries(app) {
  app.on(Application.EVENT_PROJECT_REVIVE, (project) => {
    for (const entry of project.getReflectionsByKind(ReflectionKind.Module)) entry.name ||= "index";
  });
}

export default {
  name: "Orebac",
  out: "api",
  readme: "none",
  plugin: [nameMainEntries],
  entryPointStrategy: "packages",
  // Each package's entries are those of its `exports`.
  entryPoints: ["packages/*"],
  packageOptions: {
    readme: "none",
    disableSources: true,
    excludeExternals: true,
    // The tag is on whole entries, and on the names that a main entry has only because a release exported them.
    excludeInternal: true,
    // `npm run typecheck` does this.
    skipErrorChecking: true,
    // Some types appear in signatures and are deliberately not exported.
    validation: { notExported: false },
  },
  validation: { notExported: false },
  treatWarningsAsErrors: true,
};
