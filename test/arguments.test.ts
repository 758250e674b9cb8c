// An argument that would lose items is an error, and any other extra one is ignored.

import {
  ByteBuffer,
  ChunkedList,
  Deque,
  GapBuffer,
  PaddedArray,
  readonlyView,
  reversed,
  SortedList,
  TextBuffer,
} from '../src/index.js';

const named = (...classes) => classes.map((List) => [List.name, List]);
const LISTS = named(Deque, PaddedArray, GapBuffer, ChunkedList);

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

describe.each(LISTS)('%s', (_name, List) => {
  test('a second iterable is refused, but not the index that forEach gives', () => {
    const list = new List();
    for (const method of ['pushAll', 'unshiftAll', 'writeAll'].filter((name) => list[name])) {
      expect(() => list[method]([1], [2])).toThrow(`${method}: it would ignore`);
    }
    [[1], [2]].forEach(list.pushAll, list);
    expect([...list]).toEqual([1, 2]);
  });
});
