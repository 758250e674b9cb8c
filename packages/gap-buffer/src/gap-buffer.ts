// The free slots form a gap at the place of the last edit, so the next edit there moves nothing.
// The buffer is a ring, and the items lie side by side on it, from just after the gap:
//
//     the list a b c | d e, with the gap at index 3
//
//     slot     0   1   2   3   4   5   6   7
//            [ b | c | . | . | . | d | e | a ]     afterGap = 2
//                                  ^ head
//
// The last item touches the first. So a gap at the back is also a gap at the front, which makes
// both ends O(1), and the gap always takes the shorter way round.
//
// Invariant: afterGap < itemCount, or both are 0. The cursor is only a number; the gap follows it
// when an edit needs it to.

import type { ListOptions } from '@growable/list';
import {
  ADD_AT_END,
  checkInteger,
  mapped,
  REPLACE,
  RingList,
  RUN_AT,
  type Mapper,
  type Run,
  type Slots,
} from '@growable/list/internal';

/**
 * A list for edits that follow one another closely, as in typing.
 * An edit costs O(distance from the last edit). Both ends cost amortised O(1).
 */
export class GapBuffer<T> extends RingList<T> {
  private afterGap: number = 0;
  private cursorIndex: number = 0;

  /**
   * A list of `items`, with the cursor at the end. O(n).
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
  static from<T>(items: Iterable<T> | ArrayLike<T>): GapBuffer<T>;
  static from<T, U>(items: Iterable<T> | ArrayLike<T>, mapFn: Mapper<T, U>): GapBuffer<U>;
  static from<T, U>(items: Iterable<T> | ArrayLike<T>, mapFn?: Mapper<T, U>): GapBuffer<U> {
    return new this(mapped(this.name, items, mapFn));
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): GapBuffer<T> {
    return new this(items);
  }

  /** Where `moveTo` put the cursor, or where the last edit that changed the length ended. O(1). */
  get cursor(): number {
    return this.cursorIndex;
  }

  /**
   * Puts the cursor before the item at `index`. O(1): items move only at the next edit.
   * @throws RangeError unless `index` is an integer in `[0, length]`.
   */
  moveTo(index: number): void {
    checkInteger(this, 'moveTo', 'index', index, 0, this.itemCount);
    this.cursorIndex = index | 0;
  }

  /**
   * Inserts `item` at the cursor, which ends up after it. Amortised O(1) once the gap is there.
   * @throws RangeError past the limit.
   */
  write(item: T): void {
    this.insert(this.cursorIndex, item);
  }

  /**
   * Inserts `items` at the cursor, which ends up after them. Amortised O(k) once the gap is there.
   * @throws RangeError past the limit, and TypeError if `items` is not iterable.
   */
  writeAll(items: Iterable<T>): void {
    this[REPLACE]('writeAll', this.cursorIndex, this.cursorIndex, items);
  }

  /**
   * Removes up to `count` items before the cursor and returns how many went. O(count).
   * @throws RangeError unless `count` is an integer of 0 or more.
   */
  deleteBefore(count: number = 1): number {
    checkInteger(this, 'deleteBefore', 'count', count, 0, Infinity);
    const end = this.cursorIndex;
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
    const start = this.cursorIndex;
    const end = Math.min(start + count, this.itemCount);
    this.removeRange(start, end);
    return end - start;
  }

  override push(...items: T[]): number {
    if (items.length !== 1) return this[ADD_AT_END]('push', 'back', items);
    const item = this.convert(items[0]);
    if (this.itemCount === this.slotCount) return this[ADD_AT_END]('push', 'back', [item]);
    this.moveGapToEnds();
    return (this.cursorIndex = this.addLast(item));
  }

  override unshift(...items: T[]): number {
    if (items.length !== 1) return this[ADD_AT_END]('unshift', 'front', items);
    const item = this.convert(items[0]);
    if (this.itemCount === this.slotCount) return this[ADD_AT_END]('unshift', 'front', [item]);
    this.moveGapToEnds();
    this.cursorIndex = 1;
    return this.addFirst(item);
  }

  override pop(): T | undefined {
    if (this.itemCount <= this.shrinkBelow) return super.pop();
    this.moveGapToEnds();
    this.cursorIndex = this.itemCount - 1;
    return this.takeLast();
  }

  override shift(): T | undefined {
    if (this.itemCount <= this.shrinkBelow) return super.shift();
    this.moveGapToEnds();
    this.cursorIndex = 0;
    return this.takeFirst();
  }

  protected itemAt(index: number): T {
    return this.load(this.slotOf(index));
  }

  protected setItemAt(index: number, item: T): void {
    this.store(this.slotOf(index), item);
  }

  protected resizeRange(start: number, end: number, added: number): void {
    const count = this.itemCount;
    const removed = end - start;
    const length = count - removed + added;
    if (this.suits(length)) {
      // With the gap at the end of the range, the range is the last of the items on the ring.
      const afterGap = count - end;
      if (afterGap !== this.afterGap) this.moveGap(afterGap);
      this.releaseSlots(this.slotAt(count - removed), removed);
      this.itemCount = length;
      this.afterGap = afterGap === length ? 0 : afterGap;
      this.layout.change();
    } else {
      this.moveToBuffer(this.nextCapacity(length), 0, start, end, added);
    }
    this.cursorIndex = (start + added) | 0;
  }

  protected override adopt(buffer: Slots<T>, head: number, count: number): void {
    this.afterGap = 0;
    super.adopt(buffer, head, count);
  }

  /** @internal */
  override [RUN_AT](index: number): Run<T> {
    // The items on each side of the gap are not in index order on the ring, so a run stops there.
    const gap = this.itemCount - this.afterGap;
    const slot = this.slotOf(index);
    return index < gap
      ? this.runAround(index, slot, 0, gap)
      : this.runAround(index, slot, gap, this.itemCount);
  }

  private slotOf(index: number): number {
    const position = index + this.afterGap;
    return this.slotAt(position < this.itemCount ? position : position - this.itemCount);
  }

  private moveGapToEnds(): void {
    if (this.afterGap !== 0) this.moveGap(0);
  }

  /** Moves the gap so that `afterGap` items follow it. */
  private moveGap(afterGap: number): void {
    const crossing = afterGap - this.afterGap;
    this.turn(crossing < 0 ? crossing + this.itemCount : crossing);
    this.afterGap = afterGap;
  }
}
