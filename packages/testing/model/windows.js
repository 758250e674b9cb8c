// Deques whose `maxLength` keeps changing. The model is an Array with a `maxLength` of its own, and
// each side has a log of what it has evicted since the last audit.

import { CALLS } from './lists.js';
import { areSame, REFUSED } from './steps.js';

const evictFront = (array) =>
  array.evicted.push(...array.splice(0, array.length - array.maxLength));
const evictBack = (array) => array.evicted.push(...array.splice(array.maxLength).reverse());

const EVICTING = {
  push: evictFront,
  pushAll: evictFront,
  unshift: evictBack,
  unshiftAll: evictBack,
};

/** How much longer each of the other calls makes a list, if it may. */
const GROWTH = {
  insert: () => 1,
  insertAll: (_array, _start, items) => items.length,
  replaceRange: (_array, start, end, items) => items.length - (end - start),
  splice: (_array, _start, count = 0, ...items) => items.length - count,
  'write brackets': (array, index) => Number(index === array.length),
};

/** A list's call, which in a window evicts or is refused. */
function bounded([name, argumentsFor, onArray, onList]) {
  function onModel(array, ...args) {
    if (array.length + (GROWTH[name]?.(array, ...args) ?? 0) > array.maxLength) return REFUSED;
    const result = onArray ? onArray(array, ...args) : array[name](...args);
    if (!Object.hasOwn(EVICTING, name)) return result;
    EVICTING[name](array);
    return result === undefined ? undefined : array.length;
  }
  return [name, argumentsFor, onModel, onList];
}

/** With no bound, a plain deque may go into pages, which the next bound takes it out of. */
const MAX_LENGTHS = [0, 1, 7, 16, 100, 1000, 3000, Infinity, Infinity];

const RESIZE = [
  'set maxLength',
  ({ value }) => [MAX_LENGTHS[value % MAX_LENGTHS.length]],
  (array, maxLength) => void evictFront(Object.assign(array, { maxLength })),
  (deque, maxLength) => void (deque.maxLength = maxLength),
];

// A borrowed method is many calls, and so may be refused halfway.
const boundedAll = (calls) => calls.filter(([name]) => name !== 'borrow splice').map(bounded);

export function windowSubject(subject) {
  const { adding, removing, other, rare } = CALLS;
  let evicted;
  return {
    ...subject,
    name: `a window of ${subject.name}`,
    open() {
      evicted = [];
      const deque = subject.create({ maxLength: 100, onEvict: (item) => evicted.push(item) });
      return [deque, Object.assign([], { maxLength: 100, evicted: [] })];
    },
    calls: {
      adding: boundedAll(adding),
      removing: boundedAll(removing),
      other: boundedAll(other),
      rare: boundedAll(rare).flatMap((call) => [call, RESIZE]),
    },
    audit: (deque, array) =>
      areSame(evicted.splice(0), array.evicted.splice(0))
        ? subject.audit(deque)
        : 'evicted the wrong items',
  };
}
