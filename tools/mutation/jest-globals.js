// As much of Jest's interface as the tests use, made of Jest's own parts, over Mocha's globals.

import { expect } from 'expect';
import { bind } from 'jest-each';
import { fn, spyOn } from 'jest-mock';

const { describe, it } = globalThis;

Object.assign(globalThis, {
  describe: Object.assign(describe, { each: bind(describe, false) }),
  test: Object.assign(it, { each: bind(it, false) }),
  expect,
  jest: { fn, spyOn },
});
