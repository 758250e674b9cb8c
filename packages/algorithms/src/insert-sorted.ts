import { checkFunction, checkLimit, naturalOrder, PLAIN_LIMIT, rangeError } from '@growable/core';
import { listBehind } from '@growable/storage';
import { boundary, type Comparator } from './order.js';
import { checkGrowable, type GrowableSequence } from './sequence.js';

interface Stored<T> {
  readonly $storage?: { asStored?(value: T): T };
}

/**
 * Inserts `value` into a sorted list or array, after any equal items, and returns its index.
 * The default order is `<` and `>`, then `NaN`, then `undefined`. O(log n), plus one insert.
 * @throws TypeError if `list` cannot grow or `compare` is no function,
 * or if there is no `compare` and the items have no order of their own.
 * @throws RangeError past the limit, or if `compare` changes the list's length.
 */
export function insertSorted<T>(
  list: GrowableSequence<T>,
  value: T,
  compare: Comparator<T> = naturalOrder,
): number {
  checkGrowable('insertSorted', list);
  checkFunction('', 'insertSorted', compare);
  // A typed list stores 260 as 4, and it is the 4 that must be in order.
  const { $storage: storage } = (listBehind(list) ?? list) as Stored<T>;
  const item = storage?.asStored === undefined ? value : storage.asStored(value);
  const { length } = list;
  const index = boundary(list, item, compare, 'after');
  if (list.length !== length) {
    throw rangeError('', 'insertSorted', 'compare changed the length of the list');
  }
  if (Array.isArray(list)) {
    checkLimit('', 'insertSorted', list.length + 1, PLAIN_LIMIT);
    list.splice(index, 0, item);
  } else {
    list.insert(index, item);
  }
  return index;
}
