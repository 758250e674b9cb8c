import { PaddedArray } from '@growable/padded-array';
import { bufferLayouts, countWork, describeConformance, range, withLimit } from '@growable/testing';

const create = (items, options) => new PaddedArray(items, options);
const repeat = (count, action) => () => range(count).forEach(action);

describeConformance({ name: 'PaddedArray', create, layouts: bufferLayouts(create) });

test.each([0, 1, 1000])(
  'with %i items, reserved slack on both sides takes adds with no move',
  (length) => {
    for (const order of [
      ['reserveFront', 'reserveBack'],
      ['reserveBack', 'reserveFront'],
    ]) {
      const list = new PaddedArray(range(length));
      for (const method of order) list[method](9000);
      expect(Math.min(list.frontSlack, list.backSlack)).toBeGreaterThanOrEqual(9000);
      const work = countWork(
        list,
        repeat(9000, () => list.push(0) + list.unshift(0)),
      );
      expect(work).toMatchObject({ moves: 0, allocations: 0 });
      expect(list.frontSlack + list.length + list.backSlack).toBe(list.capacity);
    }
  },
);

test('an empty list prepends many items into its front slack, and leaves the back alone', () => {
  const list = new PaddedArray();
  list.reserveFront(100);
  list.reserveBack(100);
  const { frontSlack, backSlack } = list;
  list.unshiftAll(range(60));
  expect([list.frontSlack, list.backSlack]).toEqual([frontSlack - 60, backSlack]);
});

test('reserved front slack outlasts whatever happens at the back', () => {
  const list = new PaddedArray();
  list.reserveFront(20_000);
  const edits = [
    () => list.push(1),
    () => list.pushAll(range(100_000)),
    () => list.reserve(150_000),
    repeat(200_000, () => list.push(1)),
    () => (list.length = 3),
  ];
  for (const edit of edits) {
    edit();
    expect(list.frontSlack).toBeGreaterThanOrEqual(20_000);
  }
  list.shrinkToFit();
  expect([list.frontSlack, list.backSlack, list.toArray()]).toEqual([0, 0, [1, 0, 1]]);
});

test.each([
  ['pop', (list) => list.pop()],
  ['shift', (list) => list.shift()],
  ['removeRange at the front', (list) => list.removeRange(0, 100)],
  ['removeRange at the back', (list) => (list.length -= 100)],
])('reserved slack on both sides outlasts shrinking by %s', (_name, remove) => {
  const list = new PaddedArray(range(100_000));
  list.reserveFront(9000);
  list.reserveBack(7000);
  let [front, back] = [Infinity, Infinity];
  while (list.length > 0) {
    remove(list);
    [front, back] = [Math.min(front, list.frontSlack), Math.min(back, list.backSlack)];
  }
  expect(front).toBeGreaterThanOrEqual(9000);
  expect(back).toBeGreaterThanOrEqual(7000);
  expect(list.capacity).toBeLessThan(25_000);
});

test('reserving slack that is there moves nothing', () => {
  const list = new PaddedArray(range(100), { capacity: 300 });
  list.removeRange(0, 60);
  const work = countWork(list, () => [list.reserveFront(list.frontSlack), list.reserveFront(1)]);
  expect([work.moves, list.frontSlack]).toEqual([0, 60]);
});

test('near the limit, reserved slack gives way to items', () => {
  const list = PaddedArray.of(1);
  withLimit(list, 100, () => {
    list.reserveFront(90);
    range(99).forEach((item) => list.push(item));
  });
  expect([list.toArray(), list.capacity]).toEqual([[1, ...range(99)], 100]);
});

test('near the limit, a new reservation takes room from the other side', () => {
  const list = new PaddedArray(range(5));
  withLimit(list, 100, () => {
    list.reserveFront(90);
    list.reserveBack(50);
  });
  expect([list.frontSlack, list.toArray(), list.backSlack]).toEqual([45, range(5), 50]);
});

test('a short queue takes room to drift in, and a list that only grows takes none', () => {
  const queue = new PaddedArray(range(10));
  const work = countWork(
    queue,
    repeat(1000, () => queue.push(queue.shift())),
  );
  expect(work.moves).toBeLessThan(1000 / 2);

  const stack = new PaddedArray();
  range(100).forEach((item) => stack.push(item));
  expect(stack.capacity).toBeLessThan(150);
});

test('a little reserved slack does not stop a large list from shrinking', () => {
  const list = new PaddedArray(range(100_000));
  list.reserveFront(4);
  list.length = 1;
  expect(list.capacity).toBeLessThan(5000);
});

test.each(['push', 'unshift'])('reserved capacity takes that many calls of %s', (method) => {
  const list = new PaddedArray([], { capacity: 1000 });
  expect(
    countWork(
      list,
      repeat(1000, () => list[method](0)),
    ),
  ).toMatchObject({ moves: 0, allocations: 0 });
});

test('recentres in place when enough room is free, and grows otherwise', () => {
  const roomy = new PaddedArray(range(100), { capacity: 200 });
  expect(countWork(roomy, () => roomy.unshift(0))).toMatchObject({ moves: 100, allocations: 0 });
  expect([roomy.frontSlack, roomy.backSlack]).toEqual([50, 49]);

  const tight = new PaddedArray(range(100), { capacity: 110 });
  expect(countWork(tight, () => tight.unshift(0))).toMatchObject({ moves: 100, allocations: 1 });
});

test('an edit in the middle moves the shorter side', () => {
  const list = new PaddedArray(range(1000));
  list.reserveFront(5);
  list.reserveBack(5);
  expect(countWork(list, () => list.insert(300, 0)).moves).toBe(300);
  expect(countWork(list, () => list.removeAt(700)).moves).toBe(300);
});

test.each(['reserveFront', 'reserveBack'])('%s refuses a bad count', (method) => {
  const list = PaddedArray.of(1, 2);
  for (const count of [-1, 0.5, NaN, undefined]) {
    expect(() => list[method](count)).toThrow(`PaddedArray.${method}: count ${count} `);
  }
  expect(() => list[method](2 ** 26 - 1)).toThrow('would pass the limit');
  expect(list.toArray()).toEqual([1, 2]);
});

test('a draining queue shrinks with no allocation', () => {
  const list = create(range(60_000));
  const work = countWork(list, () => range(60_000).forEach(() => list.shift()));
  expect(list.capacity).toBeLessThan(10_000);
  expect(work.allocations).toBeLessThanOrEqual(1);
});
