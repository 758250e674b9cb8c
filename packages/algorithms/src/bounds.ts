import type { Compare } from '@growable/core';
import type { Sequence } from '@growable/storage';
import { boundary, orderAgainst } from './order.js';

/**
 * The first index of a sorted source whose item is not below `key`, or else its length.
 * `compare` gets an item and then `key`, whose type may differ. O(log n).
 * @throws TypeError if `source` is no list, array or typed array, if `compare` is no function or
 * gives no number, or if there is no `compare` and the default order does not take the items.
 */
export function lowerBound<T>(source: Sequence<T>, key: T, compare?: Compare<T>): number;
export function lowerBound<T, K>(source: Sequence<T>, key: K, compare: Compare<T, K>): number;
export function lowerBound<T, K>(source: Sequence<T>, key: K, compare?: Compare<T, K>): number {
  const order = orderAgainst('lowerBound', source, key, compare);
  return boundary(source, (item: T): boolean => order(item) < 0);
}

/**
 * The first index of a sorted source whose item is above `key`, or else its length.
 * `compare` gets an item and then `key`, whose type may differ. O(log n).
 * @throws TypeError if `source` is no list, array or typed array, if `compare` is no function or
 * gives no number, or if there is no `compare` and the default order does not take the items.
 */
export function upperBound<T>(source: Sequence<T>, key: T, compare?: Compare<T>): number;
export function upperBound<T, K>(source: Sequence<T>, key: K, compare: Compare<T, K>): number;
export function upperBound<T, K>(source: Sequence<T>, key: K, compare?: Compare<T, K>): number {
  const order = orderAgainst('upperBound', source, key, compare);
  return boundary(source, (item: T): boolean => order(item) <= 0);
}
