import type { Compare } from '@growable/core';
import type { Sequence } from '@growable/storage';
import { boundary, orderAgainst } from './order.js';
import { itemAt } from './sequence.js';

/**
 * The index of the first item equal to `key` in a sorted source, or `~insertionPoint`, which is negative.
 * `compare` gets an item and then `key`, whose type may differ. O(log n).
 * @throws TypeError if `source` is no list, array or typed array, if `compare` is no function or
 * gives no number, or if there is no `compare` and the default order does not take the items.
 */
export function binarySearch<T>(source: Sequence<T>, key: T, compare?: Compare<T>): number;
export function binarySearch<T, K>(source: Sequence<T>, key: K, compare: Compare<T, K>): number;
export function binarySearch<T, K>(source: Sequence<T>, key: K, compare?: Compare<T, K>): number {
  const order = orderAgainst('binarySearch', source, key, compare);
  const index = boundary(source, (item: T): boolean => order(item) < 0);
  const isMatch = index < source.length && order(itemAt(source, index)) === 0;
  // `~index`, but right for a view of more than 2^31 items too.
  return isMatch ? index : -index - 1;
}
