// What the report says of a file, given where the time went.

import { join } from 'node:path';
import { diagnose } from '../src/analysis/diagnosis.js';
import { LOADING } from '../src/protocol.js';
import { reportOn } from '../src/reporting/report.js';
import { folder, write } from './support.js';

const RUN = { program: 'node', isSandboxed: false, exitCode: 0, milliseconds: 100, scripts: [] };
const LOG = { isMainThread: true, workersStarted: 0, cpuMilliseconds: 100, sites: [], spots: [] };
const LONG_COPY = { longBytes: 1e8, collectorMilliseconds: 0, callerMilliseconds: 0 };
const reportOnRun = (run) => reportOn(diagnose({ ...RUN, ...run }), 'npx growable find --try');
const reportOf = (log) => reportOnRun({ cpuMilliseconds: 100, logs: [{ ...LOG, ...log }] });

/** A call of `method`, at its first place in the code. */
function siteIn(name, code, method, tally = {}) {
  const line = code.split('\n').findIndex((text) => text.includes(method));
  const column = code.split('\n')[line].indexOf(method) + 1;
  const moves = { Array: 1e6, Deque: 1, GapBuffer: 2, ChunkedList: 3 };
  const counts = { calls: 9, offFront: 9, longest: 1000, milliseconds: 50, moves, arrays: [1] };
  return { file: join(folder, name), line: line + 1, column, method, ...counts, ...tally };
}

const adviceOn = (code, name = 'a.js') =>
  reportOf({ sites: [siteIn(write(name, code), code, 'shift')] }).advice[0];

/** The report on a function whose one statement takes the time. */
function reportOnLine(statement, spot = {}) {
  const file = join(folder, write('copy.js', `function f() {\n  ${statement};\n}`));
  const place = { file, line: 1, column: 11, within: 2 };
  return reportOf({ spots: [{ ...place, milliseconds: 50, ...LONG_COPY, ...spot }] });
}

