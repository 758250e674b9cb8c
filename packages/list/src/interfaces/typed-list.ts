import type { IList } from './list.js';

/** Any typed array. */
export interface TypedArray {
  readonly BYTES_PER_ELEMENT: number;
  readonly length: number;
  [index: number]: number | bigint;
}

/** `number` or `bigint`: the items of a kind of typed array. */
export type ItemOf<A extends TypedArray> = A[number];

/** The kind that a list keeps for `A`. A Node `Buffer` is kept as the `Uint8Array` that it is. */
export type BuiltIn<A extends TypedArray> = A extends { readUInt8: unknown } ? Uint8Array : A;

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
