import {
  checkLimit,
  exactOrderOf,
  orderOf,
  PLAIN_LIMIT,
  rangeError,
  type Compare,
} from '@growable/core';
import { listBehind } from '@growable/storage';
import { boundary, checkOrder } from './order.js';
import { checkGrowable, itemAt, type GrowableSequence } from './sequence.js';

interface Stored<T> {
  readonly $storage?: { asStored?(value: T): T };
}

/**
 * Inserts `value` into a sorted list or array, after any equal items, and returns its index.
 * O(log n), plus one insert.
 * @throws TypeError if `list` cannot grow, if `compare` is no function or gives no number, or if
 * there is no `compare` and the default order does not take the items.
 * @throws RangeError past the limit, or if `compare` changes the list's length.
 */
export function insertSorted<T>(list: GrowableSequence<T>, value: T, compare?: Compare<T>): number {
  checkGrowable('insertSorted', list);
  // A typed list stores 260 as 4, and it is the 4 that must be in order.
  const { $storage: storage } = (listBehind(list) ?? list) as Stored<T>;
  const item = storage?.asStored === undefined ? value : storage.asStored(value);
  checkOrder('insertSorted', item, compare);
  const { length } = list;
  const index = indexAfterEquals(list, item, compare);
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

function indexAfterEquals<T>(list: GrowableSequence<T>, value: T, compare?: Compare<T>): number {
  const index = boundary(list, (item: T): boolean => orderOf(item, value, compare) <= 0);
  const neighbour = Math.min(index, list.length - 1);
  if (compare === undefined || neighbour < 0) return index;
  // One question the other way round shows whether `compare` told equal items apart properly.
  const isConfirmed =
    orderOf(value, itemAt(list, neighbour), compare) < 0 === (neighbour === index);
  if (isConfirmed) return index;
  return boundary(list, (item: T): boolean => exactOrderOf(item, value, compare) <= 0);
}
