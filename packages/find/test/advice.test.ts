// What the report says of a file, given where the time went.

import { join } from 'node:path';
import { reportOn } from '../src/reporting/index.js';
import { folder, write } from './support.js';

const RUN = { program: 'node', isSandboxed: false, exitCode: 0, milliseconds: 100, scripts: [] };
const LOG = { isMainThread: true, workersStarted: 0, cpuMilliseconds: 100, sites: [], spots: [] };
const reportOf = (log) => reportOn({ ...RUN, cpuMilliseconds: 100, logs: [{ ...LOG, ...log }] });

/** A call of `method`, at its first place in the code. */
function siteIn(name, code, method, tally = {}) {
  const line = code.split('\n').findIndex((text) => text.includes(method));
  const column = code.split('\n')[line].indexOf(method) + 1;
  const counts = { calls: 9, atEnds: 9, nearby: 0, longest: 1000, milliseconds: 50, ...tally };
  return { file: join(folder, name), line: line + 1, column, method, ...counts };
}

const adviceOn = (code, name = 'a.js') =>
  reportOf({ sites: [siteIn(write(name, code), code, 'shift')] }).advice[0];

/** Each line that should be named ends in a comment with the start of what is said of it. */
test.each([
  [
    'a field, and not one of the same name in another class',
    `class Queue {
      items = []; // Change
      clear() { this.items = new Array(); } // Change
      take() { return this.items.shift(); }
      peek() { return this.items[0]; } // Use item(i)
      put(x) { this.items[0] = x; } // writes
      drop(x) { this.items = this.items.filter((y) => y !== x); } // makes it an Array again
      tell() { emit(this.items); } // hands
      all() { return this.items; } // hands
      wrap() { return { all: this.items }; } // hands
      test() { return Array.isArray(this.items); } // takes it for an Array
      load(x) { this.items = x.load(); } // may get
      copy() { return [...this.items, this.items.length, Array.from(this.items)]; }
      each() { for (const x of this.items) if (this.items) use(x); }
      same(other) { return other.items[0]; } // may be the same
    }
    class Other { items = []; peek() { return this.items[0]; } }
    class Heir extends Queue { last() { return this.items[1]; } } // Use item(i)`,
  ],
  [
    'a variable, and not one that shadows it',
    `let queue = []; // Change
    function take() { return queue.shift(); }
    function other(queue) { return queue[0]; }
    { const queue = []; queue[0]; }
    const holder = { queue: [] }; holder.queue[0];
    const same = queue;
    same[0].count++; // Use item(i)
    queue = null;
    queue = [...queue]; // makes it an Array again
    module.exports.queue = queue; // hands`,
  ],
  [
    'an array under a local name',
    `function Lock() { this.queues = {}; this.first = []; }
    Lock.prototype.add = function (key) {
      var self = this;
      var made = self.queues[key] || (self.queues[key] = []); // Change
    };
    Lock.prototype.take = function (key) {
      const { queues } = this, queue = this.queues[key];
      queue.shift();
      return queue[0] || this.first[0]; // Use item(i)
    };`,
  ],
  [
    'a field that is taken apart',
    `const state = {
      waiting: [], // Change
      take() { const { waiting } = this; [].shift.call(waiting); }, // hands
    };
    state.waiting[0]; // Use item(i)`,
  ],
  [
    'a parameter with a default',
    `function drain(queue) { // may get
      queue = queue || []; // Change
      queue.shift();
    }`,
  ],
  [
    'TypeScript',
    `@sealed class Queue<T> {
      readonly #items: T[] = <T[]>[]; // Change
      take(): T { return (this.#items as T[])?.shift()!; }
      peek(): T { return this.#items![0]; } // Use item(i)
      give(): void { emit(this.#items satisfies T[]); } // hands
    }`,
    'a.ts',
  ],
  [
    'JSX, with Windows line ends and a byte-order mark',
    `\ufeffconst rows = []; // Change\r
    rows.shift();\r
    export default <List rows={rows} />; // hands`,
    'a.tsx',
  ],
])('names the lines of %s', (_name, code, name = 'a.js') => {
  const expected = code.split('\n').flatMap((text, index) => {
    const said = /\/\/ (.*)/.exec(text)?.[1];
    return said ? [[index + 1, expect.stringContaining(said)]] : [];
  });
  const named = adviceOn(code, name)
    .changes.map(({ line, action, reason }) => [line, reason ?? action])
    .sort(([a], [b]) => a - b);
  expect(named).toEqual(expected);
});

test.each([
  ['function f(queue) { queue.shift(); queue[0]; }', 'comes from elsewhere'],
  ["import { queue } from './b.js'; queue.shift();", 'comes from elsewhere'],
  ['const queue = load(); queue.shift();', 'comes from elsewhere'],
  ['const other = []; load().shift();', 'comes from elsewhere'],
  ['const queue = []; queue.shift(); )', 'a.js cannot be parsed'],
])('guesses nothing of %s', (code, reason) => {
  expect(adviceOn(code)).toMatchObject({ changes: [], caution: expect.stringContaining(reason) });
});

