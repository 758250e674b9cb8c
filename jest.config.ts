/** @jest-config-loader esbuild-register */

import type { Config } from 'jest';

const config: Config = {
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', '<rootDir>/test/**/*.test.ts'],
  modulePathIgnorePatterns: [
    '/build/',
    '/dist/',
    '<rootDir>/(integration|tools|\\.stryker-tmp|\\.wireit)/',
  ],
  transform: {
    '\\.tsx?$|testing/(model/)?[\\w-]+\\.js$': [
      'ts-jest',
      {
        tsconfig: {
          target: 'ES2022',
          allowJs: true,
          jsx: 'react-jsx',
          module: 'CommonJS',
          isolatedModules: true,
        },
      },
    ],
  },
  // Tests run on the source. Those that need a process of their own run on the build.
  moduleNameMapper: {
    '^@growable/testing$': '<rootDir>/packages/testing/suite/index.ts',
    '^@growable/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  collectCoverageFrom: ['packages/*/src/**/*.ts', '!packages/{bench,examples,find,report}/**'],
  coverageReporters: ['text-summary', 'html'],
  coverageThreshold: { global: { branches: 95 } },
  // Jest's sandbox makes each use of a global a slow look-up, unless it is named here.
  sandboxInjectedGlobals: [
    'Array',
    'ArrayBuffer',
    'BigInt',
    'Infinity',
    'Math',
    'Number',
    'Object',
    'Reflect',
    'String',
    'Symbol',
  ],
  testTimeout: 120_000,
  // Every core: most of the time goes to exhaustive loops, not to Jest's own process.
  maxWorkers: '100%',
};

export default config;
