// The text of a change, given where the array is made.

import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { withMarks } from '../src/loading/marks.js';
import { TRACER } from '../src/loading/plan.js';
import { withSwaps } from '../src/trying/swap.js';
import { swapIn } from './swaps.js';
import { folder, write } from './support.js';

const swapped = (name, code) => withSwaps([swapIn(name, code)], 'growable', false);
const REQUIRE = "const { Deque } = require('growable');\n";
const IMPORT = "import { Deque } from 'growable';\n";

test.each([
  ['const q = []; q[0]; q?.[q[1]];', 'const q = new Deque(); q.item(0); q?.item(q.item(1));'],
  ['let q = Array(9).fill(0); q = [];', 'let q = Deque.from(Array(9).fill(0)); q = new Deque();'],
  ['function f(){return[]}', 'function f(){return new Deque()}'],
  [
    'class A { #q = []; f() { this.#q[0]; } }',
    'class A { #q = new Deque(); f() { this.#q.item(0); } }',
  ],
])('%s', (code, expected) => {
  expect(swapped('a.cjs', code)).toBe(REQUIRE + expected);
});

test.each([
  'let q = []; function reset(other) { q = other; } q[0];',
  'const q = []; function f(q) { q[0]; }',
  'const q = []; f(q); function f(all) { all[0]; }',
  'const q = []; q[0] = 1; q[0]++; q[0](); new q[0].Item(); q[0]``; for (q[0] of x);',
  'class A { q = []; f() { this.q[0]; } }',
  'class A { #q = []; f(x) { this.#q = x; this.#q[0]; } }',
  'const state = { q: [] }; state.q[0];',
])('leaves the brackets in %s', (code) => {
  expect(swapped('a.cjs', code)).toBe(REQUIRE + code.replace('[]', 'new Deque()'));
});

test.each([
  ['a.mjs', 'f([]);', `${IMPORT}f(new Deque());`],
  ['a.js', 'export default [];', `${IMPORT}export default new Deque();`],
  ['modules/a.js', 'f([]);', `${IMPORT}f(new Deque());`],
  [
    'a.js',
    '#!/bin/node\r\n"use strict";\r\n/** Does it. */\r\nf([]);',
    '#!/bin/node\r\n"use strict";\r\nconst { Deque } = require("growable");\r\n/** Does it. */\r\nf(new Deque());',
  ],
  [
    'a.js',
    'f(Deque, []);',
    "const { Deque: Deque_ } = require('growable');\nf(Deque, new Deque_());",
  ],
])('imports the list into %s in the style of %j', (name, code, expected) => {
  write('modules/package.json', '{ "type": "module" }');
  expect(swapped(name, code)).toBe(expected);
});

test('marks change neither what a program does nor its lines', () => {
  const code = `const none = null, box = { q: [3, 4] };
    function made(){return[1,2].concat([])}
    class Own extends Array { take() { return super.shift(); } }
    [none?.q.shift(), box?.q.shift(), none?.slice().length, made().join(), Own.of(5).take()].join();`;
  const calls = [...code.matchAll(/shift/g)].map(({ index }) => {
    const before = code.slice(0, index).split('\n');
    return { file: join(folder, 'a.js'), line: before.length, column: before.at(-1).length + 1 };
  });
  const marked = withMarks(calls[0].file, code, [calls]);
  const tracer = { made: jest.fn((value) => value), edited: jest.fn((value) => value) };
  expect(runInNewContext(marked, { [TRACER]: tracer })).toBe(runInNewContext(code));
  expect(marked.split('\n')).toHaveLength(4);
  expect(tracer.edited.mock.calls).toEqual([
    [undefined, 0],
    [[4], 0],
  ]);
  expect(tracer.made.mock.calls.map(([, place]) => JSON.parse(place).line)).toEqual([1, 2, 2]);
});
