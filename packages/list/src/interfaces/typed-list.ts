import type { ItemOf, TypedArray } from '@growable/core';
import type { IList } from './list.js';

/**
 * A list on typed storage. Values convert as in the typed array, and one that it rejects is a
 * `TypeError`. So is reading or editing a list whose `ArrayBuffer` was detached or shrunk.
 * `sort` and `toSorted` are numeric by default.
 */
export interface ITypedList<A extends TypedArray> extends IList<ItemOf<A>> {
  /**
   * A copy of the items in `[start, end)`, by default all. O(k).
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`.
   */
  toTypedArray(start?: number, end?: number): A;

  /**
   * The items in `[start, end)` as non-empty subarrays of the live storage, in order. They are
   * valid until the length or the capacity changes, or the list rotates or evicts.
   * O(1), with no copy.
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`.
   */
  segments(start?: number, end?: number): A[];
}
