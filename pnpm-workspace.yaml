packages:
  - packages/*

# Lets `pnpm test` and `pnpm bench` work in a fresh clone with no install step.
verifyDepsBeforeRun: install

# Their native binaries come as ordinary packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - unrs-resolver
