// Calls that could give a wrong answer with no error. Each gives the right one, or a clear error.

import { countWork } from '@growable/testing';
import {
  ByteBuffer,
  ChunkedList,
  Deque,
  GapBuffer,
  PaddedArray,
  readonlyView,
  reversed,
  segment,
  SortedList,
  TextBuffer,
} from '../src/index.js';

const named = (...classes) => classes.map((List) => [List.name, List]);
const LISTS = named(Deque, PaddedArray, GapBuffer, ChunkedList);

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

test('commit with no spare brings nothing back', () => {
  const secret = [1, 2, 3];
  for (const bytes of [
    new ByteBuffer(secret),
    PaddedArray.typed(Uint8Array, secret),
    PaddedArray.wrap(Uint8Array.from(secret)),
  ]) {
    bytes.clear();
    expect(() => bytes.commit(3)).toThrow(/commit: .*call spare first/);
    expect(bytes).toHaveLength(0);
  }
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

  test('a second iterable is refused, but not the index that forEach gives', () => {
    const list = new List();
    for (const method of ['pushAll', 'unshiftAll', 'writeAll'].filter((name) => list[name])) {
      expect(() => list[method]([1], [2])).toThrow(`${method}: it would ignore`);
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

describe('an option that would be ignored', () => {
  test.each([
    [(options) => new Deque([], options), 'maxlen', 'capacity, maxLength, onEvict'],
    [(options) => Deque.typed(Int8Array, [], options), 'max', 'capacity, maxLength, onEvict'],
    [(options) => new PaddedArray([], options), 'maxLength', 'capacity'],
    [(options) => PaddedArray.typed(Int8Array, [], options), 'maxLength', 'capacity'],
    [(options) => new GapBuffer([], options), 'onEvict', 'capacity'],
    [(options) => new ChunkedList([], options), 'chunkSize', 'capacity'],
    [(options) => new SortedList([], options), 'comparator', 'key, compare, descending'],
    [(options) => new ByteBuffer([], options), 'size', 'capacity'],
  ])('is named beside the valid ones: %#', (create, name, valid) => {
    expect(() => create({ [name]: 3 })).toThrow(TypeError);
    expect(() => create({ [name]: 3 })).toThrow(
      `no option "${name}"; the options are { ${valid} }`,
    );
    for (const items of [[2], [], new Set([2])]) {
      expect(() => create(items)).toThrow('not for more items');
    }
    expect(create({ [name]: undefined })).toHaveLength(0);
  });
});

describe('an extra argument that would lose items', () => {
  const ON_LISTS = [
    ['insert', 0, 7, 8],
    ['insertAll', 0, [7], [8]],
    ['replaceRange', 0, 1, [7], [8]],
    ['pushAll', [7], 8],
    ['unshiftAll', [7], undefined, [8]],
    ['remove', 1, 2],
    ['removeAt', 0, 2],
  ];
  const typed = [Deque, PaddedArray, GapBuffer].map((List) => [
    `typed ${List.name}`,
    () => List.typed(Int8Array, [1, 2, 3]),
    ON_LISTS,
  ]);

  test.each([
    ...LISTS.map(([name, List]) => [name, () => List.of(1, 2, 3), ON_LISTS]),
    ...typed,
    [
      'GapBuffer',
      () => GapBuffer.of(1),
      [
        ['write', 7, 8],
        ['writeAll', [7], 8],
      ],
    ],
    [
      'SortedList',
      () => new SortedList([1, 2]),
      [
        ['add', 3, 1, 2],
        ['add', 3, 0, []],
        ['addAll', [3], 1],
        ['remove', 1, 2],
        ['removeAt', 0, 2],
      ],
    ],
    [
      'TextBuffer',
      () => new TextBuffer('ab'),
      [
        ['insert', 0, 'c', 'd'],
        ['replace', 0, 1, 'c', 'd'],
      ],
    ],
    [
      'ByteBuffer',
      () => new ByteBuffer([1, 2]),
      [
        ['appendUint8', 7, 8],
        ['prependUint16', 7, true, 8],
        ['appendUint8', 7, 1],
        ['appendUint16', 7, 8],
        ['appendBigInt64', 7n, 1n],
        ['appendVarint', 7, 8],
        ['prependVarint', 7, 8],
        ['append', [7], 8],
      ],
    ],
  ])('is an error on %s', (_name, create, calls) => {
    for (const [method, ...args] of calls) {
      const subject = create();
      expect(() => subject[method](...args)).toThrow(new RegExp(`\\.${method}: it would ignore`));
      expect(subject.toJSON()).toEqual(create().toJSON());
    }
  });

  test("is an error in a text's constructor", () => {
    expect(() => new TextBuffer('a', 'b')).toThrow('the extra argument "b"');
  });

  test('is not one that forEach gives', () => {
    const sorted = new SortedList();
    for (const items of [[3], new Set([1]), new Map([['a', 2]]), Uint8Array.of(5), Deque.of(4)]) {
      items.forEach(sorted.add, sorted);
    }
    [4].forEach(sorted.remove, sorted);
    const bytes = new ByteBuffer();
    [1, 2].forEach(bytes.appendUint16, bytes);
    expect([[...sorted], [...bytes]]).toEqual([
      [1, 2, 3, 5],
      [0, 1, 0, 2],
    ]);
  });
});

describe('any other extra argument', () => {
  test.each([
    ...LISTS.map(([name, List]) => [name, () => List.of(1, 2, 3)]),
    ['typed Deque', () => Deque.typed(Int8Array, [1, 2, 3])],
  ])('is ignored by a %s', (_name, create) => {
    const list = create();
    list.set(0, 7, 8);
    list.resize(5, 9, 8);
    list.removeRange(1, 2, 8);
    list.rotate(1, 2);
    expect([...list]).toEqual([9, 7, 3, 9]);
  });

  test('is ignored by the views, SortedList and the buffers', () => {
    const sorted = new SortedList([1, 2, 3]);
    sorted.removeRange(0, 1, 7);
    sorted.update(2, Number, 7);
    const text = new TextBuffer('abc');
    text.delete(0, 1, 7);
    const results = [reversed([1, 2], 7), readonlyView([1], 7), sorted, text];
    expect(results.map(String)).toEqual(['2,1', '1', '2,3', 'bc']);
    expect([...new ByteBuffer([1, 2]).take(1, 7)]).toEqual([1]);
  });
});

test.each([1, 0, 'yes', '', null, {}])(
  '%p is a flag for the byte order, as on a DataView',
  (flag) => {
    const view = new DataView(new ArrayBuffer(6));
    for (const at of [0, 2, 4]) view.setUint16(at, 5, flag);
    const bytes = new ByteBuffer([0, 0]);
    bytes.setUint16(0, 5, flag, 'ignored');
    bytes.appendUint16(5, flag);
    bytes.prependUint16(5, flag);
    expect([...bytes]).toEqual([...new Uint8Array(view.buffer)]);
    expect(bytes.getUint16(0, flag)).toBe(5);
  },
);

describe.each([[Buffer.of(7, 8)], [[7]], [[]], [Deque.of(7, 8)], [new ArrayBuffer(2)]])(
  '%p as one number',
  (many) => {
    test.each(named(Deque, PaddedArray, GapBuffer))('is refused by a typed %s', (_name, List) => {
      const list = List.typed(Uint8Array, [1]);
      for (const store of [
        () => list.push(many),
        () => list.unshift(2, many),
        () => list.splice(0, 1, many),
        () => list.pushAll([many]),
        () => list.fill(many),
        () => (list[0] = many),
        () => segment(list).set(0, many),
      ]) {
        expect(store).toThrow(TypeError);
        expect(store).toThrow('pushAll');
      }
      expect([...list]).toEqual([1]);
    });

    test('is refused on its way into a typed array', () => {
      const target = Uint8Array.of(1);
      expect(() => reversed(target).set(0, many)).toThrow('cannot hold an array');
      expect(() => Deque.of(many).copyTo(target)).toThrow('cannot hold an array');
      expect([...target]).toEqual([1]);
    });
  },
);

test('a view of typed storage sorts as its source does', () => {
  const numbers = [10, NaN, 0, 9, -0, 2];
  expect([...segment(Float64Array.from(numbers)).sort()]).toEqual([
    ...Float64Array.from(numbers).sort(),
  ]);
  expect(reversed(BigInt64Array.of(10n, 9n)).toSorted()).toEqual([9n, 10n]);
});

test('a buffer refuses a structured clone, and any edit while it is frozen', () => {
  expect(() => structuredClone(new TextBuffer('a'))).toThrow('toString()');
  const bytes = Object.freeze(new ByteBuffer([1, 2]));
  expect(() => structuredClone(bytes)).toThrow('subarray()');
  for (const [method, ...args] of [
    ['append', 'a'],
    ['prepend', [1]],
    ['appendUint8', 1],
    ['setUint8', 0, 9],
    ['take', 1],
    ['spare', 1],
    ['clear'],
  ]) {
    expect(() => bytes[method](...args)).toThrow('read only');
  }
  expect(() => (bytes[0] = 9)).toThrow('read only');
  expect([...bytes]).toEqual([1, 2]);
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
