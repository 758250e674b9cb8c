// The text of a change, given where the array is made.

import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { withMarks } from '../src/loading/marks.js';
import { TRACER } from '../src/loading/plan.js';
import { obstacleTo } from '../src/trying/patch.js';
import { editedText } from '../src/trying/site.js';
import { swapIn } from './swaps.js';
import { folder, write } from './support.js';

const swapped = (name, code) => editedText([swapIn(name, code)]);
const REQUIRE = "const { Deque } = require('growable/deque');\n";
const IMPORT = "import { Deque } from 'growable/deque';\n";

test.each([
  ['const q = []; q[0]; q?.[q[1]];', 'const q = new Deque(); q.item(0); q?.item(q.item(1));'],
  ['let q = Array(9).fill(0); q = [];', 'let q = Deque.from(Array(9).fill(0)); q = new Deque();'],
  [
    'function f(){var q;q=[];q&&q.length;q=q.filter((a,i)=>a)}',
    'function f(){var q;q=new Deque();q&&q.length;q=Deque.from(q.filter((a,i)=>a))}',
  ],
  ['const q = text.split(gap).sort();', 'const q = Deque.from(text.split(gap).sort());'],
  [
    'class A { constructor() { this._q = []; } f() { return this._q[0]; } }',
    'class A { constructor() { this._q = new Deque(); } f() { return this._q.item(0); } }',
  ],
  [
    'function A() { this._q = []; } A.prototype.f = function () { var self = this; self._q[0]; };',
    'function A() { this._q = new Deque(); } A.prototype.f = function () { var self = this; self._q.item(0); };',
  ],
  [
    'function f() { const q = []; if (a) return q; q[0]; return g({ q }); }',
    'function f() { const q = new Deque(); if (a) return q.toArray(); q.item(0); return g({ q: q.toArray() }); }',
  ],
  ['const q = []; function f(q) { q[0]; }', 'const q = new Deque(); function f(q) { q[0]; }'],
  [
    'class A { #q = []; f() { this.#q[0]; } }',
    'class A { #q = new Deque(); f() { this.#q.item(0); } }',
  ],
])('%s', (code, expected) => {
  expect(swapIn('a.cjs', code).whyUnsafe).toBeUndefined();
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
  'let q = JSON.parse(text); if (!Array.isArray(q)) q = [q];',
  'const q = []; structuredClone({ q });',
  'const q = []; JSON.stringify(value, q);',
  'const q = []; q[0]();',
  'class A { constructor() { this.q = []; } }',
  'class A { _q = []; f() { writev(this._q); } }',
  'class A { _q = []; f(other) { other._q[0]; } }',
  'class A { _q = []; f() { const { _q } = this; } }',
  'class A { _q = []; f() { get(this, "_q"); } }',
  'class A { _q = []; f(x) { let self = this; self = x; self._q[0]; } }',
  'function f() { const q = []; return [q, q.length]; }',
  'function f() { const q = []; later(() => q.pop()); return q; }',
  'function f() { const q = []; return () => q; }',
  'function f() { const q = []; try { return q; } finally { q.pop(); } }',
  'function f() { let q = []; if (a) q = null; return q; }',
  'function f() { if (a) { var q = []; } return q; }',
  'function f() { if (a) return q; var q = []; }',
  'function f() { let q = []; return (q = []); }',
  'function f() { const q = []; use(q); return q; }',
])('other code may reach the array, or use it as no list can be, in %s', (code) => {
  expect(obstacleTo(swapIn('a.cjs', code), true)).toMatch(/other code|uses its|may make/i);
});

test.each([
  'const q = new Array(9);',
  'const q = Array(9).fill(0, 4);',
  'const q = [1, , 3];',
  'const q = JSON.parse(text);',
  'const q = input.slice(1);',
  'const q = input.map(f);',
  'const q = [].concat(more);',
  'const q = []; q.length = size;',
  'const q = []; q[seq] = x;',
  'const q = []; [q[seq]] = x;',
  'const q = []; delete q[0];',
])('the array may have holes in %s', (code) => {
  expect(swapIn('a.cjs', code).whyUnsafe).toMatch(/holes/);
});

test.each([
  ['a.js', "let q = []; if (typeof module != 'undefined') module.exports = 1; else self.a = 1;"],
  ['a.js', "let q = []; if (typeof define === 'function') define(f);"],
  ['a.js', 'let q = []; window.onload = f;'],
  ['node_modules/a/index.js', 'let q = [];'],
])('%s cannot import a list, as %s', (name, code) => {
  expect(obstacleTo(swapIn(name, code), true)).toMatch(/UMD file or a browser script/);
});

test.each(['const q = [] as Job[];', 'let q: Job[] | undefined; q = [];', 'const q: Jobs = [];'])(
  'TypeScript would refuse a list in %s',
  (code) => {
    expect(swapIn('a.mts', code).whyUnsafe).toMatch(/keep its type/);
  },
);

test('a trial in asArray imports that too, and leaves the brackets', () => {
  const site = { ...swapIn('a.cjs', 'const q = []; f(q, q[0]);'), isWrapped: true };
  expect(editedText([site])).toBe(
    `const { asArray } = require('growable/views');\n${REQUIRE}const q = asArray(new Deque()); f(q, q[0]);`,
  );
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
  expect(swapped(name, code)).toContain("require('growable/deque')");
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
    '#!/bin/node\r\n"use strict";\r\nconst { Deque } = require("growable/deque");\r\n/** Does it. */\r\nlet q = new Deque();',
  ],
  [
    'a.js',
    'let q = [], r = Deque;',
    "const { Deque: Deque_ } = require('growable/deque');\nlet q = new Deque_(), r = Deque;",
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
