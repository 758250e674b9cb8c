// Cost cliffs come from repeating a short pattern, which random edits never do. So this draws short
// cycles of calls that are all amortised O(1), and repeats each on a structure of length n and of 10n.
//
//     CYCLES=20000 pnpm exec jest test/cycles

import { range, seededRandom, storageMethodsOf } from '@growable/testing';
import { ChunkTable } from '../packages/chunked-list/src/chunk-table.js';
import { Pages } from '../packages/deque/src/pages.js';
import {
  ByteBuffer,
  ChunkedList,
  Deque,
  GapBuffer,
  PaddedArray,
  TextBuffer,
} from '../src/index.js';

const CYCLES = Number(process.env.CYCLES ?? 400);

/** A rare move of the whole list may fall within one run and not the other. It is this much a cycle. */
const ALLOWANCE = 200;

let work = {};
const add = (kind, amount) => (work[kind] = (work[kind] ?? 0) + amount);

/** Counts the work of a method for the rest of this file. Jest's spies would keep every call. */
function count(object, method, kind, amountOf) {
  const original = object[method];
  object[method] = function (...args) {
    add(kind, amountOf(this, ...args));
    return original.apply(this, args);
  };
  afterAll(() => (object[method] = original));
}

for (const list of [new Deque(), Deque.typed(Float64Array)]) {
  const storage = storageMethodsOf(list);
  count(storage, 'allocate', 'slots allocated', (_self, capacity) => capacity);
  count(storage, 'copy', 'items copied', (_self, _source, from, to) => to - from);
  count(storage, 'move', 'items moved', (_self, _source, from, to) => to - from);
}
count(ChunkTable.prototype, 'renumber', 'table entries', (table) => table.chunks.length);
count(Pages.prototype, 'recentred', 'table entries', (pages) => pages.table.length);
for (const name of ['Uint8Array', 'Uint16Array', 'Int32Array']) {
  const Kind = globalThis[name];
  count(Kind.prototype, 'copyWithin', `${name} moves`, (_self, _at, from, to) => to - from);
  globalThis[name] = new Proxy(Kind, {
    construct(_Kind, args) {
      if (typeof args[0] === 'number') add(`${name} slots`, args[0]);
      return new Kind(...args);
    },
  });
  afterAll(() => (globalThis[name] = Kind));
}

const FOUR = [1, 2, 3, 4];
const FORTY = range(40);

const ENDS = {
  push: (list) => list.push(1),
  pop: (list) => list.pop(),
  unshift: (list) => list.unshift(1),
  shift: (list) => list.shift(),
  'pushAll of 4': (list) => list.pushAll(FOUR),
  'unshiftAll of 40': (list) => list.unshiftAll(FORTY),
  'remove the first 40': (list) => list.splice(0, 40),
  'remove the last 4': (list) => list.splice(-4),
};
const ANYWHERE = {
  'reserve(length + 4)': (list) => list.reserve(list.length + 4),
  'reserve(length + 5000)': (list) => list.reserve(list.length + 5000),
  'read the middle': (list) => list.at(list.length >> 1),
};
const editsAt = (place, indexIn) => ({
  [`insert ${place}`]: (list) => list.splice(indexIn(list), 0, 1),
  [`remove ${place}`]: (list) => list.splice(indexIn(list), 1),
  [`insert 40 ${place}`]: (list) => list.splice(indexIn(list), 0, ...FORTY),
  [`remove 41 ${place}`]: (list) => list.splice(indexIn(list), 41),
});
const NEAR_ENDS = { ...editsAt('at 3', () => 3), ...editsAt('at -3', () => -3) };
const MIDDLE = editsAt('in the middle', ({ length }) => length >> 1);
const TENTH = editsAt('at a tenth', ({ length }) => Math.floor(length / 10));
const RING = { ...ENDS, ...ANYWHERE, rotate: (list) => list.rotate(3) };

