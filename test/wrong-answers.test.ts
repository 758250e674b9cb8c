// Calls that could give a wrong answer with no error. Each gives the right one, or a clear error.

import {
  asArray,
  binarySearch,
  ByteBuffer,
  ChunkedList,
  Deque,
  GapBuffer,
  insertSorted,
  mergeSorted,
  PaddedArray,
  reversed,
} from '../src/index.js';

const named = (...classes) => classes.map((List) => [List.name, List]);
const LISTS = named(Deque, PaddedArray, GapBuffer, ChunkedList);
const sortedInto = (list, values) => (
  values.forEach((value) => insertSorted(list, value)),
  [...list]
);

describe('order', () => {
  test('what a comparator puts neither above nor below 0 is equal', () => {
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
    [[null, true, 2n, 2.5, '3']],
    [[new Date(1), new Date(2), new Date(NaN)]],
    [[{ valueOf: () => 1 }, Object(2), { [Symbol.toPrimitive]: () => 3 }]],
    [[['a', 'b'], ['b'], { toString: () => 'c' }]],
  ])('whatever < can order is in order: %p', (sorted) => {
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
  ])('%p and %p have no order, which is an error', (a, b) => {
    const list = Deque.of(a);
    for (const call of [
      () => binarySearch(list, b),
      () => insertSorted(list, b),
      () => mergeSorted([a], [b]),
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
});

describe.each([
  ['ByteBuffer', () => new ByteBuffer([1, 2, 3])],
  ['PaddedArray', () => PaddedArray.typed(Uint8Array, [1, 2, 3])],
])('commit on a %s', (name, create) => {
  const MANY = new Uint8Array(900);
  const EDITS = {
    ByteBuffer: {
      moving: [
        (bytes) => bytes.clear(),
        (bytes) => bytes.append([5]),
        (bytes) => bytes.prepend(MANY),
        (bytes) => bytes.shrinkToFit(),
        (bytes) => bytes.reserveFront(100),
        (bytes) => (bytes.take(3), bytes.appendUint8(5), bytes.clear()),
      ],
      harmless: [
        (bytes) => bytes.take(3),
        (bytes) => bytes.prependUint8(0),
        (bytes) => bytes.setUint8(0, 5),
      ],
    },
    PaddedArray: {
      moving: [
        (list) => list.clear(),
        (list) => list.pop(),
        (list) => list.push(5),
        (list) => (list.push(5), list.pop()),
        (list) => (list.pushAll([5, 5]), list.splice(-2)),
        (list) => list.unshiftAll(MANY),
        (list) => list.reserve(1000),
      ],
      harmless: [
        (list) => list.shift(),
        (list) => list.removeRange(0, 1),
        (list) => list.push(list.pop()),
      ],
    },
  }[name];

  function editedAfterSpare(edit) {
    const bytes = create();
    bytes.spare(16).set([7, 8, 9]);
    edit(bytes);
    return [bytes, [...bytes]];
  }

  test.each(EDITS.moving)(
    'is an error once the slack has moved, until the next spare: %#',
    (edit) => {
      const [bytes, held] = editedAfterSpare(edit);
      bytes.commit(0);
      expect(() => bytes.commit(1)).toThrow(
        new RegExp(`^${name}.commit: (the slack has moved|count 1)`),
      );
      bytes.spare(1)[0] = 4;
      bytes.commit(1);
      expect([...bytes]).toEqual([...held, 4]);
    },
  );

  test.each(EDITS.harmless)('works in parts while the slack stays: %#', (edit) => {
    const [bytes, held] = editedAfterSpare(edit);
    bytes.commit(1);
    bytes.commit(2);
    expect([...bytes]).toEqual([...held, 7, 8, 9]);
  });
});

test('commit needs no spare in an array that was wrapped', () => {
  const list = PaddedArray.wrap(Uint8Array.of(1, 2, 3), 0, 1);
  list.commit(2);
  expect([...list]).toEqual([1, 2, 3]);
});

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
    [
      'keeps none of them',
      () =>
        class extends List {
          constructor(items = []) {
            super([...items].filter((n) => n > 5));
          }
        },
      [],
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

  test("a subclass's constructor can use the array that it is given", () => {
    class Doubled extends List {
      constructor(items) {
        super(Array.isArray(items) ? items.map((n) => 2 * n) : items);
      }
    }
    class Last extends List {
      constructor(items) {
        super([items[items.length - 1]]);
      }
    }
    expect([...Doubled.of(1, 2), ...Last.of(5, 6), ...Doubled.from('ab')]).toEqual([
      2,
      4,
      6,
      'a',
      'b',
    ]);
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

  test('a second iterable is refused, but not the index that forEach gives', () => {
    const list = new List();
    for (const method of ['pushAll', 'unshiftAll', 'writeAll'].filter((name) => list[name])) {
      expect(() => list[method]([1], [2])).toThrow(`${method}: it takes one argument`);
    }
    [[1], [2]].forEach(list.pushAll, list);
    expect([...list]).toEqual([1, 2]);
  });
});

describe('ByteBuffer', () => {
  test.each([
    ['append', 'ff00', 'hex'],
    ['prepend', 'aGk=', 'base64'],
    ['append', 'a', 'b'],
    ['append', [1], [2]],
    ['append', [1, 2, 3], 1, 2],
    ['indexOf', 'ff', 'hex'],
    ['indexOf', 'ff', 0, 'hex'],
    ['text', 0, 1, 'hex'],
  ])('%s(%j, %j) would ignore an argument, which is an error', (method, ...args) => {
    const bytes = new ByteBuffer('ff');
    expect(() => bytes[method](...args)).toThrow(TypeError);
    expect(bytes.text()).toBe('ff');
  });

  test('an argument that changes nothing is allowed', () => {
    const bytes = new ByteBuffer();
    bytes.append('a', 'utf8');
    bytes.append([98], 'buffer');
    ['c', 'd'].forEach(bytes.append, bytes);
    expect([bytes.text(0, 4, 'UTF-8'), bytes.indexOf('b', '1')]).toEqual(['abcd', 1]);
  });
});
