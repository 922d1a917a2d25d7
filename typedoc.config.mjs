export default {
  name: "Orebac",
  out: "api",
  readme: "none",
  entryPointStrategy: "packages",
  // Each package's entries are those of its `exports`.
  entryPoints: ["packages/*"],
  packageOptions: {
    readme: "none",
    disableSources: true,
    excludeExternals: true,
    // `npm run typecheck` does this.
    skipErrorChecking: true,
    // Some types appear in signatures and are deliberately not exported.
    validation: { notExported: false },
  },
  validation: { notExported: false },
  treatWarningsAsErrors: true,
};
