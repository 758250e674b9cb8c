import { inspect, isDeepStrictEqual } from 'node:util';

export function range(count, first = 0) {
  return Array.from({ length: count }, (_, index) => first + index);
}

export { seededRandom } from '../model/index.js';

/** `expect(actual).toStrictEqual(expected)`, fast enough to call a million times. */
export function same(actual, expected, context?) {
  if (isDeepStrictEqual(actual, expected)) return;
  throw new Error(`${inspect(context)}\n expected ${inspect(expected)}\n got ${inspect(actual)}`);
}

/** What a call returns, or the name of what it throws. */
export function attempt(call) {
  try {
    return { returned: call() };
  } catch (error) {
    return { threw: error.name };
  }
}

/** Arguments that Array coerces rather than rejects. */
const ODD_NUMBERS = [0, -0, 1, 2, -1, -2, 1.7, -1.7, 9, -9, NaN, Infinity, -Infinity];
export const ODD_ARGUMENTS = [...ODD_NUMBERS, undefined, null, '1', true];

const isWhole = (value, min, max) => Number.isInteger(value) && value >= min && value <= max;

function strictSplice(array, start, end, items) {
  if (!isWhole(start, 0, array.length) || !isWhole(end, start, array.length)) {
    throw new RangeError();
  }
  return array.splice(start, end - start, ...items);
}

function strictIndex(array, index) {
  if (!isWhole(index, 0, array.length - 1)) throw new RangeError();
  return index;
}

/** The methods that Array lacks, in Array's terms. */
const OWN_METHODS = {
  get: (array, index) => array[strictIndex(array, index)],
  set: (array, index, item) => void (array[strictIndex(array, index)] = item),
  toArray: (array) => array.slice(),
  toJSON: (array) => array.slice(),
  insert: (array, index, item) => void strictSplice(array, index, index, [item]),
  insertAll: (array, index, items) => void strictSplice(array, index, index, items),
  replaceRange: (array, start, end, items) => void strictSplice(array, start, end, items),
  removeRange: (array, start, end) => void strictSplice(array, start, end, []),
  removeAt: (array, index) => array.splice(strictIndex(array, index), 1)[0],
  pushAll: (array, items) => void array.push(...items),
  unshiftAll: (array, items) => void array.unshift(...items),
  clear: (array) => void array.splice(0),
  shrinkToFit: () => undefined,
  reserve(_array, capacity) {
    if (!isWhole(capacity, 0, Infinity)) throw new RangeError();
  },
  remove(array, item) {
    const index = array.findIndex((other) => [other].includes(item));
    if (index !== -1) array.splice(index, 1);
    return index !== -1;
  },
  removeWhere(array, predicate) {
    const kept = array.filter((item, index) => !predicate(item, index));
    return array.splice(0, array.length, ...kept).length - kept.length;
  },
  resize(array, length, fill) {
    if (!isWhole(length, 0, Infinity)) throw new RangeError();
    while (array.length < length) array.push(fill);
    array.length = length;
  },
  rotate(array, steps) {
    if (!Number.isInteger(steps)) throw new RangeError();
    if (array.length === 0) return;
    for (let step = 0; step < steps; step++) array.unshift(array.pop());
    for (let step = 0; step > steps; step--) array.push(array.shift());
  },
};

/** Makes one call on a list and on its model, and requires the same outcome and the same items. */
export function agree(list, array, method, args) {
  const context = { method, args, before: array.slice() };
  const expected = attempt(() =>
    Object.hasOwn(OWN_METHODS, method)
      ? OWN_METHODS[method](array, ...args)
      : array[method](...args),
  );
  const actual = attempt(() => list[method](...args));
  if (expected.returned === array) same(actual.returned === list, true, context);
  else same(actual, expected, context);
  same(list.toArray(), array, context);
  same(list.length, array.length, context);
}

/** `agree` for each call, on a fresh copy of each layout of the items. Returns how many it ran. */
export function agreeInEveryLayout(subject, items, calls) {
  const layouts = subject.layouts(items);
  for (const build of layouts) {
    for (const [method, ...args] of calls) agree(build(), items.slice(), method, args);
  }
  return layouts.length * calls.length;
}
