packages:
  - packages/*
  - apps/*

# esbuild's binary comes as an optional dependency, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild

updateNotifier: false

# .npmrc silences npm; pnpm should still report.
loglevel: info
