// An error names its call and its cause.

import {
  ByteBuffer,
  ChunkedList,
  Deque,
  readonlyView,
  repeatEach,
  reversed,
  segment,
} from '../src/index.js';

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

test('a sort whose comparator shortens the window is refused in its own name', () => {
  const deque = Deque.of(3, 2, 1);
  expect(() => deque.sort(() => (deque.maxLength = 2))).toThrow('Deque.sort: 3 items would pass');
  expect([...deque]).toEqual([2, 1]);
});

test('a ByteBuffer too long for an array names toJSON', () => {
  const bytes = new ByteBuffer();
  bytes.commit(bytes.spare(2 ** 26 + 1).length);
  expect(() => JSON.stringify(bytes)).toThrow(/\.toJSON: \d+ items would pass/);
});
