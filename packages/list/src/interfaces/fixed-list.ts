import type { IReadonlyList } from './readonly-list.js';

/**
 * A sequence whose items can be replaced. A call that throws changes nothing, and every write to a
 * frozen list throws a `TypeError`.
 */
export interface IFixedList<T> extends IReadonlyList<T> {
  /**
   * Replaces the item at `index`. O(1).
   * @throws RangeError unless `index` is an integer in `[0, length)`.
   */
  set(index: number, value: T): void;

  /** Sets every item in `[start, end)` to `value`, clamping as `Array` does. O(k). */
  fill(value: T, start?: number, end?: number): this;

  /** Copies the items in `[start, end)` over those from `target` on, as `Array` does. O(k). */
  copyWithin(target: number, start: number, end?: number): this;

  /** Reverses the items. O(n). */
  reverse(): this;

  /**
   * Sorts the items, stably. O(n log n).
   * @throws TypeError if `compare` is given and is not a function.
   */
  sort(compare?: (a: T, b: T) => number): this;
}
