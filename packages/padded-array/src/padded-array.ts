// The items lie in one run, with free slots on both sides of it:
//
//     slot     0   1   2   3   4   5   6   7
//            [ . | . | a | b | c | . | . | . ]     frontSlack = 2, backSlack = 3
//                      ^ head
//
// Item i is at slot head + i, with no wrapping. When one side runs out, the run moves: within the
// buffer if enough room is free on the other side, and to a larger buffer if not.

import type { ListOptions } from '@growable/list';
import {
  ADD_AT_END,
  BufferedList,
  CHECK_LENGTH,
  checkSize,
  mapped,
  overwrite,
  RUN_AT,
  stage,
  type End,
  type Mapper,
  type Run,
} from '@growable/list/internal';

/**
 * Recentring needs one free slot for this many items. Half of them go to the side that ran out,
 * so it costs at most 8 moves an insert. With less free, growing is cheaper, and doubling then
 * still leaves the capacity under 2.5 times the length.
 */
const ITEMS_PER_FREE_SLOT = 4;

/**
 * A contiguous list with slack at both ends, and so the fastest to index.
 * Both ends cost amortised O(1). An edit in the middle moves the items on its shorter side.
 */
export class PaddedArray<T> extends BufferedList<T> {
  // The slack that the user reserved on each side, which the other side may not take.
  private reservedFront: number = 0;
  private reservedBack: number = 0;

  /**
   * A list of `items`. O(n).
   * @throws RangeError if `capacity` is no valid size, or past the limit.
   * @throws TypeError if `items` is not iterable.
   */
  constructor(items?: Iterable<T>, options?: ListOptions) {
    super();
    this.initialize(items, options);
  }

  /**
   * A list of `items`, each passed through `mapFn` if there is one, as by `Array.from`. O(n).
   * @throws RangeError past the limit, and TypeError if `mapFn` is not a function.
   */
  static from<T>(items: Iterable<T> | ArrayLike<T>): PaddedArray<T>;
  static from<T, U>(items: Iterable<T> | ArrayLike<T>, mapFn: Mapper<T, U>): PaddedArray<U>;
  static from<T, U>(items: Iterable<T> | ArrayLike<T>, mapFn?: Mapper<T, U>): PaddedArray<U> {
    return new this(mapped(this.name, items, mapFn));
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): PaddedArray<T> {
    return new this(items);
  }

  /** How many items can be added at the front before any item moves. O(1). */
  get frontSlack(): number {
    return this.head;
  }

  /** How many items can be added at the back before any item moves. O(1). */
  get backSlack(): number {
    return this.slotCount - this.tail;
  }

  /**
   * Makes `frontSlack` at least `count`, so that so many prepends move nothing. Amortised O(count).
   * @throws RangeError unless `count` is an integer from 0 to what the limit leaves.
   */
  reserveFront(count: number): void {
    this.reserveSlack('reserveFront', 'front', count);
  }

  /**
   * Makes `backSlack` at least `count`, so that so many appends move nothing. Amortised O(count).
   * @throws RangeError unless `count` is an integer from 0 to what the limit leaves.
   */
  reserveBack(count: number): void {
    this.reserveSlack('reserveBack', 'back', count);
  }

  override shrinkToFit(): void {
    super.shrinkToFit();
    this.reservedFront = this.reservedBack = 0;
  }

  override push(...items: T[]): number {
    if (items.length !== 1) return this[ADD_AT_END]('push', 'back', items);
    const item = this.convert(items[0]);
    const { tail } = this;
    if (tail === this.slotCount) return this.addWithoutSlack('push', 'back', item);
    this.store(tail, item);
    this.tail = (tail + 1) | 0;
    return this.itemCount;
  }

  override unshift(...items: T[]): number {
    if (items.length !== 1) return this[ADD_AT_END]('unshift', 'front', items);
    const item = this.convert(items[0]);
    if (this.head === 0) return this.addWithoutSlack('unshift', 'front', item);
    this.store(this.head - 1, item);
    this.head--;
    this.layout.change();
    return this.itemCount;
  }

  override pop(): T | undefined {
    if (this.itemCount <= this.shrinkBelow) return super.pop();
    this.layout.change();
    return this.take(--this.tail);
  }

