/** @jest-config-loader esbuild-register */

// Runs the conformance suite on the built packages, where each has its own copy of the shared code.

import type { Config } from 'jest';
import onSource from '../jest.config';

const config: Config = {
  ...onSource,
  rootDir: '..',
  testMatch: [
    '<rootDir>/packages/*/test/{own-list,deque,padded-array,gap-buffer,chunked-list,sorted-list,typed,views}.test.ts',
  ],
  modulePathIgnorePatterns: onSource.modulePathIgnorePatterns.filter((path) => path !== '/dist/'),
  moduleNameMapper: {
    '^@growable/(?!testing)([^/]+)$': '<rootDir>/packages/$1/dist/cjs/index.cjs',
    ...onSource.moduleNameMapper,
  },
};

export default config;
