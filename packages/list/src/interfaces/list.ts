import type { IFixedList } from './fixed-list.js';
import type { Visitor } from './readonly-list.js';

/** What every list's constructor accepts. */
export interface ListOptions {
  /** Room to set aside, as by `reserve`. */
  readonly capacity?: number | undefined;
}

/**
 * A sequence that can grow and shrink. A call that throws changes nothing.
 *
 * In the costs, k is the number of items added or removed, and "an edit" is what the structure
 * pays to open or close room at that place. Every method that adds items throws a `RangeError` if
 * the list would pass its limit: 2^26 items on plain storage, 2^30 on typed storage. A method that
 * adds one item or one iterable, or removes one item, throws a `TypeError` if it is given more.
 */
export interface IList<T> extends IFixedList<T> {
  /**
   * The number of items. O(1). Assigning a smaller number truncates, in O(k).
   * @throws RangeError on assigning a larger number; `resize` grows a list.
   */
  length: number;

  /** How many items the storage has room for. O(1). */
  readonly capacity: number;

  /** Adds items at the back and returns the new length. Amortised O(k). */
  push(...items: T[]): number;

  /** Removes and returns the last item, or `undefined` if there is none. Amortised O(1). */
  pop(): T | undefined;

  /** Adds items at the front, in their order, and returns the new length. Amortised O(k). */
  unshift(...items: T[]): number;

  /** Removes and returns the first item, or `undefined` if there is none. Amortised O(1). */
  shift(): T | undefined;

  /** Replaces `deleteCount` items at `start` and returns them, as `Array` does. An edit + O(k). */
  splice(start: number, deleteCount?: number, ...items: T[]): T[];

  /**
   * Adds `item` so that it is at `index`. An edit.
   * @throws RangeError unless `index` is an integer in `[0, length]`.
   */
  insert(index: number, item: T): void;

  /**
   * Removes and returns the item at `index`. An edit.
   * @throws RangeError unless `index` is an integer in `[0, length)`.
   */
  removeAt(index: number): T;

  /** Removes the first match, as `includes` compares, and says whether there was one. O(n). */
  remove(item: T): boolean;

  /** Removes every item. O(n). */
  clear(): void;

  /**
   * Adds items at the back. Amortised O(k).
   * @throws TypeError if `items` is not iterable.
   */
  pushAll(items: Iterable<T>): void;

  /**
   * Adds items at the front, in their order. Amortised O(k).
   * @throws TypeError if `items` is not iterable.
   */
  unshiftAll(items: Iterable<T>): void;

  /**
   * Adds items so that the first is at `index`. An edit + O(k).
   * @throws RangeError unless `index` is an integer in `[0, length]`.
   * @throws TypeError if `items` is not iterable.
   */
  insertAll(index: number, items: Iterable<T>): void;

  /**
   * Replaces the items in `[start, end)`. An edit + O(k).
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`.
   * @throws TypeError if `items` is not iterable.
   */
  replaceRange(start: number, end: number, items: Iterable<T>): void;

  /**
   * Removes the items in `[start, end)`. An edit + O(k).
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`.
   */
  removeRange(start: number, end: number): void;

  /**
   * Removes the items that `predicate` accepts and returns how many went. O(n).
   * Nothing is removed until every item has been judged. If the predicate edits the list, an
   * accepted item goes only if it is still at the index where it was judged.
   * @throws TypeError if `predicate` is not a function.
   */
  removeWhere(predicate: Visitor<T, this, unknown>, thisArg?: unknown): number;

  /**
   * Truncates to `length`, or grows to it with copies of `fill`. Amortised O(k).
   * @throws RangeError unless `length` is an integer from 0 to the limit.
   */
  resize(length: number, fill: T): void;

  /**
   * Moves items toward the back, wrapping around: `[1, 2, 3]` rotated by 1 is `[3, 1, 2]`.
   * Negative steps go the other way. O(n) at most.
   * @throws RangeError unless `steps` is an integer.
   */
  rotate(steps: number): void;

  /**
   * A shallow copy with the same class and options. O(n), however much room is reserved. A subclass
   * of one of the four structures has its constructor called with no arguments, if it can be, and its own fields copied.
   */
  clone(): this;

  /**
   * Makes `capacity` at least `minCapacity`, and keeps it so until `shrinkToFit`. O(capacity).
   * A later call that needs more room may set aside `length` more than it asks for, so reserving
   * before each batch is amortised O(1) for each item.
   * @throws RangeError unless `minCapacity` is an integer from 0 to the limit.
   */
  reserve(minCapacity: number): void;

  /** Gives back unused room and forgets any reservation. O(n). */
  shrinkToFit(): void;
}
