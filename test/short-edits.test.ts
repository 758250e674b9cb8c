// Edits of one item in a short list, which take a path of their own.

import {
  callsOf,
  countWork,
  countWrites,
  range,
  same,
  seededRandom,
  withLimit,
} from '@growable/testing';
import { ChunkedList, Deque, GapBuffer, PaddedArray } from '../src/index.js';

const named = (...classes) => classes.map((List) => [List.name, List]);

const EDITS = {
  'splice in': (list, index) => list.splice(index, 0, 0),
  'splice out': (list, index) => list.splice(index, 1),
  insert: (list, index) => list.insert(index, 0),
  removeAt: (list, index) => list.removeAt(index),
  remove: (list, index) => list.remove(list.get(index)),
};

/** Thirty items, with free slots at both ends. */
function roomy(List) {
  const list = new List(range(40, 1));
  range(5).forEach(() => [list.shift(), list.pop()]);
  return list;
}

describe.each(named(Deque, PaddedArray, GapBuffer, ChunkedList))('a short %s', (_name, List) => {
  test.each(Object.entries(EDITS))('makes no ordinary edit for %s', (_edit, edit) => {
    for (const index of range(30)) {
      const list = roomy(List);
      expect(callsOf(list, '$edit', () => edit(list, index))).toEqual([]);
    }
  });

  test.each(Object.entries(EDITS))('moves only the shorter side for %s', (_edit, edit) => {
    for (const index of range(30)) {
      const list = roomy(List);
      const writes = countWrites(list, () => edit(list, index));
      expect(writes).toBeLessThanOrEqual(Math.min(index, 30 - index) + 1);
    }
  });

  test.each(Object.entries(EDITS))('refuses %s when frozen, full or not', (_edit, edit) => {
    for (const list of [roomy(List), new List(range(30))]) {
      const items = list.toArray();
      Object.freeze(list);
      for (const index of range(30)) expect(() => edit(list, index)).toThrow(TypeError);
      expect(() => list.splice(30, 1)).toThrow(TypeError);
      expect(list.toArray()).toEqual(items);
    }
  });

  test('grows by inserts with few buffers, and keeps no removed item', () => {
    const next = seededRandom(7);
    const random = (count) => Math.floor(next() * count);
    const [list, array] = [new List(), []];
    const edit = (...args) => {
      same(list.splice(...args), array.splice(...args));
      same(list.toArray(), array);
    };
    const { slotsAllocated } = countWork(list, () => {
      range(150, 1).forEach((item) => edit(random(item), 0, item));
    });
    expect(slotsAllocated).toBeLessThan(5 * 150);
    range(140).forEach(() => edit(random(array.length), 1));
    expect((list.$first ?? list.$buffer).filter(Boolean)).toHaveLength(10);
  });

  test.each([
    ['in', [0, 'x']],
    ['out', [1]],
  ])('splices one item %s after a start that shortens the list', (_way, rest) => {
    for (const start of [1, 3]) {
      const list = List.of(1, 2, 3, 4);
      expect(list.splice({ valueOf: () => ((list.length = 1), start) }, ...rest)).toEqual([]);
      expect(list.toArray()).toEqual([1, ...rest.slice(1)]);
    }
  });

  test('does not splice out an item that the start added', () => {
    const list = List.of(1, 2);
    expect(list.splice({ valueOf: () => list.push(3) - 1 }, 1)).toEqual([]);
    expect(list.toArray()).toEqual([1, 2, 3]);
  });
});

describe.each(named(Deque, PaddedArray, GapBuffer))('a %s that inserts fill', (_name, List) => {
  const fill = (list, length) => {
    while (list.length < length) list.insert(list.length >> 1, 0);
  };

  test.each([0, 4])(
    'grows with no ordinary edit while it is small, from capacity %i',
    (capacity) => {
      const list = new List(range(capacity), { capacity });
      const growing = List === PaddedArray ? '$moveToBuffer' : '$edit';
      expect(callsOf(list, growing, () => fill(list, 24))).toEqual([]);
    },
  );

  test('goes straight to the capacity that it has as a clone', () => {
    const list = new List([], { capacity: 500 }).clone();
    expect(countWork(list, () => fill(list, 500)).allocations).toBeLessThanOrEqual(1);
  });

  test('takes no more slots than its limit', () => {
    const list = new List(range(1000));
    list.shrinkToFit();
    withLimit(list, 1200, () => list.insert(1, 0));
    expect(list.$buffer.length).toBeLessThanOrEqual(1200);
  });
});

test.each(named(Deque, PaddedArray))(
  'a long %s takes the short path near an end',
  (_name, List) => {
    const list = new List(range(1000));
    list.shift();
    const edit = (index) => list.insert(index, list.removeAt(index));
    expect(callsOf(list, '$edit', () => [2, 996].forEach(edit))).toEqual([]);
  },
);

test("a GapBuffer's cursor methods take the short path", () => {
  const list = roomy(GapBuffer);
  list.moveTo(9);
  const type = () => [list.write(0), list.write(0), list.deleteBefore(), list.deleteAfter()];
  expect(callsOf(list, '$edit', type)).toEqual([]);
  expect([list.cursor, list.slice(8, 11)]).toEqual([10, [14, 0, 16]]);
});

test('a window grows to its maxLength by inserts, and no further', () => {
  const deque = new Deque([], { maxLength: 10 });
  range(10).forEach((item) => deque.splice(item >> 1, 0, item));
  expect(() => deque.splice(5, 0, 10)).toThrow('Deque.splice: 11 items would pass maxLength 10');
  expect([deque.length, deque.$buffer.length]).toEqual([10, 10]);
});

describe.each([
  ['front', 'back', 'pop', 'reserveBack', () => 1],
  ['back', 'front', 'shift', 'reserveFront', (length) => length - 1],
])('a PaddedArray with no %s slack, given an item there,', (side, other, remove, reserve, near) => {
  /** It has three free slots, all at the other end. */
  function lopsided(length) {
    const list = new PaddedArray(range(length + 3));
    list.shrinkToFit();
    range(3).forEach(() => list[remove]());
    return list;
  }

  test('moves its longer side if it is short', () => {
    const list = lopsided(8);
    expect(callsOf(list, '$recentre', () => list.insert(near(8), 0))).toEqual([]);
    expect(list[`${other}Slack`]).toBe(2);
  });

  test('makes slack if it is long, so that the next insert is cheap', () => {
    const list = lopsided(1000);
    list.insert(near(1000), 0);
    expect(list[`${side}Slack`]).toBeGreaterThan(3);
  });

  test('leaves reserved slack to its own end', () => {
    const list = lopsided(8);
    list[reserve](3);
    list.insert(near(8), 0);
    expect(list[`${other}Slack`]).toBeGreaterThanOrEqual(3);
  });
});
