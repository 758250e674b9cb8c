import { GapBuffer } from '@growable/gap-buffer';
import { countWork, countWrites, describeConformance, range } from '@growable/testing';
import { gapLayouts } from './layouts.js';

const create = (items, options) => new GapBuffer(items, options);

describeConformance({
  name: 'GapBuffer',
  create,
  layouts: gapLayouts(create),
});

test('types and deletes at the cursor', () => {
  const text = new GapBuffer('held');
  expect(text.cursor).toBe(4);
  text.moveTo(3);
  text.write('l');
  text.writeAll('o worxxl');
  text.moveTo(9);
  expect([text.deleteAfter(), text.deleteAfter(0), text.cursor]).toEqual([1, 0, 9]);
  text.moveTo(10);
  expect([text.deleteBefore(), text.cursor, text.join('')]).toEqual([1, 9, 'hello world']);
});

test('the deletes stop at the ends', () => {
  const list = GapBuffer.of(1, 2, 3, 4, 5);
  list.moveTo(2);
  expect([list.deleteBefore(9), list.deleteBefore(), list.toArray()]).toEqual([2, 0, [3, 4, 5]]);
  expect([list.deleteAfter(9), list.deleteAfter(), list.length]).toEqual([3, 0, 0]);
});

test.each([
  [6, (list) => list.push(0)],
  [7, (list) => list.push(0, 0)],
  [1, (list) => list.unshift(0)],
  [2, (list) => list.unshiftAll([0, 0])],
  [4, (list) => list.pop()],
  [0, (list) => list.shift()],
  [4, (list) => list.splice(1, 1, 0, 0, 0)],
  [3, (list) => list.removeAt(3)],
  [1, (list) => list.removeWhere((item) => item === 1)],
  [1, (list) => (list.length = 1)],
  [0, (list) => list.clear()],
  [2, (list) => list.replaceRange(3, 4, [0])],
  [2, (list) => list.removeWhere(() => false)],
  [2, (list) => list.push()],
  [2, (list) => list.rotate(1)],
  [2, (list) => list.reverse().sort().reserve(99)],
])('from 2, the cursor goes to %i after %s', (cursor, edit) => {
  for (const capacity of [0, 32]) {
    const list = new GapBuffer(range(5), { capacity });
    if (capacity === 0) list.shrinkToFit();
    list.moveTo(2);
    edit(list);
    expect(list.cursor).toBe(cursor);
  }
});

test('an edit costs its distance from the last, and reading does not move the gap', () => {
  const list = new GapBuffer(range(1000), { capacity: 2000 });
  list.insert(500, 0);
  list.get(0);
  list.indexOf(-1);
  list.toArray();
  list.moveTo(0);
  expect(countWork(list, () => list.insert(501, 0)).moves).toBe(0);
  expect(countWork(list, () => list.insert(512, 0)).moves).toBe(10);
});

test('two writers who take turns get a gap each', () => {
  const list = new GapBuffer(range(10_000), { capacity: 20_000 });
  const takeTurns = () => {
    for (const step of range(100)) {
      list.insert(3000 + step, 0);
      list.insert(6001 + 2 * step, 0);
    }
  };
  // Dragging one gap between them would move 600,000 items.
  expect(countWork(list, takeTurns).moves).toBeLessThan(10_000);
});

test('edits in the middle and at the back, in turn, get a gap each', () => {
  const list = new GapBuffer(range(10_000), { capacity: 20_000 });
  const takeTurns = () => range(100).forEach(() => list.push(list.removeAt(5000)));
  // Dragging one gap between them would move a million items.
  expect(countWork(list, takeTurns).moves).toBeLessThan(10_000);
});

test.each([3, 997])('the gap takes the shorter way round to index %i', (index) => {
  const list = new GapBuffer(range(1000), { capacity: 2000 });
  expect(countWrites(list, () => list.insert(index, 0))).toBe(3 + 1);
});

test.each([100, 900])('two gaps join across the fewer items, after a jump to %i', (index) => {
  const list = new GapBuffer(range(1000), { capacity: 1100 });
  list.insert(index, 0);
  // More than the nearer gap holds, so the other must join it.
  const { moves } = countWork(list, () => list.writeAll(range(70)));
  expect(moves - 70).toBe(index === 100 ? 101 : 100);
});

test.each(['push', 'pop'])('%s brings the gap back within the same buffer', (method) => {
  const list = new GapBuffer(range(1000), { capacity: 2000 });
  list.insert(990, 0);
  expect(countWrites(list, () => list[method](0))).toBe(method === 'push' ? 10 + 1 : 10);
  expect(list.capacity).toBe(2000);
});

test('bad arguments are named and change nothing', () => {
  const list = GapBuffer.of(1, 2);
  expect(() => list.moveTo(3)).toThrow('GapBuffer.moveTo: index 3 is outside 0..2');
  expect(() => list.deleteBefore(-1)).toThrow('GapBuffer.deleteBefore: count -1 ');
  expect(() => list.deleteAfter(0.5)).toThrow('GapBuffer.deleteAfter: count 0.5 ');
  expect(() => list.writeAll(7)).toThrow('GapBuffer.writeAll: 7 is not iterable');
  expect([list.toArray(), list.cursor]).toEqual([[1, 2], 2]);
});

test('going back to the place before a long jump slides nothing', () => {
  const list = new GapBuffer(range(10_000), { capacity: 20_000 });
  for (const index of [99, 5000, 100, 5002]) list.insert(index, 0);
  expect(countWork(list, () => list.insert(101, 0)).moves).toBeLessThan(10);
});

test('reserved room is used to its last slot, wherever the edits are', () => {
  const list = new GapBuffer([], { capacity: 20_000 });
  const work = countWork(list, () => {
    while (list.length < 20_000) list.insert(list.length % 3 ? list.length : list.length >> 1, 0);
  });
  expect(work.allocations).toBe(0);
});

test('a gap that was parked far away does not spoil two places that are near each other', () => {
  const list = new GapBuffer(range(20_000), { capacity: 60_000 });
  for (const index of [10_000, 5000]) list.insert(index, 0);
  const { moves } = countWork(list, () => {
    range(5000).forEach(() => (list.push(0), list.insert(500, 0)));
  });
  expect(moves).toBeLessThan(10 * list.length);
});
