import { checkFunction, naturalOrder } from '@growable/core';
import { checkSequence, type Sequence } from '@growable/storage';
import { boundary, type Comparator } from './order.js';
import { itemAt } from './sequence.js';

/**
 * The index of the first item equal to `value` in a sorted source, or `~insertionPoint`, which is
 * negative. `compare` gets an item and then `value`; the default order is `<` and `>`, then `NaN`,
 * then `undefined`. O(log n).
 * @throws TypeError if `source` is no list, array or typed array, or `compare` no function,
 * or if there is no `compare` and the items have no order of their own.
 */
export function binarySearch<T>(
  source: Sequence<T>,
  value: T,
  compare: Comparator<T> = naturalOrder,
): number {
  checkSequence('binarySearch', source);
  checkFunction('', 'binarySearch', compare);
  const index = boundary(source, value, compare, 'before');
  // That item is not below the value. As in `sort`, it is equal unless it is above.
  const isMatch = index < source.length && !(compare(itemAt(source, index), value) > 0);
  // `~index`, but right for a view of more than 2^31 items too.
  return isMatch ? index : -index - 1;
}
