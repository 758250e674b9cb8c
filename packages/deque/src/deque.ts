import type { ITypedList, ListOptions } from '@growable/list';
import {
  LayoutList,
  createTypedLayoutList,
  mapped,
  rangeError,
  storageFor,
  type BuiltIn,
  type End,
  type ItemOf,
  type TypedArray,
} from '@growable/list/internal';
import { addAllEvicting, addWhenFull } from './evicting.js';
import { Ring } from './ring.js';
import { UNBOUNDED, windowFor, type DequeOptions, type EvictionListener } from './window.js';

/** What `Deque.typed` gives. */
export type TypedDeque<A extends TypedArray> = Deque<ItemOf<A>> & ITypedList<A>;

/**
 * A double-ended queue on a circular buffer, optionally a sliding window.
 * Both ends cost amortised O(1). An edit in the middle moves the items on its shorter side.
 */
export class Deque<T> extends LayoutList<T> {
  protected readonly layout: Ring<T>;

  /**
   * A deque of `items`, or of the last `maxLength` of them. O(n).
   * @throws RangeError if `capacity` or `maxLength` is no valid size, or past the limit.
   * @throws TypeError if `items` is not iterable or `onEvict` is not a function.
   */
  constructor(items?: Iterable<T>, options?: DequeOptions<T>) {
    super();
    const storage = storageFor<T>(this, options);
    const window = options === undefined ? UNBOUNDED : windowFor(this, options);
    this.layout = new Ring<T>(storage, window);
    this.$populate(items, options);
  }

  /**
   * A list of `items`, each passed through `mapFn` if there is one, as by `Array.from`. O(n).
   * @throws RangeError past the limit, and TypeError if `mapFn` is not a function.
   */
  static from<T>(items: Iterable<T> | ArrayLike<T>): Deque<T>;
  static from<T, U>(
    items: Iterable<T> | ArrayLike<T>,
    mapFn: (value: T, index: number) => U,
  ): Deque<U>;
  static from<T, U>(
    items: Iterable<T> | ArrayLike<T>,
    mapFn?: (value: T, index: number) => U,
  ): Deque<U> {
    return new this(mapped(this, items, mapFn));
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): Deque<T> {
    return new this(items);
  }

  /**
   * The same structure on a typed array, such as `Deque.typed(Float64Array)`. O(n).
   * @throws TypeError if `Kind` is no typed array constructor, or rejects an item.
   * @throws RangeError as the constructor does.
   */
  static typed<A extends TypedArray>(
    Kind: new (length: number) => A,
    items?: Iterable<ItemOf<A>>,
    options?: DequeOptions<ItemOf<A>>,
  ): TypedDeque<BuiltIn<A>> {
    return createTypedLayoutList(Deque, Kind, items, options) as TypedDeque<BuiltIn<A>>;
  }

  /** The most items that the deque holds before it evicts; `Infinity` if it never does. O(1). */
  get maxLength(): number {
    return this.layout.window.maxLength;
  }

  /** The function that is told of each evicted item, if there is one. O(1). */
  get onEvict(): EvictionListener<T> | undefined {
    return this.layout.window.onEvict;
  }

  /** The first item, or `undefined` if there is none. O(1). */
  peekFront(): T | undefined {
    return this.itemCount === 0 ? undefined : this.itemAt(0);
  }

  /** The last item, or `undefined` if there is none. O(1). */
  peekBack(): T | undefined {
    return this.itemCount === 0 ? undefined : this.itemAt(this.itemCount - 1);
  }

  // These two repeat LayoutList's, because here the engine meets one layout instead of three.
  // With `push` written out, that makes the queue benchmark 1.5 times as fast.

  override push(...items: T[]): number {
    const { layout } = this;
    if (items.length !== 1) return this.$addAll('push', 'back', items);
    const { tail, slotCount, length } = layout;
    if (length >= slotCount) return addWhenFull(this, layout, 'back', items[0]);
    layout.buffer[tail < slotCount ? tail : (tail - slotCount) | 0] = items[0];
    layout.tail = (tail + 1) | 0;
    return length + 1;
  }

  override shift(): T | undefined {
    const { layout } = this;
    if (!layout.canVacate() && !layout.prepareToVacate()) return undefined;
    return layout.takePlain(layout.vacateFront());
  }

  /**
   * Moves items toward the back, wrapping around. O(min(k, n - k)) for k steps.
   * @throws RangeError unless `steps` is an integer.
   */
  override rotate(steps: number): void {
    this.layout.turn(this.$rotation(steps));
  }

  protected override addWithoutRoom(end: End, item: T): number {
    return addWhenFull(this, this.layout, end, item);
  }

  protected override $options(): ListOptions {
    return { ...super.$options(), ...this.layout.window };
  }

  protected override $checkLength(method: string, length: number): void {
    super.$checkLength(method, length);
    if (length > this.maxLength) {
      const problem = `${length} items would pass maxLength ${this.maxLength}`;
      throw rangeError(this, method, `${problem}; only push, unshift and their bulk forms evict`);
    }
  }

  protected override $addAll(method: string, end: End, items: Iterable<T>): number {
    if (this.maxLength > this.layout.storage.limit) return super.$addAll(method, end, items);
    addAllEvicting(this, this.layout, end, this.$stage(method, items, 0));
    return this.layout.length;
  }
}
