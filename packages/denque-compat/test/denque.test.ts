import Compat from '@growable/denque-compat';
import { listEquality } from '@growable/list';
import { attempt, range, same } from '@growable/testing';
import Denque from 'denque';
import fc from 'fast-check';

const item = fc.oneof(fc.nat(99), fc.constantFrom(undefined, null));
const oddIndex = fc.constantFrom(undefined, null, 1.5, NaN, '1', Infinity, 2 ** 31, -0);
const index = fc.oneof({ arbitrary: fc.integer({ min: -14, max: 14 }), weight: 5 }, oddIndex);
const count = fc.oneof(
  { arbitrary: fc.nat(8), weight: 4 },
  fc.constantFrom(undefined, null, NaN, -1),
);
const call = (method, ...args) => fc.tuple(fc.constant(method), fc.tuple(...args));

const calls = fc.oneof(
  ...[
    'pop',
    'shift',
    'peek',
    'peekFront',
    'peekBack',
    'size',
    'isEmpty',
    'toArray',
    'push',
    'unshift',
  ].map((method) => call(method)),
  ...['push', 'unshift'].map((method) => call(method, item)),
  ...['peekAt', 'get', 'removeOne', 'remove', 'splice'].map((method) => call(method, index)),
  ...['remove', 'splice'].map((method) => call(method, index, count)),
  call('splice', index, count, item),
  call('splice', index, count, item, item, item),
  fc.oneof({ arbitrary: call('size'), weight: 5 }, call('clear')),
);

/** The same request, spelled so as to miss the faults that the README lists. */
function avoidingFaults(method, args, length) {
  let [at, howMany] = args;
  if (!['removeOne', 'remove', 'splice'].includes(method) || !Number.isInteger(at)) return args;
  if (at < 0) at = at < -length ? length + 1 : at + length;
  if (args.length <= 2) return [at, howMany];
  if (howMany < 0) howMany = null;
  else if (howMany !== null && length > 0) {
    howMany = Math.min(Number.isNaN(Number(howMany)) ? 1 : howMany, Math.max(length - at, 0));
  }
  return [at, howMany, ...args.slice(2)];
}

