import { checkFunction, checkLimit, PLAIN_LIMIT, rangeError } from '@growable/core';
import { boundary, naturalOrder, type Comparator } from './order.js';
import { checkGrowable, type GrowableSequence } from './sequence.js';

/**
 * Inserts `value` into a sorted list or array, after any equal items, and returns its index.
 * The default comparison uses `<` and `>`. O(log n), plus one insert.
 * @throws TypeError if `list` cannot grow or `compare` is no function.
 * @throws RangeError past the limit, or if `compare` changes the list's length.
 */
export function insertSorted<T>(
  list: GrowableSequence<T>,
  value: T,
  compare: Comparator<T> = naturalOrder,
): number {
  checkGrowable('insertSorted', list);
  checkFunction('', 'insertSorted', compare);
  const { length } = list;
  const index = boundary(list, value, compare, 'after');
  if (list.length !== length) {
    throw rangeError('', 'insertSorted', 'compare changed the length of the list');
  }
  if (Array.isArray(list)) {
    checkLimit('', 'insertSorted', list.length + 1, PLAIN_LIMIT);
    list.splice(index, 0, value);
  } else {
    list.insert(index, value);
  }
  return index;
}
