// The default order and users' comparators, in SortedList and in the algorithms.

import { range, same, seededRandom } from '@growable/testing';
import {
  asArray,
  binarySearch,
  ChunkedList,
  Deque,
  GapBuffer,
  insertSorted,
  lowerBound,
  mergeSorted,
  PaddedArray,
  reversed,
  SortedList,
  upperBound,
} from '../src/index.js';

const named = (...classes) => classes.map((List) => [List.name, List]);
const LISTS = named(Deque, PaddedArray, GapBuffer, ChunkedList);
const sortedInto = (list, values) => (
  values.forEach((value) => insertSorted(list, value)),
  [...list]
);

test('an infinity equals itself, and a comparator may give a BigInt', () => {
  expect(binarySearch([4, 9, Infinity], Infinity, (a, b) => a - b)).toBe(2);
  expect(binarySearch([4n, 9n], 9n, (a, b) => a - b)).toBe(1);
});

test.each([['Array', Array], ...LISTS])(
  'in %s, NaN comes after every number, and undefined last',
  (_name, List) => {
    const sorted = [-Infinity, 1, 3, 6, 8, Infinity, NaN, NaN, undefined];
    const values = [6, NaN, undefined, 1, Infinity, 8, NaN, 3, -Infinity];
    expect(sortedInto(new List(), values)).toEqual(sorted);
    const found = [NaN, undefined, 7].map((value) => binarySearch(List.from(sorted), value));
    expect(found).toEqual([6, 8, ~4]);
  },
);

test('a value that is absent is not found', () => {
  expect([NaN, undefined].map((value) => binarySearch([10, 20, 30], value))).toEqual([-4, -4]);
  expect(binarySearch(reversed(Float64Array.of(NaN, 2, 1)), 5)).toBe(~2);
  expect(binarySearch(['a', 'b'], undefined)).toBe(~2);
  expect(mergeSorted([1, NaN, undefined], [2, 3, NaN])).toEqual([1, 2, 3, NaN, NaN, undefined]);
});

test.each([
  [['a', 'b', 'c']],
  [[2n, 2.5, 3n]],
  [[false, true]],
  [[new Date(1), new Date(2), new Date(NaN)]],
  [[{ valueOf: () => 1 }, Object(2)]],
])('keys of one kind are in order: %p', (sorted) => {
  expect(sortedInto([], sorted.toReversed()).map((item) => sorted.indexOf(item))).toEqual([
    ...sorted.keys(),
  ]);
  expect(sorted.map((item) => binarySearch(sorted, item))).toEqual([...sorted.keys()]);
});

test.each([
  [{ a: 1 }, { a: 2 }],
  [[{ a: 1 }], [{ a: 2 }]],
  [new Map(), new Set()],
  [Object.create(null), 1],
  [Math.min, Math.max],
  [Symbol('a'), Symbol('b')],
  ['a', {}],
  [1, 'a'],
  [9.5, '10'],
  [true, 2],
  [new Date(1), 2],
  [[9], [10]],
  [Uint8Array.of(9), Uint8Array.of(10)],
  [{ valueOf: () => '5' }, { valueOf: () => '10' }],
])('%p and %p have no order, which is an error', (a, b) => {
  const list = Deque.of(a);
  for (const call of [
    () => binarySearch(list, b),
    () => insertSorted(list, b),
    () => mergeSorted([a], [b]),
    () => new SortedList([a, b]),
    () => new SortedList([a]).add(b),
    () => new SortedList([a]).lowerBound(b),
  ]) {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(/no order.*; pass a compare function$/);
  }
  expect(list).toHaveLength(1);
});

test('the first such value is refused too', () => {
  expect(() => insertSorted([], {})).toThrow(/no order/);
});

test.each(named(Deque, PaddedArray, GapBuffer))(
  'a typed %s is in order by what it stores',
  (_name, List) => {
    expect(sortedInto(List.typed(Uint8Array), [100, 200, 260, -1, NaN, '150'])).toEqual([
      0, 4, 100, 150, 200, 255,
    ]);
    expect(sortedInto(asArray(List.typed(Int8Array)), [5, 200])).toEqual([-56, 5]);
    expect(sortedInto(List.typed(BigInt64Array), [1n, 2n ** 63n])).toEqual([-(2n ** 63n), 1n]);
  },
);

test('NaN, null and undefined come last, in both directions and beside any kind', () => {
  const last = [NaN, null, undefined];
  for (const keys of [
    [-1, 0, 5],
    ['a', 'b'],
    [new Date(1), new Date(2)],
  ]) {
    const shuffled = [...last.toReversed(), ...keys];
    expect(sortedInto([], shuffled)).toEqual([...keys, ...last]);
    for (const descending of [false, true]) {
      const oneByOne = new SortedList([], { descending });
      shuffled.forEach(oneByOne.add, oneByOne);
      const expected = [...(descending ? keys.toReversed() : keys), ...last];
      expect([[...oneByOne], [...new SortedList(shuffled, { descending })]]).toEqual([
        expected,
        expected,
      ]);
    }
  }
});