test('does what denque does', () => {
  const capacity = fc.oneof(fc.constant(undefined), fc.nat(9), fc.constantFrom(2.5, '3', NaN));
  const initial = fc.oneof(fc.array(item, { maxLength: 12 }), fc.constantFrom(null, undefined, 16));
  const property = fc.property(
    initial,
    capacity,
    fc.array(calls, { size: 'medium' }),
    (array, limit, steps) => {
      const options = limit === undefined ? undefined : { capacity: limit };
      const ours = new Compat(array, options);
      same(ours.toArray(), [...new Denque(array, options).toArray()]);
      for (const [method, args] of steps) {
        // On a queue that began above its capacity, these two of denque's drop items erratically.
        if (['remove', 'splice'].includes(method) && limit && ours.length > limit) continue;
        // A fresh denque for each step, since some of its faults need a ring that has wrapped.
        const theirs = new Denque(ours.toArray(), options);
        const context = { method, args, before: ours.toArray(), limit };
        const expected = attempt(() =>
          theirs[method](...avoidingFaults(method, args, theirs.length)),
        );
        same(
          attempt(() => ours[method](...args)),
          expected,
          context,
        );
        same([ours.toArray(), ours.length], [[...theirs.toArray()], theirs.length], context);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test.each([
  ['removeOne', [-1], 5, [1, 2, 3, 4]],
  ['remove', [-2, 2], [4, 5], [1, 2, 3]],
  ['remove', [1, 1.5], [2], [1, 3, 4, 5]],
  ['remove', [0, '2'], [1, 2], [3, 4, 5]],
  ['splice', [-6, 1], undefined, [1, 2, 3, 4, 5]],
  ['splice', [-6, 0, 9], undefined, [1, 2, 3, 4, 5]],
  ['splice', [4, 5, 9], [5], [1, 2, 3, 4, 9]],
  ['splice', [5, 1, 9], [], [1, 2, 3, 4, 5, 9]],
  ['splice', [4, undefined, 9], [5], [1, 2, 3, 4, 9]],
  ['splice', [4, -1, 9], undefined, [1, 2, 3, 4, 9, 5]],
])('%s(%j) is right where denque is not', (method, args, returned, left) => {
  const outcome = (Queue) => {
    const queue = new Queue(range(5, 1));
    return [attempt(() => queue[method](...args)), queue.toArray()];
  };
  expect(outcome(Compat)).toEqual([{ returned }, left]);
  expect(outcome(Denque)).not.toEqual(outcome(Compat));
});

test('splice on a queue that began above its capacity drops no more than it adds', () => {
  const queue = new Compat(range(5, 1), { capacity: 1 });
  expect([queue.splice(1, 2, 7, 8, 9), [...queue]]).toEqual([
    [2, 3],
    [1, 7, 8, 9, 4],
  ]);
});

test('an edit across the wrap, and a count without end', () => {
  const queue = new Compat();
  for (const value of range(4)) queue.push(value);
  while (!queue.isEmpty()) queue.shift();
  for (const value of range(5, 1)) queue.push(value);
  expect([queue.splice(1, 2), [...queue]]).toEqual([
    [2, 3],
    [1, 4, 5],
  ]);
  expect([queue.remove(1, Infinity), [...queue]]).toEqual([[4, 5], [1]]);
});

test.each([Denque, Compat])('a subclass of stand-in or original %# may use any names', (Queue) => {
  class Jobs extends Queue {
    capacity = 2;
    items = 'mine';
    positionOf = null;
  }
  const jobs = new Jobs();
  for (const job of [1, 2, 3]) jobs.push(job);
  expect([jobs.toArray(), jobs.get(-1), jobs.items]).toEqual([[1, 2, 3], 3, 'mine']);
});

test.each([Denque, Compat])('and its own shift and pop see evictions, %#', (Queue) => {
  const evicted = [];
  class Watched extends Queue {
    shift() {
      return evicted.push(super.shift());
    }
    pop() {
      return evicted.push(super.pop());
    }
  }
  const queue = new Watched([1, 2], { capacity: 2 });
  expect([queue.push(3), queue.unshift(0), evicted]).toEqual([2, 2, [1, 3]]);
});

test.each([
  (queue) => queue.push(3, 4),
  (queue) => queue.unshift(3, 4),
  ...['push', 'unshift', 'pop', 'shift', 'clear', 'removeOne', 'remove', 'splice'].map(
    (name) => (queue) => Object.freeze(queue)[name](0),
  ),
])('%s is a TypeError, and changes nothing', (use) => {
  const queue = new Compat([1, 2]);
  expect(() => use(queue)).toThrow(TypeError);
  expect(queue.toArray()).toEqual([1, 2]);
});

test.each([
  (Queue) => new Queue([1, 2, 3]).removeOne(1, 2),
  (Queue) => new Queue([1, 2, 3]).remove(0, 1, 'ignored'),
  (Queue) => new Queue([1], { maxLength: 3, capacity: 2n }).push(2),
  (Queue) => new Queue([1], 3).toArray(),
  (Queue) => new Queue({ capacity: 3 }).toArray(),
  (Queue) => new Queue(Math.min).toArray(),
  (Queue) => [new Queue([1])[0], Object.assign(new Queue([1]), { 0: 'own' })[0]],
])('%s loses no item in denque, and so gives the same', (use) => {
  expect(use(Compat)).toEqual(use(Denque));
});

test('listEquality compares it by its items', () => {
  const turned = new Compat([0, 1]);
  turned.shift();
  expect([[1], [2]].map((items) => listEquality(turned, new Compat(items)))).toEqual([true, false]);
});

test("it takes any iterable, and an array's forEach", () => {
  const queue = new Compat(new Set([1]));
  [2, 3].forEach(queue.push, queue);
  expect(JSON.stringify([new Compat(queue), new Compat('ab')])).toBe('[[1,2,3],["a","b"]]');
  expect(() => structuredClone(queue)).toThrow('toArray()');
});

test('a loop skips nothing when the capacity evicts', () => {
  const queue = new Compat([1, 2, 3], { capacity: 3 });
  const seen = [];
  for (const item of queue) if (seen.push(item) < 3) queue.push(item + 3);
  expect(seen).toEqual([1, 2, 3, 4, 5]);
});

test('it is a class, as its README says', () => {
  expect(() => Compat.call({})).toThrow("without 'new'");
});
