import { checkFunction, checkOrderable, orderOf, type Compare } from '@growable/core';
import { checkSequence, type Sequence } from '@growable/storage';
import { itemAt } from './sequence.js';

/** The first index whose item `isBefore` rejects, given that those it accepts come first. */
export function boundary<T>(source: Sequence<T>, isBefore: (item: T) => boolean): number {
  let low = 0;
  for (let high = source.length; low < high;) {
    const middle = low + ((high - low) >>> 1);
    if (isBefore(itemAt(source, middle))) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Throws unless `compare` is a function, or is left out and the default order takes `key`. */
export function checkOrder(caller: string, key: unknown, compare: unknown): void {
  // An empty source has nothing to compare with, and must not take such a key either.
  if (compare === undefined) checkOrderable(key);
  else checkFunction('', caller, compare);
}

/** Checks the arguments of a search, and gives the order of an item against `key`. */
export function orderAgainst<T, K>(
  caller: string,
  source: Sequence<T>,
  key: K,
  compare: Compare<T, K> | undefined,
): (item: T) => number {
  checkSequence(caller, source);
  checkOrder(caller, key, compare);
  if (compare === undefined) return (item: T): number => orderOf(item, key, undefined);
  let tie: number | undefined;
  return (item: T): number => {
    const order = orderOf(item, key, compare);
    if (order !== 1 && order !== -1) return order;
    tie ??= tieOf(source, item, key, compare as Compare<unknown>);
    if (order !== tie) return order;
    // `compare` may take an index and a value, as in `(i, v) => table[i] - v`. So a number is never
    // passed in the item's place.
    const isEqual =
      typeof key === 'number'
        ? Object.is(item, key)
        : orderOf(key, item, compare as Compare<unknown>) === tie;
    return isEqual ? 0 : order;
  };
}

/**
 * What `compare` gives for equal values. That is 1 or -1 for one such as `a > b ? 1 : -1`, which sorts
 * correctly but never gives 0. A search's comparator may also take a key that is unlike the items. So
 * the answer counts only if the key is like `item`, and the source's ends get that answer too.
 */
function tieOf<T>(source: Sequence<T>, item: T, key: unknown, compare: Compare<unknown>): number {
  if (!isLike(key, item)) return 0;
  try {
    const tie = compare(key, key);
    const agrees = (value: T): boolean => value === undefined || compare(value, value) === tie;
    const isTie =
      Math.abs(tie) === 1 &&
      [item, itemAt(source, 0), itemAt(source, source.length - 1)].every(agrees);
    return isTie ? tie : 0;
  } catch {
    // It cannot take a key in an item's place.
    return 0;
  }
}

/** Whether `key` has the type of `item`, and no field that `item` lacks. */
function isLike(key: unknown, item: unknown): boolean {
  if (typeof key !== 'object' || typeof item !== 'object') return typeof key === typeof item;
  return (
    key !== null && item !== null && Object.keys(key).every((name: string): boolean => name in item)
  );
}