describe.each(
  Object.entries({
    'a > b ? 1 : -1': (a, b) => (a > b ? 1 : -1),
    'a < b ? -1 : 1': (a, b) => (a < b ? -1 : 1),
    'a - b || 1': (a, b) => a - b || 1,
  }),
)('a comparator that never gives 0, %s,', (_name, byNumber) => {
  const byKey = (a, b) => byNumber(a.key, b.key);

  test('finds items in a sorted source', () => {
    const numbers = [1, 2, 2, 2, 5];
    const words = ['1', '2', '2', '2', '5'];
    const objects = numbers.map((key, id) => ({ id, key }));
    for (const search of [binarySearch, lowerBound, upperBound]) {
      for (const key of range(7)) {
        const found = [
          search(numbers, key, byNumber),
          search(words, String(key), byNumber),
          search(objects, { key }, byKey),
        ];
        expect(found).toEqual(Array(3).fill(search(numbers, key)));
      }
    }
  });
});

describe.each(
  Object.entries({
    'a > b ? 1 : -1': (a, b) => (a.key > b.key ? 1 : -1),
    'a < b ? -1 : 1': (a, b) => (a.key < b.key ? -1 : 1),
    'a - b || 0.5': (a, b) => a.key - b.key || 0.5,
    '0 only for one item': (a, b) => (a === b ? 0 : a.key < b.key ? -1 : 1),
    'a < b ? -1 : 0': (a, b) => (a.key < b.key ? -1 : 0),
    'a > b ? 1 : 0': (a, b) => (a.key > b.key ? 1 : 0),
    BigInts: (a, b) => BigInt(a.key) - BigInt(b.key),
  }),
)('the comparator %s', (_name, compare) => {
  const random = seededRandom(1);
  const items = range(600).map((id) => ({ id, key: Math.floor(random() * 3) * (id % 2 || id) }));
  const inOrder = (some, sign = 1) => some.toSorted((a, b) => sign * (a.key - b.key));

  test.each([1, -1])('keeps a SortedList stable and searchable in direction %i', (sign) => {
    const list = new SortedList(items.slice(0, 200), { compare, descending: sign < 0 });
    list.addAll(items.slice(200, 300));
    for (const item of items.slice(300)) list.add(item);
    const sorted = inOrder(items, sign);
    same([...list], sorted);
    sorted.forEach((item, index) => {
      const isEqual = ({ key }) => key === item.key;
      same(
        [list.indexOf(item), list.lastIndexOf(item), list.lowerBound(item), list.upperBound(item)],
        [index, index, sorted.findIndex(isEqual), sorted.findLastIndex(isEqual) + 1],
      );
    });
    expect(items.every((item) => list.remove(item))).toBe(true);
  });

  test('keeps insertSorted and mergeSorted stable', () => {
    const array = [];
    for (const item of items) insertSorted(array, item, compare);
    same(array, inOrder(items));
    same(mergeSorted(inOrder(items.slice(0, 300)), inOrder(items.slice(300)), compare), array);
  });
});

test("a search's key never changes places with an item that is unlike it", () => {
  const table = [-1, 0, 1, 5, 5, 9];
  const threeWay = (a, b) => (a < b ? -1 : Number(a > b));
  const rows = table.map((value) => ({ cell: { value } }));
  for (const key of range(12, -2)) {
    expect([
      lowerBound(range(6), key, (index, value) => table[index] - value),
      lowerBound(range(6), key, (index, value) => threeWay(table[index], value)),
      lowerBound(rows, { least: key }, (row, { least }) => (row.cell.value < least ? -1 : 1)),
      lowerBound(rows, { cell: null, key }, (row, probe) => row.cell.value - probe.key),
      lowerBound(rows, { cell: undefined }, (row) => row.cell.value - key),
    ]).toEqual(Array(5).fill(lowerBound(table, key)));
  }
});

const USES = {
  'the constructor': (a, b, compare) => [...new SortedList([a, b], { compare })],
  add(a, b, compare) {
    const list = new SortedList([a], { compare });
    list.add(b);
    return [...list];
  },
  insertSorted(a, b, compare) {
    const array = [a];
    insertSorted(array, b, compare);
    return array;
  },
  mergeSorted: (a, b, compare) => mergeSorted([a], [b], compare),
  binarySearch: (a, b, compare) => (binarySearch([a], b, compare) === ~0 ? [b, a] : [a, b]),
};

describe.each(Object.entries(USES))('in %s', (_name, use) => {
  const descending = (a, b) => b - a;

  test.each([
    [2, 1, (a, b) => a > b],
    [2, 1, () => undefined],
  ])('a comparator that gives no number for %p and %p is an error', (a, b, compare) => {
    expect(() => use(a, b, compare)).toThrow(TypeError);
    expect(() => use(a, b, compare)).toThrow(/^compare gave (true|false|undefined) for/);
  });

  test('a BigInt will do, and NaN is a tie', () => {
    expect(use(1n, 2n, descending)).toEqual([2n, 1n]);
    const never = [{ id: 1 }, { id: 2 }];
    expect(use(...never, (a, b) => (a.due ?? Infinity) - (b.due ?? Infinity))).toEqual(never);
  });

  test('undefined comes last, and the comparator never sees it', () => {
    const compare = jest.fn(descending);
    expect([use(undefined, 1, compare), use(1, undefined, compare)]).toEqual([
      [1, undefined],
      [1, undefined],
    ]);
    expect(compare.mock.calls.flat()).not.toContain(undefined);
  });
});
