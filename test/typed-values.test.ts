// What typed storage does with the values that it is given.

import { detach, range } from '@growable/testing';
import { Deque, GapBuffer, PaddedArray, reversed, segment } from '../src/index.js';

const named = (...classes) => classes.map((List) => [List.name, List]);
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

describe.each([Deque, PaddedArray, GapBuffer].map((List) => [List.name, List]))(
  'a typed %s',
  (_name, List) => {
    test('converts the one item of a splice before it makes room', () => {
      const list = List.typed(BigInt64Array, [1n]);
      expect(() => list.splice(0, 0, 5)).toThrow('cannot hold 5');
      expect([...list]).toEqual([1n]);
    });

    test('converts nothing for a replaceRange that only removes', () => {
      const list = List.typed(BigInt64Array, [1n, 2n]);
      list.replaceRange(0, 1, []);
      expect([...list]).toEqual([2n]);
    });

    test('keeps the rest of what a valueOf pushed past the index in brackets', () => {
      const list = List.typed(Uint8Array);
      list[1] = { valueOf: () => list.push(1, 2, 3) && 9 };
      expect([...list]).toEqual([1, 9, 3]);
    });

    test('trades items with a plain one by value', () => {
      const [typed, plain] = [List.typed(Uint8Array, range(20)), new List()];
      plain.pushAll(typed);
      plain.push('text');
      expect(plain.toArray()).toStrictEqual([...range(20), 'text']);
      expect(() => typed.pushAll(List.of(1, 2n))).toThrow('cannot hold 2n');
      expect(typed.length).toBe(20);
    });
  },
);

test('a typed PaddedArray refuses even one item at either end once it is detached', () => {
  const list = PaddedArray.wrap(new Uint8Array(8), 2, 4);
  detach(list.subarray());
  expect(() => list.unshift(1)).toThrow('detached');
  expect(() => list.push(1)).toThrow('detached');
});

test('a typed GapBuffer converts the item of a write before it makes room', () => {
  const list = GapBuffer.typed(BigInt64Array, [1n, 2n]);
  list.moveTo(1);
  for (const item of [5, [5n]]) expect(() => list.write(item)).toThrow('cannot hold');
  expect([list.cursor, ...list]).toEqual([1, 1n, 2n]);
});
