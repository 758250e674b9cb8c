import { Deque } from '@growable/deque';
import {
  countWork,
  effect,
  reactive,
  isCollected,
  range,
  same,
  storageMethodsOf,
} from '@growable/testing';
import { PAGE_SIZE as PAGE } from '../src/pages.js';

/** A deque in pages, whose first item is at `slot` of its page. */
function paged(items, slot = 0) {
  const deque = new Deque([0]);
  deque.pushAll(range(3 * PAGE));
  deque.removeRange(0, slot);
  deque.length = 0;
  for (const item of items) deque.push(item);
  expect(deque.$pages).toBeDefined();
  return deque;
}

/** Everything that the pages hold, in use or spare. */
const slotsOf = ({ $pages }) => [...$pages.table, ...$pages.spares].flat();

test('a long ring goes into pages when it must grow, and comes out by reserve or shrinkToFit', () => {
  const deque = new Deque(range(8 * PAGE));
  const isPaged = () => deque.$pages !== undefined;
  const steps = [
    () => 0,
    () => deque.push(0),
    () => deque.shrinkToFit(),
    () => deque.unshift(0),
    () => deque.reserve(20 * PAGE),
  ];
  expect(steps.map((step) => (step(), isPaged()))).toEqual([false, true, false, true, false]);
  same([deque.toArray(), deque.capacity], [[0, ...range(8 * PAGE), 0], 20 * PAGE]);
});

test('a typed deque stays one ring', () => {
  const deque = Deque.typed(Int32Array, range(10_000));
  for (const item of range(10_000)) deque.unshift(item);
  expect(deque.segments()).toHaveLength(2);
});

test.each(['push', 'unshift'])(
  'growing by %s copies nothing, and allocates a page at a time',
  (method) => {
    const deque = paged(range(3000));
    const work = countWork(deque, () => range(100 * PAGE).forEach((item) => deque[method](item)));
    expect(work.moves).toBe(0);
    expect(work.allocations).toBeLessThanOrEqual(100);
    expect(work.slotsAllocated).toBe(work.allocations * PAGE);
  },
);

test.each([
  ['push', 'shift'],
  ['unshift', 'pop'],
])('a steady queue by %s and %s reuses its pages, and keeps its table small', (add, remove) => {
  const deque = paged(range(3000));
  const cycle = () => range(150_000).forEach(() => deque[add](deque[remove]()));
  cycle();
  expect(countWork(deque, cycle)).toMatchObject({ moves: 0, allocations: 0 });
  same(deque.toArray(), range(3000));
  expect(deque.$pages.table.length).toBeLessThan(100);
});

test.each(['pushAll', 'unshiftAll'])(
  'the tables made while growing by %s have O(1) places for each page, and hold them all',
  (method) => {
    const deque = paged(range(3000));
    const page = range(PAGE);
    const tables = new Map();
    for (const step of range(400)) {
      deque[method](page);
      const { table, first, end } = deque.$pages;
      if (!tables.has(table)) tables.set(table, table.length);
      same(first >= 0 && end <= tables.get(table), true, step);
    }
    expect([...tables.values()].reduce((sum, places) => sum + places)).toBeLessThan(20 * 400);
  },
);

test('an emptied deque lets go of its large table', () => {
  const deque = paged(range(500 * PAGE));
  deque.length = 1;
  expect(deque.$pages.table.length).toBeLessThan(100);
});

test('an edit that slides thousands of pages does not overflow the stack', () => {
  const deque = Deque.of(0);
  deque.resize(12_000 * PAGE, 0);
  deque.insert(6000 * PAGE, 1);
  expect([deque.indexOf(1), deque.indexOf(undefined)]).toEqual([6000 * PAGE, -1]);
});

test('an edit in the middle moves the shorter side, and rotate the smaller part', () => {
  const deque = paged(range(5000), 5);
  expect(countWork(deque, () => deque.insert(1500, 0)).moves).toBe(1500);
  expect(countWork(deque, () => deque.removeAt(4990)).moves).toBe(10);
  expect(countWork(deque, () => deque.rotate(4993)).moves).toBe(7);
  expect(countWork(deque, () => deque.rotate(7)).moves).toBe(7);
});

