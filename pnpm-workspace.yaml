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
  - '@reduxjs/toolkit'
  - '@vue/reactivity'
  - 'chai'
  - 'deep-equal'
  - 'deep-freeze'
  - 'dequal'
  - 'es-toolkit'
  - 'esbuild'
  - 'esbuild-register'
  - 'eslint'
  - 'fast-check'
  - 'fast-copy'
  - 'fast-deep-equal'
  - 'fast-equals'
  - 'globals'
  - 'immer'
  - 'jest'
  - 'jest-environment-jsdom'
  - 'klona'
  - 'lodash'
  - 'mobx'
  - 'prettier'
  - 'protobufjs'
  - 'ramda'
  - 'rfdc'
  - 'ts-jest'
  - 'typescript-eslint'
  - 'wireit'
