import type { ITypedList, ListOptions } from '@growable/list';
import {
  checkInteger,
  copyPerKind,
  flattened,
  listOf,
  mapped,
  typedFactory,
  type BuiltIn,
  type ItemOf,
  type TypedArray,
} from '@growable/list/internal';
import { Ends } from './ends.js';

/** What `GapBuffer.typed` gives. */
export type TypedGapBuffer<A extends TypedArray> = GapBuffer<ItemOf<A>> & ITypedList<A>;

/**
 * A list for edits that follow one another closely, as in typing.
 * An edit costs amortised O(distance from the last edit). Both ends cost amortised O(1).
 */
export class GapBuffer<T> extends flattened(Ends)<T> {
  /**
   * A list of `items`, with the cursor at the end. O(n).
   * @throws RangeError if `capacity` is no valid size, or past the limit.
   * @throws TypeError if `items` is not iterable.
   */
  constructor(items?: Iterable<T>, options?: ListOptions) {
    super();
    if (items !== undefined || options !== undefined) this.$populate(items, options);
  }

  /**
   * A list of `items`, each passed through `mapFn` if there is one, as by `Array.from`. O(n).
   * @throws RangeError past the limit, and TypeError if `mapFn` is not a function.
   */
  static from<T>(items: Iterable<T> | ArrayLike<T>): GapBuffer<T>;
  static from<T, U>(
    items: Iterable<T> | ArrayLike<T>,
    mapFn: (value: T, index: number) => U,
  ): GapBuffer<U>;
  static from<T, U>(
    items: Iterable<T> | ArrayLike<T>,
    mapFn?: (value: T, index: number) => U,
  ): GapBuffer<U> {
    return listOf(this<U>, mapped(this, items, mapFn));
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): GapBuffer<T> {
    return listOf(this<T>, items);
  }

  /**
   * The same structure on a typed array, such as `GapBuffer.typed(Float64Array)`. O(n).
   * @throws TypeError if `Kind` is no typed array constructor, or rejects an item.
   * @throws RangeError as the constructor does.
   */
  static typed<A extends TypedArray>(
    Kind: new (length: number) => A,
    items?: Iterable<ItemOf<A>>,
    options?: ListOptions,
  ): TypedGapBuffer<BuiltIn<A>> {
    return createTyped(Kind, items, options) as TypedGapBuffer<BuiltIn<A>>;
  }

  /** Where `moveTo` put the cursor, or where the last edit that changed the length ended. O(1). */
  get cursor(): number {
    return this.$cursor;
  }

  /**
   * Puts the cursor before the item at `index`. O(1): items move only at the next edit.
   * @throws RangeError unless `index` is an integer in `[0, length]`.
   */
  moveTo(index: number): void {
    checkInteger(this, 'moveTo', 'index', index, 0, this.itemCount);
    this.$cursor = index | 0;
  }

  /**
   * Inserts `item` at the cursor, which ends up after it. Amortised O(1) once the gap is there.
   * @throws RangeError past the limit.
   */
  write(item: T): void {
    this.insert(this.$cursor, item);
  }

  /**
   * Inserts `items` at the cursor, which ends up after them. Amortised O(k) once the gap is there.
   * @throws RangeError past the limit, and TypeError if `items` is not iterable.
   */
  writeAll(items: Iterable<T>): void {
    this.$replace('writeAll', this.$cursor, this.$cursor, items);
  }

  /**
   * Removes up to `count` items before the cursor and returns how many went. O(count).
   * @throws RangeError unless `count` is an integer of 0 or more.
   */
  deleteBefore(count: number = 1): number {
    checkInteger(this, 'deleteBefore', 'count', count, 0, Infinity);
    const end = this.$cursor;
    const start = Math.max(end - count, 0);
    this.removeRange(start, end);
    return end - start;
  }

  /**
   * Removes up to `count` items after the cursor and returns how many went. O(count).
   * @throws RangeError unless `count` is an integer of 0 or more.
   */
  deleteAfter(count: number = 1): number {
    checkInteger(this, 'deleteAfter', 'count', count, 0, Infinity);
    const start = this.$cursor;
    const end = Math.min(start + count, this.itemCount);
    this.removeRange(start, end);
    return end - start;
  }

  protected $blank(): object {
    return new GapBuffer(undefined, this.$options);
  }
}

const createTyped = /* @__PURE__ */ typedFactory(GapBuffer, /* @__PURE__ */ copyPerKind(Ends));
