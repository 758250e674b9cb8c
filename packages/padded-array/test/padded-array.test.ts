import { PaddedArray } from '@growable/padded-array';
import { bufferLayouts, countWork, describeConformance, range } from '@growable/testing';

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
  expect(countWork(list, () => list.insert(10, 0)).moves).toBe(10);
  expect(countWork(list, () => list.removeAt(990)).moves).toBe(10);
});

test.each(['reserveFront', 'reserveBack'])('%s refuses a bad count', (method) => {
  const list = PaddedArray.of(1, 2);
  for (const count of [-1, 0.5, NaN, undefined]) {
    expect(() => list[method](count)).toThrow(`PaddedArray.${method}: count ${count} `);
  }
  expect(() => list[method](2 ** 26 - 1)).toThrow('would pass the limit');
  expect(list.toArray()).toEqual([1, 2]);
});
