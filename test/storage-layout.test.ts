// What stays true of the slots after an unusual series of edits.

import { range } from '@growable/testing';
import { ChunkedList, GapBuffer, insertSorted, PaddedArray } from '../src/index.js';

test('slack that was reserved outlasts a long first input', () => {
  const list = new PaddedArray();
  list.reserveFront(10);
  list.reserveBack(10);
  list.pushAll(range(100));
  expect(list.frontSlack).toBeGreaterThanOrEqual(10);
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
