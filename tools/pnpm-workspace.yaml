# A project apart from the workspace, so that `pnpm test` and `pnpm bench` do not install all this.
verifyDepsBeforeRun: install