/** Each line that should be named ends in a comment with the start of what is said of it. */
test.each([
  [
    'a private field, and not one of the same name in another class',
    `class Queue {
      #items = []; // Change
      clear() { this.#items = new Array(); } // Change
      take() { return this.#items.shift(); }
      peek() { return this.#items[0]; } // Use item(i)
      put(x) { this.#items[0] = x; } // holes
      run() { this.#items[0](); } // hands
      drop(x) { this.#items = this.#items.filter((y) => y !== x); } // Change
      tell() { emit(this.#items); } // hands
      all() { return this.#items; } // hands
      sorted() { this.#items.sort(); return this.#items.reverse(); } // hands
      wrap() { return { all: this.#items }; } // hands
      test() { return Array.isArray(this.#items); } // hands
      copy() { return [...this.#items, this.#items.length, Array.from(this.#items)]; }
      each() { for (const x of this.#items) if (this.#items) use(x); }
      same(other) { return other.#items[0]; } // Use item(i)
    }
    class Other { #items = []; peek() { return this.#items[0]; } }`,
  ],
  [
    'a variable, and not one that shadows it',
    `let queue = []; // Change
    function take() { return queue.shift(); }
    function other({ a: [queue = 0] }) { return queue[0]; }
    { const queue = []; queue[0]; }
    try {} catch (queue) { queue[0]; }
    const holder = { queue: [] }; holder.queue[0];
    const same = queue; // hands
    queue[0].count++; // Use item(i)
    queue = null;
    queue = [...queue]; // Change
    module.exports.queue = queue; // hands`,
  ],
  [
    'what a list does differently',
    `const queue = [].concat(more); // Change
    queue.shift();
    queue.length = larger; // holes
    queue.length += 1; // holes
    queue.length = 0; queue.length--; queue.length -= 2;
    i in queue; // keys
    use({ ...queue }); // keys
    for (const i in queue); // keys
    Object.keys(queue); // hands
    delete queue[0]; // holes
    [queue[0]] = more; // holes
    const [first] = queue;`,
  ],
  [
    'a public field, which other files may assign, with no edit',
    `class Base {
      reset() { this.items = []; }
      take() { return this.items.shift(); }
      peek() { return this.items[0]; }
      grow() { this.items.length = 99; } // holes
    }`,
  ],
  [
    'TypeScript',
    `@sealed class Queue<T> {
      private readonly items: T[] = <T[]>[]; // Change
      take(): T { return (this.items as T[])?.shift()!; } // hands
      peek(): T { return this.items![0]; } // Use item(i)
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
  'function f(queue) { queue.shift(); queue[0]; }',
  'function f(queue) { queue = []; queue.shift(); }',
  "import { queue } from './b.js'; queue.shift();",
  'let queue = []; queue = load(); queue.shift(); queue[0];',
  'let queue = []; ({ queue } = load()); queue.shift();',
  'for (var queue of all) queue.shift(); queue = [];',
  'queue = []; queue.shift();',
  'const other = []; load().shift();',
  'const queue = []; queue.shift(); )',
])('guesses nothing of %s', (code) => {
  const { changes, notes } = adviceOn(code);
  expect([changes, notes[0]]).toEqual([[], expect.stringContaining('cannot tell')]);
});

test("another object's field of the same name is not named", () => {
  const { changes } = adviceOn('results.data.shift();\nsend(input.data);\nsend(results.data);');
  expect(changes.map(({ line }) => line)).toEqual([3]);
});

test('time that went to loading is not blamed on a line', () => {
  const spot = {
    file: '(eval)',
    line: 0,
    column: 0,
    within: LOADING,
    milliseconds: 49,
    ...LONG_COPY,
  };
  const { verdict, slowest } = reportOf({ spots: [spot] });
  expect([verdict, slowest]).toEqual([
    expect.stringContaining('Loading modules takes 49%'),
    undefined,
  ]);
});

test('says that a list is untried, and how to try it', () => {
  expect(adviceOn('const queue = []; queue.shift();').notes).toEqual([
    'The Deque is untried. To try it, run: npx growable find --try',
  ]);
});

test('a file that is gone keeps its verdict, and one in UTF-16 is read', () => {
  const code = 'const queue = [];\nqueue.shift();';
  const { verdict } = reportOf({ sites: [siteIn('gone.js', code, 'shift')] });
  expect(verdict).toBe(
    `Verdict: use a Deque. ${join(folder, 'gone.js')}:2 spends 50% of the run in shift.`,
  );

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

test('one list is chosen for the lines that edit one array, and each array has its own', () => {
  const code = 'const a = [];\na.shift();\nb.splice(i, 1);';
  write('both.js', code);
  const moves = { Array: 1e6, Deque: 5e5, GapBuffer: 6e5, ChunkedList: 9 };
  const adviceWith = (arrays) => {
    const scattered = siteIn('both.js', code, 'splice', { moves, milliseconds: 25, arrays });
    return reportOf({ sites: [siteIn('both.js', code, 'shift'), scattered] }).advice;
  };
  expect(adviceWith([1])).toMatchObject([{ remedy: 'a ChunkedList', share: 0.75 }]);
  expect(adviceWith([2])).toMatchObject([{ remedy: 'a Deque' }, { remedy: 'a ChunkedList' }]);
});

test('a line that a list would gain a twentieth on is far from being advised', () => {
  const site = siteIn(write('a.js', 'a.shift()'), 'a.shift()', 'shift', { milliseconds: 10 });
  expect(reportOf({ sites: [site] }).verdict).toMatch(/keep Array/);
});

test.each([
  ['a = [x, ...a]', 'unshift'],
  ['a = [x].concat(a)', 'unshift'],
  ['a = __spreadArray([x], a, true)', 'unshift'],
  ['a = more.concat(a)', 'unshiftAll'],
  ['a = [...older, ...a]', 'unshiftAll'],
  ['return { ...state, a: [...older, ...state.a] }', 'unshiftAll'],
  ['a = a.slice(count)', 'shift or removeRange'],
  ['return walk(a.slice(1))', 'shift or removeRange'],
  ['return { ...state, a: [...state.a, x] }', 'push'],
  ['a = [].concat(_toConsumableArray(a), [x])', 'push'],
  ['a = __spreadArray(__spreadArray([], a, true), [x], false)', 'push'],
  ['a = a.concat(x)', 'a push for each item'],
  ['a = [...a.slice(0, i), x, ...a.slice(i)]', 'splice'],
  ['a = a.slice(0, i).concat([n]).concat(a.slice(i))', 'splice'],
  ['a = a.slice(0, i).concat(a.slice(i + 1))', 'splice'],
  ['return [...these, ...those]', 'an edit in place'],
  ['a = [...a.slice(1), x]', 'an edit in place'],
  ['a = a.slice(0, -1)', 'an edit in place'],
  ['a = a.filter(function (y) { return y.id !== x.id; })', 'has, get or delete'],
])('a slow %s needs %s if it is long, and is no single change', (statement, needs) => {
  expect(reportOnLine(statement).advice).toMatchObject([
    {
      changes: [{ action: 'Check', line: 2, reason: `needs ${needs}` }],
      notes: expect.arrayContaining([expect.stringContaining('untried')]),
    },
  ]);
  expect(reportOnLine(statement, { longBytes: 0 }).verdict).toMatch(/^Verdict: keep Array/);
  const unsampled = { longBytes: 0, mayMissBytes: true };
  expect(reportOnLine(statement, unsampled).verdict).toMatch(/^Verdict: cannot tell/);
});

test.each([
  ['a = a.filter((y) => y.size > 3)', 'keep Array'],
  ['found = text.indexOf(mark)', 'keep Array'],
  ['copy = [...a]', 'keep Array'],
  ['page = a.slice(from, to)', 'keep Array'],
  ['sum += a[i]', 'keep Array'],
  ['a[i] = a[i + 1]', 'cannot tell'],
  ['for (let i = n; i > 0; i--)\n a[i] = a[i - 1]', 'cannot tell'],
  ['rest.push(a[i])', 'cannot tell'],
  ['if (a[i] === x) return i', 'cannot tell'],
  ['a.copyWithin(0, 1)', 'cannot tell'],
  ['found = a.find((y) => y.id === id)', 'cannot tell'],
])('a slow %s gets "%s", with its line', (statement, verdict) => {
  expect(reportOnLine(statement).verdict).toMatch(new RegExp(`^Verdict: ${verdict}.*copy.js:2`));
});

test("a spread gets the time that V8 gave to its caller and the collector, and a concat just the collector's", () => {
  const spot = { milliseconds: 9, callerMilliseconds: 6, collectorMilliseconds: 4 };
  expect(reportOnLine('q = [x, ...q]', spot).advice).toMatchObject([{ share: 0.19 }]);
  expect(reportOnLine('q = [x].concat(q)', spot).slowest.share).toBe(0.13);
  const busyCaller = { milliseconds: 3, callerMilliseconds: 90 };
  expect(reportOnLine('q = [x, ...q]', busyCaller).advice).toEqual([]);
});

test("an inlined function's line goes to that function, or else is not cleared", () => {
  const outer = join(folder, write('outer.js', 'function f() {\n  drop();\n}\n\n\nother();'));
  const inner = join(folder, write('inner.js', '\n\n\n\nfunction drop() {\n  a = a.slice(1);\n}'));
  const own = { file: outer, line: 1, column: 11, within: 2, milliseconds: 9, ...LONG_COPY };
  const inlined = { ...own, within: 6, milliseconds: 50 };
  const alone = { ...own, file: inner, line: 5, column: 14, within: 6, milliseconds: 1 };
  expect(reportOf({ spots: [own, inlined] }).verdict).toMatch(/cannot tell.*outer.js:1/);
  expect(reportOf({ spots: [own, inlined, alone] }).advice).toMatchObject([
    { file: inner, line: 6, share: 0.51 },
  ]);
});

test('where the system does not count processor time, waiting is not cleared', () => {
  const run = { milliseconds: 5000, logs: [LOG] };
  expect(reportOnRun({ ...run, cpuMilliseconds: 110 }).verdict).toMatch(/keep Array/);
  expect(reportOnRun({ ...run, cpuMilliseconds: undefined }).verdict).toMatch(/cannot tell/);
});
