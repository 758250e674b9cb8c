import { detach, effect, range, reactive } from '@growable/testing';
import {
  asArray,
  ByteBuffer,
  ChunkedList,
  Deque,
  GapBuffer,
  insertSorted,
  isList,
  PaddedArray,
  readonlyView,
  repeatEach,
  reversed,
  segment,
  TextBuffer,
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
  detach(list.subarray());
  expect(() => list.unshift(1)).toThrow('detached');
  expect(() => list.push(1)).toThrow('detached');
});

test('slack that was reserved outlasts a long first input', () => {
  const list = new PaddedArray();
  list.reserveFront(10);
  list.reserveBack(10);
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
  const huge = Array(2 ** 26 + 1);
  expect(() => new Deque(huge)).toThrow('Deque.constructor: 67108865 items');
  expect(() => Deaf.from(huge)).toThrow('Deaf.from: 67108865 items');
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

test('concat does not spread an array that asks it not to among thousands of other arguments', () => {
  const whole = Object.assign([2, 3], { [Symbol.isConcatSpreadable]: false });
  expect(Deque.of(1).concat(whole, ...range(5000))[1]).toBe(whole);
});

test('a sort whose comparator shortens the window is refused in its own name', () => {
  const deque = Deque.of(3, 2, 1);
  expect(() => deque.sort(() => (deque.maxLength = 2))).toThrow('Deque.sort: 3 items would pass');
  expect([...deque]).toEqual([2, 1]);
});

test('Vue sees an edit of a TextBuffer that keeps its length, also through the cached string', () => {
  const text = reactive(new TextBuffer('cat'));
  text.toString();
  let shown;
  effect(() => (shown = text.toString()));
  text.replace(0, 1, 'b');
  expect(shown).toBe('bat');
});

test('a ByteBuffer too long for an array names toJSON', () => {
  const bytes = new ByteBuffer();
  bytes.commit(bytes.spare(2 ** 26 + 1).length);
  expect(() => JSON.stringify(bytes)).toThrow(/\.toJSON: \d+ items would pass/);
});

test('a PaddedArray that shrinks keeps no second copy of an item', () => {
  const list = new PaddedArray(range(9000));
  list.removeRange(0, 10);
  while (list.capacity === 9000) list.pop();
  expect(list.$buffer.filter((item) => item !== undefined)).toEqual(list.toArray());
});

test('insertSorted compares nothing in a ChunkedList that has been drained', () => {
  for (const take of ['shift', 'pop']) {
    const list = new ChunkedList(range(2048));
    range(2047).forEach(() => list[take]());
    list.push(0);
    range(2).forEach(() => list.pop());
    const compare = jest.fn();
    expect([insertSorted(list, 7, compare), compare.mock.calls, ...list]).toEqual([0, [], 7]);
  }
});

test("a GapBuffer's run is never empty, even for an index that an edit under way has taken", () => {
  expect(GapBuffer.of(1, 2).$runAt(2).end).toBe(3);
});
