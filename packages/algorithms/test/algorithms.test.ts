import {
  binarySearch,
  cloneRange,
  indexOfSequence,
  insertSorted,
  lowerBound,
  mergeSorted,
  repeatEach,
  shuffle,
  upperBound,
} from '@growable/algorithms';
import { ChunkedList } from '@growable/chunked-list';
import { Deque } from '@growable/deque';
import { GapBuffer } from '@growable/gap-buffer';
import { TextBuffer } from '@growable/text-buffer';
import { PaddedArray } from '@growable/padded-array';
import { countWork, range, same, seededRandom } from '@growable/testing';
import { asArray, readonlyView, repeated, reversed, segment } from '@growable/views';
import fc from 'fast-check';

/** Bytes in two segments. */
function wrapped(items) {
  const deque = Deque.typed(Uint8Array, items.slice(items.length >> 1), {
    capacity: items.length + 2,
  });
  deque.unshiftAll(items.slice(0, items.length >> 1));
  return deque;
}

const GROWABLE = [
  (items) => items.slice(),
  (items) => new GapBuffer(items),
  wrapped,
  (items) => asArray(new Deque(items)),
];
const WRITABLE = [
  ...GROWABLE,
  (items) => Buffer.from(items),
  (items) => Float64Array.from(items),
  (items) => reversed(items.toReversed()),
];
const [growable, writable, readable] = [GROWABLE, WRITABLE, [...WRITABLE, readonlyView]].map(
  (holders) => fc.constantFrom(...holders),
);

const bytes = fc.array(fc.nat(9), { maxLength: 30, size: 'max' });
const sorted = bytes.map((items) => items.toSorted((a, b) => a - b));
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 400 });

describe('indexOfSequence', () => {
  const naive = (items, pattern, from) =>
    range(items.length + 1).findIndex(
      (at) => at >= from && pattern.every((item, step) => items[at + step] === item),
    );

  test.each([1, 2, 255])('agrees with trying every place, on items up to %i', (largest) => {
    const items = fc.array(fc.nat(largest), { maxLength: 120, size: 'max' });
    check(
      readable,
      readable,
      items,
      fc.nat(),
      fc.nat(24),
      fc.nat(),
      fc.boolean(),
      (hold, holdPattern, text, place, length, start, spoil) => {
        const pattern = text.slice(place % (text.length + 1)).slice(0, length);
        if (spoil) pattern.push(largest);
        const from = start % 2 === 0 ? 0 : start % (text.length + 1);
        same(indexOfSequence(hold(text), holdPattern(pattern), from), naive(text, pattern, from));
      },
    );
  });

  test('compares as indexOf does', () => {
    expect([[NaN], [-0], ['0']].map((pattern) => indexOfSequence([NaN, 0], pattern))).toEqual([
      -1, 1, -1,
    ]);
    expect(
      [[256], [-0], ['0'], [0n], [0.5]].map((pattern) =>
        indexOfSequence(new Uint8Array(2), pattern),
      ),
    ).toEqual([-1, 0, -1, -1, -1]);
  });

  test('reads each item once on hostile input', () => {
    const pattern = [...Array(50_000).fill(0), 1];
    const zeros = repeated([0], 1_000_000);
    const { get } = zeros;
    let reads = 0;
    zeros.get = (index) => ++reads && get.call(zeros, index);
    expect([indexOfSequence(zeros, pattern), reads]).toEqual([-1, 1_000_000]);

    const data = new Uint8Array(1_000_000);
    data[999_999] = 1;
    expect(indexOfSequence(data, pattern)).toBe(949_999);
  });
});

test('binarySearch finds the first match, or says where it would go', () => {
  check(readable, sorted, fc.integer({ min: -1, max: 10 }), (hold, items, value) => {
    const expected = items.includes(value)
      ? items.indexOf(value)
      : ~items.filter((item) => item < value).length;
    same(binarySearch(hold(items), value), expected);
  });
  expect(binarySearch(['c', 'b', 'a'], 'a', (a, b) => b.localeCompare(a))).toBe(2);
  expect(binarySearch(repeated([1, 2, 3], 2 ** 30), 4)).toBe(-3 * 2 ** 30 - 1);
});

