// When a chunk is added, regrown, kept or cut, at the usual size of 512.

import { insertSorted } from '@growable/algorithms';
import { ChunkedList } from '@growable/chunked-list';
import { countWork, isCalled, range } from '@growable/testing';

/** A list in one chunk, which has `taken` free slots where `method` takes from. */
function afterTaking(length, method, taken) {
  const list = new ChunkedList(range(length));
  range(taken).forEach(() => list[method]());
  return list;
}

describe.each([
  ['push', 'shift', 'unshift'],
  ['unshift', 'pop', 'push'],
])('with no room to %s', (add, take, addAtOtherEnd) => {
  test('a small chunk regrows, and keeps the slack at its other end', () => {
    const list = afterTaking(100, take, 10);
    list[add](0);
    const work = countWork(list, () => {
      range(10).forEach(() => list[addAtOtherEnd](0));
      range(44).forEach(() => list[add](0));
    });
    expect([list.capacity, list.length, work.moves]).toEqual([145, 145, 0]);
  });

  test('a short queue moves within its chunk, and leaves no copy of an item behind', () => {
    const list = afterTaking(100, take, 90);
    expect(isCalled(list.$beginEdit(), 'replace', () => list[add](0))).toBe(false);
    expect(list.$first.filter((item) => item !== undefined)).toEqual(list.toArray());
  });

  test.each([
    [488, 88, 488 + 512],
    [489, 89, 489 + 128],
  ])('%i slots with %i free grow to %i', (slots, free, capacity) => {
    const list = afterTaking(slots, take, free);
    list[add](0);
    expect(list.capacity).toBe(capacity);
  });

  test('a chunk of half the size is followed by a spare one', () => {
    const list = new ChunkedList(range(256));
    list.reserve(700);
    expect(countWork(list, () => list[add](0))).toMatchObject({ allocations: 0, moves: 0 });
  });
});

test('a list starts in one chunk up to twice the size', () => {
  expect(
    [1024, 1025].map((length) => new ChunkedList(range(length)).$table?.chunks.length),
  ).toEqual([undefined, 2]);
});

test('draining keeps two spare chunks', () => {
  expect(afterTaking(5120, 'shift', 4000).$table.spares).toHaveLength(2);
});

test('the first chunk may be short', () => {
  const list = new ChunkedList(range(5120));
  list.removeRange(2, 1020);
  expect(list.$first).toHaveLength(6);
});

test('an edit of up to a chunk at an end, or of 64 items anywhere, cuts no chunk', () => {
  const list = new ChunkedList(range(5120));
  expect(isCalled(list, '$replaceInChunks', () => list.removeRange(0, 512))).toBe(false);
  expect(isCalled(list, '$recut', () => list.insertAll(900, range(64)))).toBe(false);
  expect(isCalled(list, '$topUp', () => list.insert(900, 0))).toBe(false);
});

test('cutting anew allocates once for the items that it copies', () => {
  const list = new ChunkedList(range(2048));
  expect(countWork(list, () => list.shrinkToFit()).slotsAllocated).toBe(2048);
});

test("the finger serves a chunk's first slot, outlasts edits, and ignores reads through a Proxy", () => {
  const list = new ChunkedList(range(5120));
  const { $finger } = list;
  list.insert(5000, 0);
  range(2).forEach(() => [list.get(3000), list.get(600)]);
  new Proxy(list, {}).get(3000);
  expect(isCalled(list, '$seek', () => list.get(512))).toBe(false);
  expect(list.$finger).toBe($finger);
});

describe('insertSorted', () => {
  test('finds its place in a list with no table, past freed slots', () => {
    const list = afterTaking(9, 'shift', 2);
    expect([insertSorted(list, 3.5), ...list]).toEqual([2, 2, 3, 3.5, 4, 5, 6, 7, 8]);
  });

  test('does not compare with an empty last chunk', () => {
    const list = new ChunkedList(range(2048));
    list.push(0);
    list.pop();
    const compare = jest.fn((a, b) => a - b);
    expect(insertSorted(list, 9999, compare)).toBe(2048);
    expect(compare.mock.calls.flat()).not.toContain(undefined);
  });
});
