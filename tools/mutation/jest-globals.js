// As much of Jest's interface as the tests use, made of Jest's own parts, over Mocha's globals.

import { expect } from 'expect';
import { bind } from 'jest-each';
import { fn, spyOn } from 'jest-mock';
import { guarded } from './guard.js';

const { describe, it } = globalThis;

// A test has no file, or `--incremental` would take the bundle for a deleted one and reuse nothing.
const test = (title, body) => Object.assign(it(title, guarded(body)), { file: undefined });

Object.assign(globalThis, {
  describe: Object.assign(describe, { each: bind(describe, false) }),
  test: Object.assign(test, { each: bind(test, false) }),
  expect,
  jest: { fn, spyOn },
});
