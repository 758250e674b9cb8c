import { checkFunction, checkLimit, PLAIN_LIMIT } from '@growable/list/internal';
import { boundary, naturalOrder, type Comparator } from './order.js';
import { checkGrowable, type GrowableSequence } from './sequence.js';

/**
 * Inserts `value` into a sorted list or array, after any equal items, and returns its index.
 * The default comparison uses `<` and `>`. O(log n), plus one insert.
 * @throws TypeError if `list` cannot grow or `compare` is no function.
 * @throws RangeError past the limit.
 */
export function insertSorted<T>(
  list: GrowableSequence<T>,
  value: T,
  compare: Comparator<T> = naturalOrder,
): number {
  checkGrowable('insertSorted', list);
  checkFunction('', 'insertSorted', compare);
  const index = boundary(list, value, compare, 'after');
  if (Array.isArray(list)) {
    checkLimit('', 'insertSorted', list.length + 1, PLAIN_LIMIT);
    list.splice(index, 0, value);
  } else {
    list.insert(index, value);
  }
  return index;
}
