import { TYPED_KINDS } from '../model/index.js';
import { range, same } from './oracle.js';
import { callsOf, countWork, storageMethodsOf } from './work.js';

/** One kind of numbers and one of BigInts. */
export const MAIN_KINDS = [Uint8Array, BigInt64Array];

/**
 * The other nine kinds run the same code in every structure, so each of the three takes a third of
 * them, as slow tests. The model test still has every kind on every structure.
 */
export const otherKinds = (third) =>
  TYPED_KINDS.filter((Kind) => !MAIN_KINDS.includes(Kind)).filter((_Kind, n) => n % 3 === third);

/** The conformance subject for a structure on one kind of typed array. */
export function typedSubject(List, Kind, layoutsOf) {
  const toItem = Kind.name.startsWith('Big') ? BigInt : Number;
  const create = (items, options) => List.typed(Kind, items, options);
  // Layouts do not depend on the kind, so two kinds try them all and the others a sample.
  const stride = MAIN_KINDS.includes(Kind) ? 1 : 9;
  return {
    name: `${List.name} on ${Kind.name}`,
    Kind,
    typed: true,
    create,
    // Every kind can hold these unchanged.
    item: (n) => toItem(n % 128),
    layouts: (items) =>
      layoutsOf(create, toItem(0))(items).filter((_build, index) => index % stride === 0),
  };
}

export function describeTypedStorage(subject) {
  const { Kind, item, items, of, create } = subject;
  const isBig = typeof item(0) === 'bigint';
  const WRITES = [
    (list, value) => list.push(value),
    (list, value) => list.push(item(1), value),
    (list, value) => list.unshift(value),
    (list, value) => list.set(0, value),
    (list, value) => list.insert(1, value),
    (list, value) => list.fill(value),
    (list, value) => list.resize(9, value),
    (list, value) => list.splice(0, 2, value),
    (list, value) => list.replaceRange(0, 2, [value]),
    (list, value) => list.pushAll([item(1), value]),
    (list, value) => list.unshiftAll([item(1), value].values()),
  ];

  describe('typed storage', () => {
    test('copyTo reads all before it writes to its own memory, and needs no buffer for other memory', () => {
      for (const build of subject.layouts(items(5))) {
        const list = build();
        const apart = new Kind(6);
        expect(countWork(list, () => list.copyTo(apart, 1)).allocations).toBe(0);
        const Other = isBig ? Float64Array : BigInt64Array;
        expect(() => list.copyTo(new Other(5))).toThrow('BigInt');
        const own = new Kind(list.segments()[0].buffer);
        list.copyTo(own, 1, 0, 4);
        same([[...apart].slice(1), [...own].slice(1, 5)], [items(5), items(4)]);
      }
    });

    test('values convert as in the typed array', () => {
      const values = isBig
        ? [-1n, 2n ** 64n + 5n, '7', true]
        : [-1.5, 2.5, 300, 2 ** 32 + 5, 0.1, NaN, -0, '7', null, undefined];
      for (const value of [...values, { valueOf: () => item(9) }]) {
        for (const write of WRITES) {
          const [list, expected] = [of(1, 2, 3), of(1, 2, 3)];
          write(list, value);
          write(expected, Kind.of(value)[0]);
          same(list.toArray(), expected.toArray(), [String(write), value]);
          same(list.includes(Kind.of(value)[0]), true);
        }
      }
    });

    test('a rejected value is named, and changes nothing', () => {
      for (const write of WRITES) {
        const list = of(1, 2, 3);
        list.shrinkToFit();
        expect(() => write(list, isBig ? 5 : 5n)).toThrow(`${Kind.name} cannot hold 5`);
        expect(() => write(list, Symbol())).toThrow(TypeError);
        expect(() => write(list, { valueOf: () => JSON.parse('') })).toThrow(SyntaxError);
        expect(() => list.pushAll(isBig ? Uint8Array.of(1) : BigInt64Array.of(1n))).toThrow(
          'BigInt',
        );
        expect([list.toArray(), list.capacity]).toEqual([items(3), 3]);
      }
    });

    test('a value whose valueOf edits the list does not corrupt it', () => {
      const list = of(1, 2, 3);
      const growing = { valueOf: () => list.pushAll(items(40, 10)) ?? item(9) };
      list.push(growing);
      expect(list.toArray()).toEqual([...items(3), ...items(40, 10), item(9)]);
      expect(() => list.set(5, { valueOf: () => list.clear() ?? item(9) })).toThrow(RangeError);
    });

    test('segments are the live storage, and toTypedArray is a copy', () => {
      for (const build of subject.layouts(items(5))) {
        for (const [start, end] of [
          [0, 5],
          [1, 4],
          [2, 2],
        ]) {
          const list = build();
          const copy = list.toTypedArray(start, end);
          const segments = list.segments(start, end);
          same(
            segments.flatMap((segment) => [...segment]),
            items(5).slice(start, end),
          );
          same(
            segments.every((segment) => segment instanceof Kind && segment.length > 0),
            true,
          );
          for (const segment of segments) segment.fill(item(9));
          same(list.toArray(), items(5).fill(item(9), start, end));
          same(copy, Kind.from(items(5).slice(start, end)));
        }
      }
      expect(of(1, 2).toTypedArray()).toEqual(Kind.from(items(2)));
      expect(() => of(1).segments(0, 2)).toThrow('segments: end 2 is outside 0..1');
      expect(() => of(1).toTypedArray(-1)).toThrow('toTypedArray: start -1 is outside 0..1');
    });

    test('input that overlaps the storage gives what it held before', () => {
      for (const build of subject.layouts(items(5))) {
        for (const index of range(6)) {
          const list = build();
          const [input] = list.segments();
          const expected = items(5).toSpliced(index, 1, ...input);
          list.replaceRange(index, Math.min(index + 1, 5), input);
          same(list.toArray(), expected);
        }
      }
    });

    test('a typed array goes in with no staging, and another kind converts', () => {
      const list = create([], { capacity: 200 });
      expect(countWork(list, () => list.pushAll(Kind.from(items(100))))).toMatchObject({
        moves: 100,
        allocations: 0,
      });
      const input = Kind.from(items(9));
      const copies = callsOf(storageMethodsOf(list), 'copy', () => list.pushAll(input));
      expect(copies.at(-1)[0]).toBe(input);
      const other = isBig ? BigUint64Array.of(2n ** 63n) : Float64Array.of(300.5);
      list.unshiftAll(other);
      expect(list.get(0)).toBe(Kind.from(other)[0]);
    });

    test('a long iterable of unknown size goes in whole and in order', () => {
      // A period that is prime, so that no two stretches of a power of two are alike.
      const input = range(150_000).map((n) => item(n % 127));
      same(create(input.values()).toTypedArray(), Kind.from(input));
    });

    test('lists of one kind share a class', () => {
      expect(Object.getPrototypeOf(of(1))).toBe(Object.getPrototypeOf(of(2)));
    });

    test('a rejection keeps the reason that the engine gave', () => {
      const cause = expect.objectContaining({ name: 'TypeError' });
      expect(() => of().push(Symbol())).toThrow(expect.objectContaining({ cause }));
    });

    test('a clone keeps the storage', () => {
      expect(of(1).clone().toTypedArray()).toBeInstanceOf(Kind);
    });
  });
}
