import { TYPED_KINDS } from '@growable/testing';
import * as growable from '../src/index.js';

describe.each(['Deque', 'PaddedArray', 'GapBuffer', 'ChunkedList'])('%s', (name) => {
  const List = growable[name];

  test('of takes its arguments as items', () => {
    expect(List.of(3).toArray()).toEqual([3]);
    expect(List.of([1], 2).toArray()).toEqual([[1], 2]);
  });

  test('from reads what Array.from reads', () => {
    const sources = [[1, 2], new Set([1]), 'a😀', { length: 2, 0: 'x' }, new Uint8Array(2), {}, 5];
    for (const source of sources) {
      for (const mapFn of [undefined, (value, index) => [value, index]]) {
        expect(List.from(source, mapFn).toArray()).toStrictEqual(Array.from(source, mapFn));
      }
    }
  });

  test('from names bad input', () => {
    expect(() => List.from(null)).toThrow(`${name}.from: null is not iterable`);
    expect(() => List.from()).toThrow(`${name}.from: undefined is not iterable`);
    expect(() => List.from([], 1)).toThrow(`${name}.from: 1 is not a function`);
    expect(() => List.from({ length: 2 ** 26 + 1 })).toThrow(`${name}.from: 67108865 items`);
  });

  test('a list is an instance of its own structure and of the base classes, and of no other', () => {
    const classes = ['Deque', 'PaddedArray', 'GapBuffer', 'ChunkedList', 'AbstractList'];
    const classesOf = (value) => classes.filter((other) => value instanceof growable[other]);
    expect(classesOf(List.of(1))).toEqual([name, 'AbstractList']);
    expect([null, undefined, 1, [], {}].flatMap(classesOf)).toEqual([]);
  });

  test('a subclass makes and clones its own kind', () => {
    class Jobs extends List {}
    for (const list of [Jobs.of(1), Jobs.from([1]), new Jobs([1]).clone()]) {
      expect(list).toBeInstanceOf(Jobs);
      expect(list.toArray()).toEqual([1]);
    }
  });
});

describe.each(['Deque', 'PaddedArray', 'GapBuffer'])('%s', (name) => {
  const List = growable[name];

  test('typed gives an instance of the structure, on the built-in kind', () => {
    const list = List.typed(Buffer, [1]);
    expect(list).toBeInstanceOf(List);
    expect(list.constructor.name).toBe(name);
    expect(list.toTypedArray()).toStrictEqual(Uint8Array.of(1));
  });

  test("generic code that calls a typed list's constructor gets a plain list", () => {
    const made = new (List.typed(Uint8Array).constructor)([300, 'text']);
    expect([made.constructor, ...made]).toEqual([List, 300, 'text']);
  });

  test.each(TYPED_KINDS.map((Kind) => [Kind.name, Kind]))('typed works on %s', (_name, Kind) => {
    const item = Kind.name.startsWith('Big') ? 7n : 7;
    const list = List.typed(Kind);
    list.push(item);
    expect([list.get(0), list.toTypedArray()]).toEqual([item, Kind.of(item)]);
  });

  test('typed names a storage that is no typed array constructor', () => {
    const abstractClass = Object.getPrototypeOf(Uint8Array);
    for (const storage of [
      DataView,
      abstractClass,
      () => 0,
      'Uint8Array',
      new Uint8Array(1),
      undefined,
    ]) {
      expect(() => List.typed(storage)).toThrow(TypeError);
    }
    expect(() => List.typed('Int8Array')).toThrow(`${name}.typed: "Int8Array" is not a typed`);
    expect(() => List.typed(Object.setPrototypeOf(() => 0, null))).toThrow('is not a typed array');
    expect(() => List.typed(Array)).toThrow(
      `${name}.typed: Array is not a typed array constructor`,
    );
  });
});
