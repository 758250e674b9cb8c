import { Deque } from '@growable/deque';
import { bufferLayouts, countWork, describeConformance, range } from '@growable/testing';

const create = (items, options) => new Deque(items, options);

describeConformance({ name: 'Deque', create, layouts: bufferLayouts(create) });

// Measured, not imported, since this file also runs on the build.
const probe = Deque.of(0);
probe.$goIntoPages();
const PAGE_SIZE = probe.$pages.table[probe.$pages.first].length;

// Small lists in pages, with a page boundary at every place among their items.
describeConformance({
  name: 'Deque in pages',
  managesStorage: false,
  create: (items) => inPages(items, PAGE_SIZE - 2),
  layouts: (items) =>
    range(items.length + 1).map((before) => () => inPages(items, PAGE_SIZE - before)),
});

function inPages(items, slot) {
  const deque = new Deque();
  deque.$goIntoPages();
  deque.$place(deque.$head + (slot % PAGE_SIZE), 0);
  deque.pushAll(items);
  return deque;
}

test('peeks at both ends', () => {
  const deque = Deque.of(1, 2, 3);
  deque.unshift(0);
  expect([deque.peekFront(), deque.peekBack(), deque.length]).toEqual([0, 3, 4]);
  deque.clear();
  expect([deque.peekFront(), deque.peekBack()]).toEqual([undefined, undefined]);
});

test('an empty typed deque has nothing to peek at, whatever its slots hold', () => {
  const deque = Deque.typed(Uint8Array, [1, 2, 3]);
  deque.removeRange(1, 3);
  deque.shift();
  expect([deque.peekFront(), deque.peekBack()]).toEqual([undefined, undefined]);
});

test('an edit in the middle moves the shorter side', () => {
  const deque = new Deque(range(1000), { capacity: 2000 });
  expect(countWork(deque, () => deque.insert(300, 0)).moves).toBe(300);
  expect(countWork(deque, () => deque.removeAt(700)).moves).toBe(300);
});

test.each([7, -7, 993, -993])('rotate(%i) of 1,000 moves 7 items', (steps) => {
  const deque = new Deque(range(1000), { capacity: 2000 });
  expect(countWork(deque, () => deque.rotate(steps)).moves).toBe(7);
});
