// Work that the lists promise to skip. Leaving out any of these paths would give the same items.

import { checkedCallback } from '@growable/core';
import { countWork, isCalled, range } from '@growable/testing';
import { ChunkedList, Deque, GapBuffer, PaddedArray } from '../src/index.js';

const named = (...Lists) => Lists.map((List) => [List.name, List]);

test('a callback with no `thisArg` is not bound', () => {
  expect(checkedCallback('', 'map', String, undefined)).toBe(String);
});

describe.each(named(Deque, PaddedArray, GapBuffer, ChunkedList))('%s', (_name, List) => {
  test('does nothing more for a constructor with no arguments', () => {
    expect(isCalled(List.prototype, '$populate', () => new List())).toBe(false);
  });

  test('takes a long first input as its storage, and fits a short one in', () => {
    const [long, short] = [new List(), new List()];
    expect(countWork(long, () => long.pushAll(range(100))).moves).toBe(0);
    expect(long.capacity).toBe(100);
    expect(isCalled(short, '$adopt', () => short.pushAll(range(4)))).toBe(false);
  });

  test('slices one run with no join', () => {
    const list = new List(range(99));
    expect(isCalled(list, '$joinRuns', () => list.slice(1))).toBe(false);
  });
});

test('a copy of many runs joins whole buffers as they are, up to 2^22 items', () => {
  const list = new ChunkedList(range(2048));
  const [, middle] = list.$table.chunks;
  expect(isCalled(middle, 'slice', () => list.slice(1))).toBe(false);

  // The same chunk over and over, which makes a very long list at no cost.
  const runAt = (index) => ({ buffer: middle, offset: -(index & ~511), end: (index | 511) + 1 });
  const isJoined = (start, end) => {
    const long = Object.create(list, {
      $runAt: { value: runAt },
      $copyOfRange: { value: () => undefined },
    });
    const concat = jest.spyOn(Array.prototype, 'concat').mockReturnValue([]);
    const copy = long.$toArray('slice', start, end);
    concat.mockRestore();
    return copy !== undefined;
  };
  expect([isJoined(512, 512 + 2 ** 22), isJoined(512, 513 + 2 ** 22)]).toEqual([true, false]);
});
