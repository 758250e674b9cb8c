import { range, withLimit } from '@growable/testing';
import {
  asArray,
  ByteBuffer,
  ChunkedList,
  Deque,
  GapBuffer,
  isList,
  PaddedArray,
  readonlyView,
  repeatEach,
  reversed,
  segment,
} from '../src/index.js';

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
  const { buffer } = list.subarray();
  structuredClone(buffer, { transfer: [buffer] });
  expect(() => list.unshift(1)).toThrow('detached');
  expect(() => list.push(1)).toThrow('detached');
});

test('slack that was reserved outlasts a long first input', () => {
  const list = new PaddedArray();
  list.reserveFront(10);
  list.pushAll(range(100));
  expect(list.frontSlack).toBeGreaterThanOrEqual(10);
});

test('a size that is no integer is refused as that, however large', () => {
  expect(() => new Deque().reserve(Infinity)).toThrow('minCapacity Infinity is not an integer');
});

test('the constructor and `from` name themselves at the limit', () => {
  class Deaf extends ChunkedList {
    constructor() {
      super();
    }
  }
  withLimit(new Deque().$storage, 2, () => {
    expect(() => new Deque([1, 2, 3])).toThrow('Deque.constructor: 3 items');
    expect(() => Deaf.from([1, 2, 3])).toThrow('Deaf.from: 3 items');
  });
});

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

test('a write to a read-only view, and a missing list, are named', () => {
  expect(() => (readonlyView([1])[0] = 2)).toThrow('.set: the list is read-only');
  expect(() => repeatEach(null, 2)).toThrow('repeatEach: null is not a list');
});

test('reversing a view whose one item is gone is an error', () => {
  const source = [1];
  const view = reversed(segment(source));
  source.pop();
  expect(() => view.reverse()).toThrow('is gone');
});

test('the brands that other copies look for keep their keys', () => {
  const list = Deque.of(1);
  expect(asArray(list)[Symbol.for('growable.listBehind')]).toBe(list);
  expect(new ByteBuffer()[Symbol.for('growable.buffer')]).toBe(true);
  const branded = { [Symbol.for('growable.list')]: true };
  expect([branded, Object.assign(() => 0, branded)].map(isList)).toEqual([true, false]);
});
