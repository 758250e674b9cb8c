// The text of a change, given where the array is made.

import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { withMarks } from '../src/loading/marks.js';
import { TRACER } from '../src/loading/plan.js';
import { obstacleTo } from '../src/trying/patch.js';
import { editedText, hazardAt } from '../src/trying/site.js';
import { swapIn } from './swaps.js';
import { folder, write } from './support.js';

const swapped = (name, code) => editedText([swapIn(name, code)], 'growable', false);
const REQUIRE = "const { Deque } = require('growable');\n";
const IMPORT = "import { Deque } from 'growable';\n";

test.each([
  ['const q = []; q[0]; q?.[q[1]];', 'const q = new Deque(); q.item(0); q?.item(q.item(1));'],
  ['let q = Array(9).fill(0); q = [];', 'let q = Deque.from(Array(9).fill(0)); q = new Deque();'],
  [
    'function f(){var q;q=[];q[0]=1;q[0]();q.map((a,i)=>a)}',
    'function f(){var q;q=new Deque();q[0]=1;q[0]();q.map((a,i)=>a)}',
  ],
  ['const q = []; function f(q) { q[0]; }', 'const q = new Deque(); function f(q) { q[0]; }'],
  [
    'class A { #q = []; f() { this.#q[0]; } }',
    'class A { #q = new Deque(); f() { this.#q.item(0); } }',
  ],
])('%s', (code, expected) => {
  expect(swapped('a.cjs', code)).toBe(REQUIRE + expected);
});

test.each([
  'let q = []; function reset(other) { q = other; } q[0];',
  'const q = []; f(q); function f(all) { all[0]; }',
  'const q = []; function f() { return q; }',
  'let q; function f() { return 0, q = []; }',
  'const q = []; module.exports = { q };',
  'const q = []; other.concat(q);',
  'const q = []; q.forEach(visit);',
  'const q = []; q.map((item, index, all) => all);',
  'const q = []; q.some(function () { return arguments[2]; });',
  'const q = []; q.capacity = 3;',
  'const q = []; q.constructor.name;',
  'const q = []; delete q[0];',
  'const q = []; q instanceof Array;',
  'const q = []; for (const key in q);',
  'const q = []; eval(text);',
  'class A { q = []; f() { this.q[0]; } }',
  'class A { #q = []; f(x) { this.#q = x; this.#q[0]; } }',
  'const state = { q: [] }; state.q[0];',
])('wraps the list, and leaves the brackets, in %s', (code) => {
  expect(swapped('a.cjs', code)).toBe(
    REQUIRE.replace('Deque', 'Deque, asArray') + code.replace('[]', 'asArray(new Deque())'),
  );
});

test.each([
  ['f(new Array(9));', /holes/],
  ['f([1, , 3]);', /holes/],
  ['function load(text) { return JSON.parse(text); }', /other than an array/],
  ['f(input.slice(1));', /other than an array/],
  ['const q = []; q.length = size;', /sets its length/],
  ['this.q = []; Object.freeze(this.q);', /freezes or clones/],
  ['f(JSON.parse(JSON.stringify(tokens)));', /^undefined/],
  ['const q = input.slice(); q.shift(); f(q);', /^undefined/],
])('whether %s may be patched at all', (code, hazard) => {
  expect(String(hazardAt(swapIn('a.cjs', code)))).toMatch(hazard);
});

test.each([
  ['// @ts-expect-error\nlet q = [];', `${IMPORT}// @ts-expect-error\n`],
  ['// Licence\n// eslint-disable-next-line\nlet q = [];', `// Licence\n${IMPORT}// eslint`],
  ['// @ts-nocheck\nlet q = [];', `// @ts-nocheck\n${IMPORT}`],
])('the import leaves a comment with its line in %j', (code, start) => {
  expect(swapped('a.mjs', code).slice(0, start.length)).toBe(start);
});

test.each([
  ['a.ts', "import type { Job } from './job.ts';\nconst fs = require('fs');\nlet q = [];"],
  ['a.cts', 'export interface Job {}\nlet q = [];'],
])('an import or export of a type does not make %s a module', (name, code) => {
  expect(swapped(name, code)).toContain("require('growable')");
});

test.each([
  ['bench/queue.js', undefined],
  ['dist/queue.js', expect.stringContaining('is compiled')],
])('whether %s is compiled from src/queue.ts', (name, obstacle) => {
  write('src/queue.ts', '');
  const site = swapIn(name, 'let q = [];');
  const before = process.cwd();
  process.chdir(folder);
  try {
    expect(obstacleTo(site, true)).toEqual(obstacle);
  } finally {
    process.chdir(before);
  }
});

test.each([
  ['a.mjs', 'let q = [];', `${IMPORT}let q = new Deque();`],
  ['a.js', 'export {}; let q = [];', `${IMPORT}export {}; let q = new Deque();`],
  ['modules/a.js', 'let q = [];', `${IMPORT}let q = new Deque();`],
  [
    'a.js',
    '#!/bin/node\r\n"use strict";\r\n/** Does it. */\r\nlet q = [];',
    '#!/bin/node\r\n"use strict";\r\nconst { Deque } = require("growable");\r\n/** Does it. */\r\nlet q = new Deque();',
  ],
  [
    'a.js',
    'let q = [], r = Deque;',
    "const { Deque: Deque_ } = require('growable');\nlet q = new Deque_(), r = Deque;",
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
