// The items lie side by side on a ring, so either end can grow into the same free slots:
//
//     slot     0   1   2   3   4   5   6   7
//            [ d | e | . | . | . | a | b | c ]     itemCount = 5
//                                  ^ head
//
// Item i is at slot (head + i) mod slotCount.
// A bounded deque never has more slots than maxLength, so a free slot means there is room to add.

import type { ListOptions } from '@growable/list';
import {
  ADD_AT_END,
  CHECK_LENGTH,
  mapped,
  overwrite,
  rangeError,
  RingList,
  rotation,
  RUN_AT,
  snapshot,
  stage,
  type End,
  type Mapper,
  type Run,
} from '@growable/list/internal';
import {
  reportEvicted,
  UNBOUNDED,
  windowFor,
  type DequeOptions,
  type EvictionListener,
  type Window,
} from './window.js';

/**
 * A double-ended queue on a circular buffer, optionally a sliding window.
 * Both ends cost amortised O(1). An edit in the middle moves the items on its shorter side.
 */
export class Deque<T> extends RingList<T> {
  private readonly window: Window<T>;

  /**
   * A deque of `items`, or of the last `maxLength` of them. O(n).
   * @throws RangeError if `capacity` or `maxLength` is no valid size, or past the limit.
   * @throws TypeError if `items` is not iterable or `onEvict` is not a function.
   */
  constructor(items?: Iterable<T>, options?: DequeOptions<T>) {
    super();
    this.window = options === undefined ? UNBOUNDED : windowFor(this, options);
    if (options !== undefined && this.maxLength < this.slotCount) this.shrinkToFit();
    this.initialize(items, options);
  }

  /**
   * A list of `items`, each passed through `mapFn` if there is one, as by `Array.from`. O(n).
   * @throws RangeError past the limit, and TypeError if `mapFn` is not a function.
   */
  static from<T>(items: Iterable<T> | ArrayLike<T>): Deque<T>;
  static from<T, U>(items: Iterable<T> | ArrayLike<T>, mapFn: Mapper<T, U>): Deque<U>;
  static from<T, U>(items: Iterable<T> | ArrayLike<T>, mapFn?: Mapper<T, U>): Deque<U> {
    return new this(mapped(this.name, items, mapFn));
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): Deque<T> {
    return new this(items);
  }

  /** The most items that the deque holds before it evicts; `Infinity` if it never does. O(1). */
  get maxLength(): number {
    return this.window.maxLength;
  }

  /** The function that is told of each evicted item, if there is one. O(1). */
  get onEvict(): EvictionListener<T> | undefined {
    return this.window.onEvict;
  }

  /** The first item, or `undefined` if there is none. O(1). */
  peekFront(): T | undefined {
    return this.itemCount === 0 ? undefined : this.load(this.head);
  }

  /** The last item, or `undefined` if there is none. O(1). */
  peekBack(): T | undefined {
    return this.itemCount === 0 ? undefined : this.itemAt(this.itemCount - 1);
  }

  override push(...items: T[]): number {
    if (items.length !== 1) return this[ADD_AT_END]('push', 'back', items);
    const item = this.convert(items[0]);
    if (this.itemCount === this.slotCount) return this.addWhenFull('push', 'back', item);
    return this.addLast(item);
  }

  override unshift(...items: T[]): number {
    if (items.length !== 1) return this[ADD_AT_END]('unshift', 'front', items);
    const item = this.convert(items[0]);
    if (this.itemCount === this.slotCount) return this.addWhenFull('unshift', 'front', item);
    return this.addFirst(item);
  }

  override pop(): T | undefined {
    return this.itemCount > this.shrinkBelow ? this.takeLast() : super.pop();
  }

  override shift(): T | undefined {
    return this.itemCount > this.shrinkBelow ? this.takeFirst() : super.shift();
  }

  /**
   * Moves items toward the back, wrapping around. O(min(k, n - k)) for k steps.
   * @throws RangeError unless `steps` is an integer.
   */
  override rotate(steps: number): void {
    this.turn(rotation(this, steps));
  }

  protected itemAt(index: number): T {
    return this.load(this.slotAt(index));
  }

  protected setItemAt(index: number, item: T): void {
    this.store(this.slotAt(index), item);
  }

  protected resizeRange(start: number, end: number, added: number): void {
    const length = this.itemCount - (end - start) + added;
    const shorterSide = start < this.itemCount - end ? 'front' : 'back';
    if (this.suits(length)) this.resizeOnRing(shorterSide, start, end, added);
    else this.moveToBuffer(this.nextCapacity(length), 0, start, end, added);
  }

  protected override maxCapacity(): number {
    return Math.min(super.maxCapacity(), this.maxLength);
  }

  protected override currentOptions(): ListOptions {
    return { ...super.currentOptions(), ...this.window };
  }

  /** @internal */
  override [RUN_AT](index: number): Run<T> {
    return this.runAround(index, this.slotAt(index), 0, this.itemCount);
  }

  /** @internal */
  override [CHECK_LENGTH](method: string, length: number): void {
    super[CHECK_LENGTH](method, length);
    if (length > this.maxLength) {
      const problem = `${length} items would pass maxLength ${this.maxLength}`;
      throw rangeError(this, method, `${problem}; only push, unshift and their bulk forms evict`);
    }
  }

  /** @internal */
  override [ADD_AT_END](method: string, end: End, items: Iterable<T>): number {
    const { maxLength, onEvict } = this.window;
    if (maxLength > this.storage.limit) return super[ADD_AT_END](method, end, items);

    const staged = stage(this, method, items, this.storage, 0);
    const count = this.itemCount;
    // Old items make way first. If the new ones alone overflow, those added first go too.
    const added = Math.min(staged.length, maxLength);
    const dropped = Math.max(count + added - maxLength, 0);
    const skipped = staged.length - added;
    const atBack = end === 'back';
    const firstDropped = atBack ? 0 : count - dropped;
    const evicted = onEvict && [
      snapshot(this, firstDropped, firstDropped + dropped),
      this.storage.slice(staged, atBack ? 0 : added, atBack ? skipped : staged.length),
    ];

    const length = count - dropped + added;
    if (length > this.slotCount) this.moveToBuffer(this.nextCapacity(length), 0);
    this.resizeOnRing(atBack ? 'front' : 'back', firstDropped, firstDropped + dropped, 0);
    const index = atBack ? this.itemCount : 0;
    this.resizeOnRing(end, index, index, added);
    overwrite(this, index, staged, atBack ? skipped : 0, added);

    if (evicted) {
      if (!atBack) for (const batch of evicted) batch.reverse();
      reportEvicted(onEvict, evicted);
    }
    return this.itemCount;
  }

  private resizeOnRing(side: End, start: number, end: number, added: number): void {
    this.resizeInPlace(side === 'front' ? end - start - added : 0, start, end, added);
    this.moveHead(0); // Wraps it back onto the ring.
  }

  private addWhenFull(method: string, end: End, item: T): number {
    const { maxLength, onEvict } = this.window;
    const count = this.itemCount;
    if (count !== maxLength || count === 0) return this[ADD_AT_END](method, end, [item]);

    // The ends of a full ring touch, so the new item takes the evicted one's slot.
    const slot = end === 'back' ? this.head : this.slotAt(count - 1);
    const evicted = this.load(slot);
    this.store(slot, item);
    this.moveHead(end === 'back' ? 1 : -1);
    onEvict?.(evicted);
    return this.itemCount;
  }
}
