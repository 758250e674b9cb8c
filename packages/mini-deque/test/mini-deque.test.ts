import { inspect } from 'node:util';
import { Deque } from '@growable/deque';
import { MiniDeque } from '@growable/mini-deque';
import { attempt, range, same } from '@growable/testing';
import * as chai from 'chai';
import fc from 'fast-check';

test('every member gives what it does on a Deque, wherever on the ring the items begin', () => {
  const item = fc.oneof(fc.nat(99), fc.constantFrom(undefined, null, NaN));
  const odd = fc.constantFrom(
    undefined,
    null,
    NaN,
    1.5,
    -0.5,
    '2',
    Infinity,
    -Infinity,
    2 ** 32,
    1n,
  );
  const index = fc.oneof(fc.integer({ min: -12, max: 12 }), odd);
  const call = (name, args = fc.constant([])) => args.map((all) => (queue) => queue[name](...all));
  const uses = fc.oneof(
    ...['push', 'unshift'].flatMap((name) => [
      call(name, fc.tuple(item)),
      call(name, fc.array(item)),
    ]),
    ...['pop', 'shift', 'peekFront', 'peekBack', 'toArray', 'toJSON', 'clear'].map((name) =>
      call(name),
    ),
    call('at', fc.tuple(index)),
    call('remove', fc.tuple(fc.oneof(item, fc.constant(-0)))),
    fc.nat().map((at) => (queue) => queue.remove(queue.at(at % queue.length))),
    index.map((length) => (queue) => (queue.length = length)),
  );
  const start = fc.nat(3);
  const property = fc.property(
    fc.array(item),
    start,
    fc.array(uses, { size: 'medium' }),
    (items, position, steps) => {
      const mini = Object.assign(new MiniDeque(), { $head: position, $tail: position });
      const deque = new Deque(items);
      mini.push(...items);
      for (const use of steps) {
        same(
          attempt(() => use(mini)),
          attempt(() => use(deque)),
        );
        same([mini.length, ...mini], [deque.length, ...deque]);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('it takes any iterable, and is an array in JSON', () => {
  expect(JSON.stringify([new MiniDeque('ab'), new MiniDeque(new Set([1])), new MiniDeque()])).toBe(
    '[["a","b"],[1],[]]',
  );
});

test("a loop sees edits, as an Array's does", () => {
  const seenIn = (queue) => {
    const seen = [];
    for (const item of queue) if (seen.push(item) < 9) queue[item % 3 ? 'push' : 'shift'](item + 4);
    return seen;
  };
  expect(seenIn(new MiniDeque([1, 2, 3]))).toEqual(seenIn([1, 2, 3]));
});

test.each([
  [() => new MiniDeque([], { maxLength: 3 }), 'takes no options'],
  [() => new MiniDeque([1]).remove(0, 1), 'takes no count'],
  [() => new MiniDeque([1])[0], 'use at()'],
  [() => Buffer.from(new MiniDeque([1])), 'no brackets'],
  [() => Array.prototype.shift.call(new MiniDeque([1])), 'no brackets'],
  [() => new MiniDeque(5), 'not iterable'],
  [() => (new MiniDeque([1]).length = 2), 'MiniDeque.length: 2 is not an integer in 0..1'],
  [() => structuredClone(new MiniDeque([1])), 'toArray()'],
  [() => Deque.from({ ...new MiniDeque([1]) }), 'toArray()'],
])('%s is refused', (use, message) => {
  expect(use).toThrow(message);
});

test.each([3, 4])('a frozen queue of %i refuses every edit, and stays as it is', (length) => {
  const queue = Object.freeze(new MiniDeque(range(length)));
  for (const name of ['push', 'unshift', 'pop', 'shift', 'clear']) {
    expect(() => queue[name](9)).toThrow(TypeError);
  }
  for (const item of range(length)) expect(() => queue.remove(item)).toThrow(TypeError);
  expect([...queue]).toEqual(range(length));
});

test.each(['pop', 'shift'])('%s releases its item, and memory follows the length', (remove) => {
  const queue = new MiniDeque();
  const resize = jest.spyOn(queue, '$resize');
  for (const item of range(100_000)) {
    queue[item % 2 ? 'push' : 'unshift'](item);
    same(queue.$ring.length <= 2.5 * queue.length + 64, true);
  }
  while (queue.length > 3) {
    queue[remove]();
    same(queue.$ring.length <= 8 * queue.length + 4096, true);
  }
  expect(queue.$ring.filter((slot) => slot !== undefined)).toHaveLength(3);
  expect(resize.mock.calls.reduce((slots, [size]) => slots + size, 0)).toBeLessThan(5 * 100_000);
  queue.clear();
  expect(queue.$ring.length).toBeLessThanOrEqual(64);
});

test('a short queue that fills and empties allocates only once', () => {
  const queue = new MiniDeque(range(1000));
  const { $ring: ring } = queue;
  queue.length = 0;
  queue.push(...range(1000));
  expect(queue.$ring).toBe(ring);
});

test('past the limit, nothing is added', () => {
  const queue = Object.assign(new MiniDeque(), {
    $tail: 2 ** 25 - 2,
    $mask: 2 ** 25 - 1,
    $ring: {},
  });
  expect(() => queue.push(1, 2)).toThrow('33554432 items would pass the limit of 2^25');
  expect(() => queue.unshift(1, 2)).toThrow(RangeError);
  expect(queue.push(1)).toBe(2 ** 25 - 1);
  expect(() => queue.push(1)).toThrow(RangeError);
  expect(() => queue.unshift(1)).toThrow(RangeError);
  expect(queue.length).toBe(2 ** 25 - 1);
});

test('remove moves the items on the shorter side, and releases a slot', () => {
  for (const item of range(20, 1)) {
    const queue = new MiniDeque(range(20, 1));
    const set = jest.fn(Reflect.set);
    queue.$ring = new Proxy(queue.$ring, { set });
    [item].forEach(queue.remove, queue);
    expect(set).toHaveBeenCalledTimes(Math.min(item - 1, 20 - item) + 1);
    expect(queue.$ring.filter(Boolean)).toHaveLength(19);
  }
});

test('it prints as a Deque does, even if it holds itself', () => {
  const queue = new MiniDeque([1, 2]);
  expect(inspect(queue)).toBe('MiniDeque(2) [ 1, 2 ]');
  expect(() => chai.expect(queue).to.equal(0)).toThrow('expected MiniDeque(2) [ 1, 2 ] to');
  // Node 14 gives the hook no function to print the items with.
  expect(queue[inspect.custom](2, {})).toEqual([1, 2]);
  queue.push(queue);
  expect(inspect(queue, { depth: 0 })).toBe('MiniDeque(3) [ 1, 2, MiniDeque(3) [Array] ]');
});
