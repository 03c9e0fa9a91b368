packages:
  - packages/*
  - tooling/*

# Lets `pnpm test` and `pnpm demo` work in a fresh clone.
verifyDepsBeforeRun: install

# These ship their binaries as packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - core-js
  - esbuild
  - unrs-resolver
