export default {
  name: "Orebac",
  out: "api",
  readme: "none",
  entryPointStrategy: "packages",
  entryPoints: ["packages/*"],
  // Each package's entries are those of its `exports`. `npm run typecheck` checks the types.
  packageOptions: { readme: "none", skipErrorChecking: true, disableSources: true, excludeExternals: true },
  // Some types appear in signatures and are deliberately not exported.
  validation: { notExported: false },
  treatWarningsAsErrors: true,
};
