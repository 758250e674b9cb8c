# A project apart from the workspace, so that `pnpm test` and `pnpm bench` do not install all this.
verifyDepsBeforeRun: install

# Their native binaries come as ordinary packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - '@swc/core'
  - esbuild
  - pnpm
