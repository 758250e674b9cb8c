import { checkFunction, naturalOrder } from '@growable/core';
import { checkSequence, type Sequence } from '@growable/storage';
import { boundary, type Comparator, type KeyComparator } from './order.js';
import { itemAt } from './sequence.js';

/**
 * The index of the first item equal to `key` in a sorted source, or `~insertionPoint`, which is negative.
 * `compare` gets an item and then `key`, whose type may differ. The default order is `<` and `>`,
 * then `NaN`, then `undefined`. O(log n).
 * @throws TypeError if `source` is no list, array or typed array, or `compare` no function,
 * or if there is no `compare` and the items have no order of their own.
 */
export function binarySearch<T>(source: Sequence<T>, key: T, compare?: Comparator<T>): number;
export function binarySearch<T, K>(
  source: Sequence<T>,
  key: K,
  compare: KeyComparator<T, K>,
): number;
export function binarySearch<T, K>(
  source: Sequence<T>,
  key: K,
  compare: KeyComparator<T, K> = naturalOrder,
): number {
  checkSequence('binarySearch', source);
  checkFunction('', 'binarySearch', compare);
  const index = boundary(source, key, compare, 'before');
  // That item is not below the key. As in `sort`, it is equal unless it is above.
  const isMatch = index < source.length && !(compare(itemAt(source, index), key) > 0);
  // `~index`, but right for a view of more than 2^31 items too.
  return isMatch ? index : -index - 1;
}
