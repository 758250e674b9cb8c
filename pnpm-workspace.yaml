packages:
  - packages/*

# Lets `pnpm test` and `pnpm bench` work in a fresh clone with no install step.
verifyDepsBeforeRun: install

# Their native binaries come as ordinary packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - unrs-resolver

# npm installs all of the root's dev dependencies to build from a git URL. So the root has only the
# build's and what `find` bundles. The other tools belong to packages/testing and are linked up from there.
publicHoistPattern:
  - '@eslint/js'
  - 'esbuild'
  - 'esbuild-register'
  - 'eslint'
  - 'fast-check'
  - 'globals'
  - 'jest'
  - 'jest-environment-jsdom'
  - 'prettier'
  - 'protobufjs'
  - 'ts-jest'
  - 'typescript-eslint'
  - '@vue/reactivity'
