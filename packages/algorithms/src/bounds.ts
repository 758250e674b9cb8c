import { checkFunction, naturalOrder } from '@growable/core';
import { checkSequence, type Sequence } from '@growable/storage';
import { boundary, type Comparator, type KeyComparator } from './order.js';

/**
 * The first index of a sorted source whose item is not below `key`, or else its length.
 * `compare` gets an item and then `key`, whose type may differ. The default order is `<` and `>`,
 * then `NaN`, then `undefined`. O(log n).
 * @throws TypeError if `source` is no list, array or typed array, or `compare` no function,
 * or if there is no `compare` and the items have no order of their own.
 */
export function lowerBound<T>(source: Sequence<T>, key: T, compare?: Comparator<T>): number;
export function lowerBound<T, K>(source: Sequence<T>, key: K, compare: KeyComparator<T, K>): number;
export function lowerBound<T, K>(
  source: Sequence<T>,
  key: K,
  compare: KeyComparator<T, K> = naturalOrder,
): number {
  checkSequence('lowerBound', source);
  checkFunction('', 'lowerBound', compare);
  return boundary(source, key, compare, 'before');
}

/**
 * The first index of a sorted source whose item is above `key`, or else its length.
 * `compare` gets an item and then `key`, whose type may differ. The default order is `<` and `>`,
 * then `NaN`, then `undefined`. O(log n).
 * @throws TypeError if `source` is no list, array or typed array, or `compare` no function,
 * or if there is no `compare` and the items have no order of their own.
 */
export function upperBound<T>(source: Sequence<T>, key: T, compare?: Comparator<T>): number;
export function upperBound<T, K>(source: Sequence<T>, key: K, compare: KeyComparator<T, K>): number;
export function upperBound<T, K>(
  source: Sequence<T>,
  key: K,
  compare: KeyComparator<T, K> = naturalOrder,
): number {
  checkSequence('upperBound', source);
  checkFunction('', 'upperBound', compare);
  return boundary(source, key, compare, 'after');
}