test('insertSorted inserts after equal items', () => {
  const byTens = (a, b) => Math.floor(a / 10) - Math.floor(b / 10);
  check(growable, fc.array(fc.nat(50)), (hold, items) => {
    const list = hold([]);
    items.forEach((item, count) => {
      same(
        insertSorted(list, item, byTens),
        items.slice(0, count).filter((other) => byTens(other, item) <= 0).length,
      );
    });
    same([...list], items.toSorted(byTens));
  });
  const words = ['a', 'c'];
  expect([insertSorted(words, 'b'), words]).toEqual([1, ['a', 'b', 'c']]);
});

test('mergeSorted is a stable sort of both', () => {
  const byHalves = (a, b) => (a >> 1) - (b >> 1);
  check(readable, readable, sorted, sorted, (holdA, holdB, a, b) => {
    same(mergeSorted(holdA(a), holdB(b), byHalves), [...a, ...b].sort(byHalves));
    same(mergeSorted(holdA(a), holdB(b)), [...a, ...b].sort());
  });
});

describe('shuffle', () => {
  test('orders any list as it orders an Array', () => {
    check(writable, bytes, fc.nat(), (hold, items, seed) => {
      const random = seededRandom(seed);
      const expected = items.slice();
      for (let last = items.length - 1; last > 0; last--) {
        const other = Math.floor(random() * (last + 1));
        [expected[last], expected[other]] = [expected[other], expected[last]];
      }
      const list = hold(items);
      same(shuffle(list, seededRandom(seed)) === list, true);
      same([...list], expected);
    });
  });

  test('gives all 24 orders of four items equally often', () => {
    const random = seededRandom(7);
    const counts = new Map();
    for (let round = 0; round < 48_000; round++) {
      const order = shuffle([1, 2, 3, 4], random).join('');
      counts.set(order, (counts.get(order) ?? 0) + 1);
    }
    const chiSquare = [...counts.values()].reduce(
      (sum, count) => sum + (count - 2000) ** 2 / 2000,
      0,
    );
    // With 23 degrees of freedom, a fair shuffle passes 49.7 once in a thousand seeds.
    expect([counts.size, chiSquare < 49.7]).toEqual([24, true]);
  });

  test('changes nothing if it fails', () => {
    const items = range(5);
    const draws = [0, 0, 1];
    expect(() => shuffle(items, () => draws.shift())).toThrow(
      'shuffle: random gave 1, which is outside [0, 1)',
    );
    const broken = reversed(segment(items));
    items.pop();
    expect(() => shuffle(broken)).toThrow('is gone');
    expect(() => shuffle(items, () => items.push(4) * 0)).toThrow('changed the length');
    expect(items.slice(0, 4)).toEqual(range(4));
  });
});

describe('repeatEach', () => {
  test('agrees with flatMap', () => {
    check(growable, bytes, fc.integer({ min: 1, max: 4 }), (hold, items, times) => {
      const list = hold(items);
      repeatEach(list, times);
      same(
        [...list],
        items.flatMap((item) => Array(times).fill(item)),
      );
    });
  });

  test('grows once', () => {
    const list = new PaddedArray(range(1000));
    expect(countWork(list, () => repeatEach(list, 7))).toMatchObject({
      allocations: 1,
      moves: 1000,
    });
  });

  test('changes nothing if the result would be too long', () => {
    for (const list of [[1, 2], Deque.of(1, 2), new Deque([1, 2], { maxLength: 3 })]) {
      expect(() => repeatEach(list, 2 ** 26)).toThrow('would pass the limit');
      expect([...list]).toEqual([1, 2]);
    }
    expect(() => repeatEach(new Deque([1, 2], { maxLength: 3 }), 2)).toThrow('maxLength');
  });
});

test('cloneRange gives deep copies of a slice', () => {
  check(readable, bytes, fc.nat(), fc.nat(), (hold, items, a, b) => {
    const [start, end] = [a, b].map((place) => place % (items.length + 1)).sort((x, y) => x - y);
    same(
      cloneRange(hold(items), start, end, (...args) => args),
      items.slice(start, end).map((item) => [item]),
    );
  });
  const original = { inner: [1] };
  const [copy] = cloneRange(Deque.of(0, original), 1, 2);
  expect(copy).toEqual(original);
  expect(copy.inner).not.toBe(original.inner);
});

