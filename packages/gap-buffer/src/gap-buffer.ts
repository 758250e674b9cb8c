import type { ListOptions } from '@growable/list';
import {
  ADD_AT_END,
  CHECK_LENGTH,
  checkInteger,
  checkRange,
  isOrdinaryArray,
  mapped,
  REPLACE,
  type Mapper,
} from '@growable/list/internal';
import { GappedRing } from './gapped-ring.js';

/**
 * A list for edits that follow one another closely, as in typing.
 * An edit costs amortised O(distance from the last edit). Both ends cost amortised O(1).
 */
export class GapBuffer<T> extends GappedRing<T> {
  /** Only a number: the gap follows it when an edit needs it to. */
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

  // A keystroke is one item or none, and staging it would cost several times the edit itself.
  override replaceRange(start: number, end: number, items: Iterable<T>): void {
    const added = isOrdinaryArray(items) ? items.length : Infinity;
    if (added > 1) {
      super.replaceRange(start, end, items);
      return;
    }
    const item = added === 1 ? this.convert((items as T[])[0]) : undefined;
    checkRange(this, 'replaceRange', start, end, this.itemCount);
    const length = this.itemCount - (end - start) + added;
    if (length > this.slotCount) this[CHECK_LENGTH]('replaceRange', length);
    if (length !== this.itemCount) this.resizeRange(start, end, added);
    if (added === 1) this.setItemAt(start, item as T);
  }

  protected override resizeRange(start: number, end: number, added: number): void {
    super.resizeRange(start, end, added);
    this.cursorIndex = (start + added) | 0;
  }
}