const WINDOW = {
  ...RING,
  'maxLength++': (list) => list.maxLength++,
  'maxLength--': (list) => list.maxLength--,
  'maxLength += 50': (list) => (list.maxLength += 50),
  'maxLength = length': (list) => (list.maxLength = list.length),
  'unbounded push': (list) => {
    const { maxLength } = list;
    list.maxLength = Infinity;
    list.push(1);
    list.maxLength = maxLength;
  },
};
const SLACK = {
  'reserveFront(9)': (list) => list.reserveFront(9),
  'reserveBack(9)': (list) => list.reserveBack(9),
};
const spareAndCommit = (bytes) => (bytes.spare(64), bytes.commit(3));
const BYTES = {
  append: (bytes) => bytes.append('four'),
  appendUint8: (bytes) => bytes.appendUint8(1),
  'spare and commit': spareAndCommit,
  read: (bytes) => bytes.subarray(1, 9),
};
const FRONT = {
  prepend: (bytes) => bytes.prepend('four'),
  'reserveFront(9)': (bytes) => bytes.reserveFront(9),
};
const TAKES = { 'take 1': (bytes) => bytes.take(1), 'take 40': (bytes) => bytes.take(40) };

const BLOCK = 'a line of thirty-two code units\n'.repeat(128);
const textEditsAt = (place, indexIn) => ({
  [`type ${place}`]: (text) => text.insert(indexIn(text), '\n'),
  [`paste ${place}`]: (text) => text.insert(indexIn(text), BLOCK),
  [`cut ${place}`]: (text) => text.delete(indexIn(text) - BLOCK.length, indexIn(text)),
  [`line ${place}`]: (text) => text.line(text.positionAt(indexIn(text)).line),
});
const TEXT = {
  ...textEditsAt('at the end', ({ length }) => length),
  ...textEditsAt('in the middle', ({ length }) => length >> 1),
  ...textEditsAt('near the start', () => BLOCK.length),
};

/** Exactly full, grown by pushes, nearly full, or with a little room reserved. */
const startsOf = (make) => [
  (n) => make(range(n)),
  (n) => range(n).reduce((list, item) => (list.push(item), list), make([])),
  (n) => Object.assign(make(range(n + 76)), { length: n }),
  (n) => make(range(n), { capacity: n + 20 }),
];
const plain = (List) => startsOf((...args) => new List(...args));
const typed = (List) => startsOf((...args) => List.typed(Float64Array, ...args));
const both = (List) => [...plain(List), ...typed(List)];
const windows = both(Deque).map((start) => (n) => Object.assign(start(n), { maxLength: n }));
const bytes = [(n) => new ByteBuffer('x'.repeat(n))];

/** A long text is slow to make, so its cycles share one. */
const texts = new Map();
function textOf(n) {
  if (!texts.has(n) || Math.abs(texts.get(n).length - n) > n / 2) {
    texts.set(n, new TextBuffer(BLOCK.repeat(n / BLOCK.length)));
    expect(texts.get(n).lineCount).toBeGreaterThan(1);
  }
  return texts.get(n);
}

const SUBJECTS = {
  Deque: { starts: both(Deque), calls: { ...RING, ...NEAR_ENDS } },
  'a window': { starts: windows, calls: WINDOW },
  PaddedArray: {
    starts: both(PaddedArray),
    calls: { ...ENDS, ...ANYWHERE, ...NEAR_ENDS, ...SLACK },
  },
  'a typed PaddedArray': {
    starts: typed(PaddedArray),
    calls: { ...ENDS, ...ANYWHERE, ...SLACK, 'spare and commit': spareAndCommit },
  },
  'GapBuffer at its ends and middle': {
    starts: both(GapBuffer),
    calls: { ...ENDS, ...ANYWHERE, ...MIDDLE },
  },
  'GapBuffer at two places': {
    starts: both(GapBuffer),
    calls: { ...ANYWHERE, ...MIDDLE, ...TENTH },
  },
  ChunkedList: { starts: plain(ChunkedList), calls: { ...ENDS, ...ANYWHERE, ...NEAR_ENDS } },
  // A prepend just after a take is O(n), so the two are kept apart.
  'ByteBuffer, building': { starts: bytes, calls: { ...BYTES, ...FRONT } },
  'ByteBuffer, parsing': { starts: bytes, calls: { ...BYTES, ...TAKES } },
  TextBuffer: { starts: [textOf], calls: TEXT, n: 2 ** 21, repeatsAt: () => 16 },
};