test.each([
  [() => indexOfSequence([1], [1], 2), 'indexOfSequence: from 2 is outside 0..1'],
  [() => indexOfSequence([1], 'a'), 'indexOfSequence: "a" is not a list'],
  [() => binarySearch(null, 1), 'binarySearch: null is not a list'],
  [() => binarySearch([], 1, 2), 'binarySearch: 2 is not a function'],
  [() => insertSorted(new Uint8Array(1), 1), 'insertSorted: the list has a fixed length'],
  [() => insertSorted(Object.seal([1]), 1), 'insertSorted: the list has a fixed length'],
  [
    () => mergeSorted(repeated([1], 2 ** 26), [1]),
    'mergeSorted: 67108865 items would pass the limit',
  ],
  [() => shuffle(readonlyView([1])), 'shuffle: the list is read-only'],
  [() => shuffle(asArray(readonlyView([1]))), 'shuffle: the list is read-only'],
  [() => shuffle(Object.freeze([1])), 'shuffle: the list is read-only'],
  [() => repeatEach(segment([1]), 2), 'repeatEach: the list has a fixed length'],
  [() => repeatEach([1], 0), 'repeatEach: times 0 is outside 1..'],
  [() => cloneRange([1], 0, 2), 'cloneRange: end 2 is outside 0..1'],
])('%s is refused', (call, message) => {
  expect(call).toThrow(message);
});

test("indexOfSequence never runs the constructor of a typed array's subclass", () => {
  class Block extends Uint8Array {
    constructor() {
      super(16);
    }
  }
  const block = new Block();
  block.set([7, 8], 9);
  expect(indexOfSequence(block, [7, 8], 2)).toBe(9);
});

test.each([Deque.of(1), { inner: [Deque.of(1)] }, new Map([[1, new Set([new TextBuffer('a')])]])])(
  'cloneRange refuses item %#, which holds a container',
  (item) => {
    expect(() => cloneRange([item], 0, 1)).toThrow(/store or send its/);
  },
);

test('cloneRange copies a cycle, and a list with the function given', () => {
  const ring = { bytes: Uint8Array.of(1), none: null };
  ring.next = ring;
  const [copy] = cloneRange([ring], 0, 1);
  expect([copy === ring, copy.next === copy]).toEqual([false, true]);
  expect([...cloneRange([Deque.of(1)], 0, 1, (list) => list.clone())[0]]).toEqual([1]);
});

test.each([
  ['an array', (items) => items],
  ['a Deque', (items) => new Deque(items)],
  ['a ChunkedList', (items) => new ChunkedList(items)],
])('a comparator that empties %s gets an error, not made-up items', (_name, hold) => {
  for (const use of [
    (list, compare) => insertSorted(list, 9000, compare),
    (list, compare) => mergeSorted(list, [9000], compare),
  ]) {
    const list = hold(range(5000));
    expect(() => use(list, () => (list.length = 0))).toThrow(RangeError);
    expect(list).toHaveLength(0);
  }
});

test('a ChunkedList is bisected to the same place as an array, in any layout', () => {
  for (const count of [0, 3, 700, 5000]) {
    const list = new ChunkedList();
    for (const n of range(count + 600)) list.unshift((count + 600 - n) >> 2);
    for (const n of range(600)) list[n % 2 ? 'pop' : 'shift']();
    const array = list.toArray();
    for (const value of range(30).map((n) => n * n * 2)) {
      same(binarySearch(list, value), binarySearch(array, value));
      same(insertSorted(list, value), insertSorted(array, value));
    }
  }
});

test('the bounds enclose the equal items, and a key may have a type of its own', () => {
  const rows = [1, 3, 3, 3, 8].map((id) => ({ id }));
  const byId = (row, id) => row.id - id;
  for (const source of [rows, new ChunkedList(rows)]) {
    const found = (search) => [0, 3, 4, 8, 9].map((id) => search(source, id, byId));
    expect(found(lowerBound)).toEqual([0, 1, 4, 4, 5]);
    expect(found(upperBound)).toEqual([0, 4, 4, 5, 5]);
    expect(found(binarySearch)).toEqual([~0, 1, ~4, 4, ~5]);
  }
  expect([lowerBound, upperBound].map((search) => search(Int8Array.of(1, 2, 2), 2))).toEqual([
    1, 3,
  ]);
  for (const search of [lowerBound, upperBound]) {
    expect(() => search(7, 1)).toThrow(`${search.name}: 7 is not a list`);
    expect(() => search([], 1, 7)).toThrow(`${search.name}: 7 is not a function`);
  }
});