test('a file that is gone keeps its verdict, and one in UTF-16 is read', () => {
  const code = 'const queue = [];\nqueue.shift();';
  const { verdict, advice } = reportOf({ sites: [siteIn('gone.js', code, 'shift')] });
  expect(verdict).toMatch(
    /gone.js:2 spends 50% of the run in shift, so at best it runs 2.0x faster/,
  );
  expect(advice[0].caution).toContain('gone.js cannot be read');

  write('wide.ts', Buffer.from(`\ufeff${code}`, 'utf16le'));
  const [{ changes }] = reportOf({ sites: [siteIn('wide.ts', code, 'shift')] }).advice;
  expect(changes).toMatchObject([{ line: 1, text: 'const queue = [];' }]);
});

test('a minified line is cut down to the part that matters', () => {
  const filler = 'use(0);'.repeat(500);
  const { changes } = adviceOn(`${filler}var a=[],b=[];${filler}b.pop(),a.shift();${filler}a[0]`);
  expect(changes.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^\.\.\. .{0,60}var a=\[\].{0,60} \.\.\.$/),
    expect.stringMatching(/^\.\.\. .{0,60}a\[0\]$/),
  ]);
});

test('one list is chosen for all the lines that edit an array', () => {
  const code = 'const a = [];\na.shift();\na.splice(i, 1);';
  write('both.js', code);
  const scattered = { atEnds: 0, milliseconds: 25 };
  const sites = [siteIn('both.js', code, 'shift'), siteIn('both.js', code, 'splice', scattered)];
  expect(reportOf({ sites }).advice).toMatchObject([{ remedy: 'a ChunkedList', share: 0.75 }]);
});

test.each([
  ['a = [x, ...a]', 'a Deque'],
  ['a = [x].concat(a)', 'a Deque'],
  ['a = more.concat(a)', 'a Deque'],
  ['a = __spreadArray([x], a, true)', 'a Deque'],
  ['a = a.slice(count)', 'a Deque'],
  ['return walk(a.slice(1))', 'a Deque'],
  ['return { ...state, a: [...state.a, x] }', 'push, with no library'],
  ['a = a.concat(x)', 'push, with no library'],
  ['a = [].concat(_toConsumableArray(a), [x])', 'push, with no library'],
  ['a = __spreadArray(__spreadArray([], a, true), [x], false)', 'push, with no library'],
  ['a = [...a.slice(0, i), x, ...a.slice(i)]', 'splice, with no library'],
  ['a = Buffer.concat([a, x])', 'a ByteBuffer'],
  ['if (!a.includes(x)) a.push(x)', 'a Set or a Map, with no library'],
  ['a = a.filter(function (y) { return y.id !== x.id; })', 'a Set or a Map, with no library'],
  ['a = a.filter((y) => y.size > 3)', undefined],
  ["found = text.indexOf('\\n')", undefined],
  ['found = text.indexOf(mark, from)', undefined],
  ['copy = [...a]', undefined],
  ['page = a.slice(from, to)', undefined],
  ['sum += a[i]', undefined],
])('a slow %s calls for %s', (statement, remedy) => {
  const file = join(folder, write('copy.js', `function f() {\n  ${statement};\n}`));
  const spots = [{ file, line: 1, column: 11, within: 2, milliseconds: 50 }];
  const { advice, slowest } = reportOf({ spots });
  expect([advice[0]?.remedy, slowest.line]).toEqual([remedy, 2]);
});

test("an inlined function's line goes to that function, or else to none", () => {
  const outer = join(folder, write('outer.js', 'function f() {\n  drop();\n}\n\n\nother();'));
  const inner = join(folder, write('inner.js', '\n\n\n\nfunction drop() {\n  a.includes(x);\n}'));
  const own = { file: outer, line: 1, column: 11, within: 2, milliseconds: 9 };
  const inlined = { ...own, within: 6, milliseconds: 50 };
  const alone = { file: inner, line: 5, column: 14, within: 6, milliseconds: 1 };
  expect(reportOf({ spots: [own, inlined] }).slowest).toMatchObject({ file: outer, line: 2 });
  expect(reportOf({ spots: [own, inlined, alone] }).advice).toMatchObject([
    { file: inner, line: 6, share: 0.51 },
  ]);
});

test('where the system does not count processor time, waiting is not cleared', () => {
  const run = { ...RUN, milliseconds: 5000, logs: [LOG] };
  expect(reportOn({ ...run, cpuMilliseconds: 110 }).verdict).toMatch(/keep Array/);
  expect(reportOn({ ...run, cpuMilliseconds: undefined }).verdict).toMatch(/cannot tell/);
});
