// Work that the lists promise to skip. Leaving out any of these paths would give the same items.

import { checkedCallback } from '@growable/list/internal';
import { callsOf, countWork, isCalled, range, storageMethodsOf } from '@growable/testing';
import { ChunkedList, Deque, GapBuffer, PaddedArray } from '../src/index.js';

const named = (...Lists) => Lists.map((List) => [List.name, List]);

test('a callback with no `thisArg` is not bound', () => {
  expect(checkedCallback('', 'map', String, undefined)).toBe(String);
});

describe.each(named(Deque, PaddedArray, GapBuffer, ChunkedList))('%s', (_name, List) => {
  test('does nothing more for a constructor with no arguments', () => {
    expect(isCalled(List.prototype, '$populate', () => new List())).toBe(false);
  });

  test('takes the copy of an array as its storage, unless that is empty', () => {
    expect([new List([1, 2]).capacity, new List([]).capacity]).toEqual([2, 4]);
  });

  test('takes a long first input as its storage, and fits a short one in', () => {
    const [long, short] = [new List(), new List()];
    expect(countWork(long, () => long.pushAll(range(100))).moves).toBe(0);
    expect(long.capacity).toBe(100);
    expect(isCalled(short, '$adoptItems', () => short.pushAll(range(4)))).toBe(false);
  });

  test('collects a long iterable in blocks', () => {
    const list = new List();
    const blocks = callsOf(storageMethodsOf(list), 'from', () =>
      list.pushAll(Array(70_000).keys()),
    );
    expect(blocks.map(([block]) => block.length)).toEqual([65_536, 70_000 - 65_536]);
  });

  test('slices one run with no join, and appends by brackets with no staging', () => {
    const list = new List(range(9));
    expect(isCalled(list, '$joinRuns', () => list.slice(1))).toBe(false);
    expect(countWork(list, () => (list[9] = 9)).staged).toBe(0);
  });
});

describe.each(named(Deque, PaddedArray, GapBuffer))('%s', (_name, List) => {
  test('asks about no limit while it has room, down to the last slot', () => {
    for (const method of ['push', 'insert']) {
      const list = new List(range(5), { capacity: 7 });
      list.insert(4, 0);
      const add = () => (method === 'insert' ? list.insert(4, 0) : list.push(0));
      expect(isCalled(list, '$checkLength', add)).toBe(false);
    }
  });

  test('on typed storage that is whole, never checks it in the six hottest calls', () => {
    const list = List.typed(Uint8Array, [1, 2, 3]);
    const use = () => [
      list.get(0),
      list.set(0, 1),
      list.pop(),
      list.shift(),
      list.push(1),
      list.unshift(1),
    ];
    expect(isCalled(list, '$checkStorage', use)).toBe(false);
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

describe('a move is told that only free slots follow', () => {
  const lastFlags = (list, edit) =>
    callsOf(storageMethodsOf(list), 'copy', edit).map((args) => args[5]);

  test('if it is of the back items, even into the last slot', () => {
    const list = new PaddedArray(range(100), { capacity: 101 });
    expect(lastFlags(list, () => list.insert(90, 0))).toEqual([true]);
    expect(lastFlags(list, () => list.removeAt(90))).toEqual([true]);
    expect(lastFlags(list, () => list.removeAt(10))).toEqual([false]);
  });

  test('but not if they wrap', () => {
    const list = new Deque(range(100));
    list.removeRange(0, 10);
    expect(lastFlags(list, () => list.insert(80, 0))).toEqual([false, false]);
  });

  test('and in pages only for the last piece', () => {
    const list = new Deque();
    for (const item of range(4200)) list.push(item);
    expect(lastFlags(list, () => list.insert(4000, 0))).toEqual([true, false, false]);
  });
});
