import { GapBuffer } from '@growable/gap-buffer';
import { countWork, isCalled, range } from '@growable/testing';

/** A list with its gap at index 100. */
function editedAt100(capacity = 2000) {
  const list = new GapBuffer(range(1000), { capacity });
  list.insert(99, 0);
  list.$unpark();
  return list;
}

test('a jump of 32 items leaves half the gap behind, and one of 31 does not', () => {
  const parks = (distance) => {
    const list = editedAt100();
    return isCalled(list, '$park', () => list.insert(100 + distance, 0));
  };
  expect([parks(31), parks(32)]).toEqual([false, true]);
});

test('the parked half is left alone until the other has no slot', () => {
  const list = editedAt100(1021);
  expect(isCalled(list, '$unpark', () => list.insertAll(500, range(10)))).toBe(false);
  expect(isCalled(list, '$unpark', () => list.write(0))).toBe(true);
});

test('going back to the parked half slides nothing', () => {
  const list = editedAt100();
  list.insert(500, 0);
  expect(countWork(list, () => list.insert(100, 0)).moves).toBe(0);
});

test('the run that starts at the parked slots reaches past its first item', () => {
  const list = editedAt100();
  list.insert(500, 0);
  expect(list.$runAt(100).end).toBeGreaterThan(101);
});
