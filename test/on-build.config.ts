/** @jest-config-loader esbuild-register */

// Runs the conformance suite on the built packages, where each has its own copy of the shared code.

import type { Config } from 'jest';
import onSource from '../jest.config';

const config: Config = {
  ...onSource,
  rootDir: '..',
  testMatch: [
    '<rootDir>/packages/*/test/{own-list,deque,padded-array,gap-buffer,chunked-list,sorted-list,views}.test.ts',
    // The three typed lists are built from one source in one way.
    '<rootDir>/packages/padded-array/test/typed.test.ts',
  ],
  modulePathIgnorePatterns: onSource.modulePathIgnorePatterns.filter((path) => path !== '/dist/'),
  moduleNameMapper: {
    '^@growable/(?!testing)([^/]+)$': '<rootDir>/packages/$1/dist/cjs/index.cjs',
    ...onSource.moduleNameMapper,
  },
};

export default config;