test.each([0, 1, PAGE - 1])(
  'edits around every page boundary agree with Array, from slot %i',
  (slot) => {
    const length = 3 * PAGE;
    const places = range(4).flatMap((page) => [-1, 0, 1].map((step) => page * PAGE - slot + step));
    let cases = 0;
    for (const start of places.filter((place) => place >= 0 && place <= length)) {
      for (const [removed, added] of [
        [0, 1],
        [1, 0],
        [2, 19],
        [19, 2],
        [0, PAGE],
        [PAGE + 1, 0],
      ]) {
        const array = range(length, 1);
        const deque = paged(array, slot);
        const args = [start, removed, ...range(added, -9999)];
        same(deque.splice(...args), array.splice(...args), args);
        deque.rotate(-start);
        array.push(...array.splice(0, start % array.length));
        same(deque.toArray(), array, args);
        same(
          slotsOf(deque).filter((item) => item !== undefined),
          array,
          args,
        );
        cases++;
      }
    }
    expect(cases).toBeGreaterThanOrEqual(54);
  },
);

test('a deque that is given a window leaves its pages, and may return once it is unbounded', () => {
  const deque = paged(range(5000));
  deque.maxLength = 1e6;
  deque.pushAll(range(5000, 5000));
  expect(deque.$pages).toBeUndefined();
  deque.maxLength = Infinity;
  deque.pushAll(range(10_000, 10_000));
  expect(deque.$pages).toBeDefined();
  same(deque.toArray(), range(20_000));
});

test('items that leave by any way are released', async () => {
  const deque = paged(
    range(4000).map(() => ({})),
    7,
  );
  const refs = deque.map((item) => new WeakRef(item));
  range(1100).forEach(() => void [deque.shift(), deque.pop()]);
  deque.removeRange(1, 1799);
  const collected = await isCollected(refs, 3998);
  expect([collected.filter(Boolean).length, deque.length]).toEqual([3998, 2]);
});

test('reserved room stays as spare pages', () => {
  const deque = new Deque([], { capacity: 5000 });
  for (const item of range(20_000)) deque.push(item);
  deque.reserve(6000);
  expect(countWork(deque, () => range(20_000).forEach(() => deque.shift())).moves).toBe(0);
  expect(deque.capacity).toBeGreaterThanOrEqual(6000);
  expect(deque.capacity).toBeLessThan(6000 + 2 * PAGE);
  expect(countWork(deque, () => deque.pushAll(range(5000))).allocations).toBe(0);
});

test('a page that cannot be allocated changes nothing', () => {
  const deque = paged(range(4 * PAGE));
  const failing = jest.spyOn(storageMethodsOf(deque), 'allocate').mockImplementation(() => {
    throw new RangeError('no memory');
  });
  try {
    for (const edit of [
      () => deque.push(0),
      () => deque.unshift(0),
      () => deque.insert(9, 0),
      () => deque.rotate(9),
    ]) {
      expect(edit).toThrow('no memory');
    }
  } finally {
    failing.mockRestore();
  }
  same(deque.toArray(), range(4 * PAGE));
});

test('a Vue effect may read a deque that is going into pages, getting a new table, or coming out', () => {
  const deque = reactive(new Deque(range(2 * PAGE)));
  let seen;
  effect(() => (seen = [deque.at(0), deque.at(-1), deque.length]));
  deque.push(1);
  deque.resize(20 * PAGE, 7);
  expect(seen).toEqual([0, 7, 20 * PAGE]);
  deque.shrinkToFit();
  expect(seen).toEqual([0, 7, 20 * PAGE]);
});

test('growing at the front allocates no more than it adds', () => {
  const deque = paged(range(4 * PAGE));
  expect(countWork(deque, () => deque.unshiftAll(range(3 * PAGE))).slotsAllocated).toBe(3 * PAGE);
});

test('a window stays one ring, as does a deque with room', () => {
  for (const options of [{ maxLength: 9 * PAGE }, { capacity: 4 * PAGE + 1 }]) {
    const deque = new Deque(range(4 * PAGE), options);
    deque.insert(9, 0);
    expect(deque.$pages).toBeUndefined();
  }
});
