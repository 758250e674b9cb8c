// Edits of one item in a short list, which take a path of their own.

import { callsOf, countWork, countWrites, range, same, seededRandom } from '@growable/testing';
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
    const list = List.of(1, 2, 3, 4);
    expect(list.splice({ valueOf: () => (list.length = 1) + 2 }, ...rest)).toEqual([]);
    expect(list.toArray()).toEqual([1, ...rest.slice(1)]);
  });
});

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

test('a PaddedArray leaves reserved slack to its own end', () => {
  const list = new PaddedArray(range(8));
  list.reserveBack(3);
  list.insert(1, 0);
  expect(list.backSlack).toBeGreaterThanOrEqual(3);
});
