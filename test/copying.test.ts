// Lists that are made from other lists: from, of, clone and concat.

import { countWork, range } from '@growable/testing';
import { ChunkedList, Deque, GapBuffer, PaddedArray } from '../src/index.js';

const named = (...classes) => classes.map((List) => [List.name, List]);
const LISTS = named(Deque, PaddedArray, GapBuffer, ChunkedList);

describe.each(LISTS)('%s', (_name, List) => {
  const inputs = () => [
    [1, 2],
    new Set([1, 2]),
    Uint8Array.of(1, 2),
    List.of(1, 2),
    [1, 2].values(),
    { length: 2, 0: 1, 1: 2 },
  ];

  test.each([
    [
      'pushes a header',
      () =>
        class extends List {
          constructor() {
            super();
            this.push('header');
          }
        },
      ['header', 1, 2],
    ],
    [
      'starts with a header',
      () =>
        class extends List {
          constructor(options = {}) {
            super([options.title ?? 'header']);
          }
        },
      ['header', 1, 2],
    ],
    [
      'names its header',
      () =>
        class extends List {
          constructor(title = 'header') {
            super([String(title)]);
          }
        },
      ['header', 1, 2],
    ],
    [
      'passes the items on',
      () =>
        class extends List {
          constructor(items) {
            super(items);
            this.unshift('header');
          }
        },
      ['header', 1, 2],
    ],
  ])('from and of lose no item in a subclass that %s', (_kind, classOf, expected) => {
    const Sub = classOf();
    const made = [
      Sub.of(1, 2),
      Sub.from('12', Number),
      ...inputs().map((input) => Sub.from(input)),
    ];
    expect(made.map((list) => [list instanceof Sub, ...list])).toEqual(
      made.map(() => [true, ...expected]),
    );
  });

  test('from and removeWhere pass thisArg on', () => {
    const list = List.from(
      [1, 2, 3],
      function (n) {
        return n * this.by;
      },
      { by: 10 },
    );
    list.removeWhere(Set.prototype.has, new Set([20]));
    expect([...list]).toEqual([10, 30]);
  });
});

test.each(LISTS)(
  'a clone of a %s keeps a reservation, and pays for it only when it grows',
  (_name, List) => {
    const list = new List([1, 2], { capacity: 100_000 });
    let copy;
    expect(countWork(list, () => (copy = list.clone())).slotsAllocated).toBeLessThan(100);
    expect(copy.capacity).toBeGreaterThanOrEqual(100_000);
    for (let item = 3; item <= 100_000; item++) copy.push(item);
    expect([copy.length, copy.at(0), copy.at(-1), list.length]).toEqual([100_000, 1, 100_000, 2]);
  },
);

test("a clone has the original's objects, not those that its constructor made", () => {
  class Tagged extends Deque {
    tags = {};
  }
  const list = new Tagged();
  expect(list.clone().tags).toBe(list.tags);
});

test('concat leaves an array whole that asks not to be spread', () => {
  const whole = Object.assign([2, 3], { [Symbol.isConcatSpreadable]: false });
  expect(Deque.of(1).concat(whole)).toEqual([1, whole]);
});

test('concat does not spread an array that asks it not to among thousands of other arguments', () => {
  const whole = Object.assign([2, 3], { [Symbol.isConcatSpreadable]: false });
  expect(Deque.of(1).concat(whole, ...range(5000))[1]).toBe(whole);
});