/** The work of each kind in one cycle. It stops once `isOver` says so, or the items run out. */
function costOf(structure, calls, repeats, isOver = () => false) {
  work = {};
  let done = 0;
  for (; done < repeats && structure.length > 200; done++) {
    for (const call of calls) call(structure);
    if (done % 64 === 63 && isOver()) break;
  }
  return Object.entries(work).map(([kind, amount]) => [kind, amount / repeats]);
}

function cliffsOf({ calls, n = 3000, repeatsAt = (length) => length / 2 }, start, names) {
  const cycle = names.map((name) => calls[name]);
  const small = Object.fromEntries(costOf(start(n), cycle, repeatsAt(n)));
  const repeats = repeatsAt(10 * n);
  // A call on 40 items is amortised O(40), and how full the buffer is decides the constant.
  const scale = names.some((name) => /remove 41|insert 40/.test(name)) ? 10 : 1;
  const isTooMuch = ([kind, amount]) =>
    amount > 2 * (small[kind] ?? 0) + scale * allowanceFor(kind);
  const isOver = () => Object.entries(work).some(([kind, all]) => isTooMuch([kind, all / repeats]));
  return costOf(start(10 * n), cycle, repeats, isOver)
    .filter(isTooMuch)
    .map(([kind]) => `${names.join(', ')}: ${kind}`);
}

/** A text works in whole chunks and groups, of which a short run may meet a few more or less. */
const allowanceFor = (kind) =>
  ({ Uint16Array: 10 * BLOCK.length, Int32Array: 1000 })[kind.split(' ')[0]] ?? ALLOWANCE;

test.each([
  ['GapBuffer at its ends and middle', ['remove in the middle', 'push', 'push']],
  ['GapBuffer at its ends and middle', ['remove in the middle', 'push']],
  ['GapBuffer at its ends and middle', ['insert in the middle', 'shift']],
  ['GapBuffer at two places', ['insert at a tenth', 'remove in the middle']],
  ['GapBuffer at its ends and middle', ['reserve(length + 4)', 'pushAll of 4']],
  [
    'GapBuffer at two places',
    ['insert 40 at a tenth', 'insert at a tenth', 'remove 41 in the middle'],
  ],
  ['Deque', ['reserve(length + 4)', 'pushAll of 4']],
  ['PaddedArray', ['reserve(length + 4)', 'pushAll of 4']],
  ['a window', ['maxLength++', 'push']],
  ['a window', ['maxLength++', 'push', 'maxLength--']],
  ['a window', ['pop', 'shift', 'maxLength--']],
  ['TextBuffer', ['paste at the end']],
  ['TextBuffer', ['paste in the middle', 'paste near the start']],
])('%s has no cliff in the cycle %j', (name, names) => {
  const subject = SUBJECTS[name];
  expect(subject.starts.flatMap((start) => cliffsOf(subject, start, names))).toEqual([]);
});

test('a cycle that is O(n) is caught', () => {
  const subject = { calls: MIDDLE };
  expect(cliffsOf(subject, plain(Deque)[0], Object.keys(MIDDLE))).not.toEqual([]);
});

test.each(Object.keys(SUBJECTS))(
  '%s has no cliff in any cycle that is drawn',
  (name) => {
    const subject = SUBJECTS[name];
    const random = seededRandom(1);
    const pick = (options) => options[Math.floor(random() * options.length)];
    const cliffs = range(CYCLES / Object.keys(SUBJECTS).length).flatMap(() => {
      const names = range(pick([2, 3, 4, 5])).map(() => pick(Object.keys(subject.calls)));
      return cliffsOf(subject, pick(subject.starts), names);
    });
    expect(cliffs).toEqual([]);
  },
  3_600_000,
);
