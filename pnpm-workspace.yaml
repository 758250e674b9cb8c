packages:
  - packages/*

# Lets `pnpm test` and `pnpm bench` work in a fresh clone with no install step.
verifyDepsBeforeRun: install

# Its native binary comes as an ordinary package, so its install script is not needed.
ignoredBuiltDependencies:
  - unrs-resolver