  override shift(): T | undefined {
    if (this.itemCount <= this.shrinkBelow) return super.shift();
    const slot = this.head++;
    this.layout.shift(this.head);
    return this.take(slot);
  }

  protected itemAt(index: number): T {
    return this.load(this.head + index);
  }

  protected setItemAt(index: number, item: T): void {
    this.store(this.head + index, item);
  }

  protected resizeRange(start: number, end: number, added: number): void {
    this.resizeToward(start < this.itemCount - end ? 'front' : 'back', start, end, added);
  }

  protected override reservedSlack(): number {
    return this.reservedFront + this.reservedBack;
  }

  /** @internal */
  override [RUN_AT](index: number): Run<T> {
    return this.runAround(index, this.head + index, 0, this.itemCount);
  }

  /**
   * An empty list has no shorter side, so the end must say which slack to use.
   * @internal
   */
  override [ADD_AT_END](method: string, end: End, items: Iterable<T>): number {
    const staged = stage(this, method, items, this.storage, this.itemCount);
    this[CHECK_LENGTH](method, this.itemCount + staged.length);
    const index = end === 'front' ? 0 : this.itemCount;
    this.resizeToward(end, index, index, staged.length);
    overwrite(this, index, staged);
    return this.itemCount;
  }

  private addWithoutSlack(method: string, end: End, item: T): number {
    this[CHECK_LENGTH](method, this.itemCount + 1);
    const index = end === 'front' ? 0 : this.itemCount;
    this.resizeToward(end, index, index, 1);
    this.setItemAt(index, item);
    return this.itemCount;
  }

  private slackAt(side: End): number {
    return side === 'front' ? this.frontSlack : this.backSlack;
  }

  /** The part of the slack at `side` that the user reserved and has not used up. */
  private promisedAt(side: End): number {
    return Math.min(this.slackAt(side), side === 'front' ? this.reservedFront : this.reservedBack);
  }

  /** `resizeRange`, by moving the items on `side` of the range. */
  private resizeToward(side: End, start: number, end: number, added: number): void {
    const growth = added - (end - start);
    if (growth <= this.slackAt(side) && this.suits(this.itemCount + growth)) {
      this.resizeInPlace(side === 'front' ? end - start - added : 0, start, end, added);
    } else {
      this.recentre(
        side,
        Math.max(this.promisedAt(side) - Math.max(growth, 0), 0),
        start,
        end,
        added,
      );
    }
  }

  /** Makes the slack at `side` at least `count`, and keeps it from the other side. */
  protected reserveSlack(method: string, side: End, count: number): void {
    checkSize(this, method, 'count', count, this.storage.limit);
    this[CHECK_LENGTH](method, this.itemCount + count);
    if (count > this.slackAt(side)) this.recentre(side, count, 0, 0, 0);
    if (side === 'front') this.reservedFront = Math.max(this.reservedFront, count);
    else this.reservedBack = Math.max(this.reservedBack, count);
    this.keepCapacity(this.reserved);
  }

  /** Moves all the items so that at least `wanted` slots are free at `side` once a range is resized. */
  private recentre(side: End, wanted: number, start: number, end: number, added: number): void {
    const other = side === 'front' ? 'back' : 'front';
    const { itemCount, slotCount } = this;
    const { limit } = this.storage;
    const length = itemCount - (end - start) + added;
    const promised = Math.min(this.promisedAt(other), limit - length - wanted);
    const needed = length + wanted + promised;

    let capacity = this.nextCapacity(length, wanted + promised);
    if (length >= this.shrinkBelow) {
      const isRoomy = (slotCount - needed) * ITEMS_PER_FREE_SLOT >= length;
      if (isRoomy || capacity < slotCount) capacity = slotCount;
    }

    // The other side gains no slack that it did not have, so a list that only grows one way
    // wastes none. An empty list has shown no need of it at all.
    const share = itemCount === 0 ? 0 : (capacity - needed) >> 1;
    const otherSlack = Math.min(this.slackAt(other), promised + share);
    const head = side === 'back' ? otherSlack : capacity - length - otherSlack;
    if (capacity === slotCount) this.resizeInPlace(head - this.head, start, end, added);
    else this.moveToBuffer(capacity, head, start, end, added);
  }
}
