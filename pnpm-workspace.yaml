packages:
  - packages/*
  - apps/*

# Their binaries come as optional dependencies, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - koffi
  - msgpackr-extract

updateNotifier: false

# .npmrc silences npm; pnpm should still report.
loglevel: info
