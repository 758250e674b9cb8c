import { outOfLine } from '../out-of-line.js';
import type { End } from '../templates/abstract-list.js';
import type { Run } from '../templates/stored-list.js';
import type { Slots, Storage } from '../storage/storage.js';
import { capacityFor, fewestItemsFor, INITIAL_CAPACITY } from '../templates/capacity.js';
import { LayoutStamp } from './layout-stamp.js';
import { releaseSlots, slide, wrap } from './sliding.js';

const prepareOutOfLine = /* @__PURE__ */ outOfLine((layout: Layout<unknown>): void => {
  layout.rearrangeToRemove();
});

/**
 * Where a list's items lie in its one buffer, and how it makes room. A layout deals in slots, and
 * leaves items to its list and its `Storage`, so one class serves plain and typed lists alike. It
 * is an object apart from the list so that this code meets three shapes, however many kinds of list
 * a program uses. The engine is several times slower on code that meets more than four.
 *
 * Invariants:
 * - `shrinkBelow <= length <= slotCount <= maxSlots`, and `reserved <= slotCount`.
 * - A slot that holds no item holds nothing that could be collected.
 * - `version` changes whenever an item leaves, or changes its slot or its index.
 *
 * Slot arithmetic stays under 2^31, so hot paths add `| 0` to spare the overflow checks.
 */
export abstract class Layout<T> extends LayoutStamp {
  readonly storage: Storage<T>;
  buffer: Slots<T>;
  /** The length of `buffer`. A field reads faster than `length` on buffers of many kinds. */
  slotCount: number;
  /** `head + length`, not wrapped. Unlike a count, it is written by `push` and not by `shift`. */
  tail: number = 0;
  /** The capacity that the user asked to keep. */
  reserved: number = 0;
  /** With fewer items than this, the list moves to a smaller buffer. */
  protected shrinkBelow: number = 0;

  constructor(storage: Storage<T>, capacity: number = INITIAL_CAPACITY) {
    super();
    this.storage = storage;
    this.buffer = storage.allocate(capacity);
    this.slotCount = capacity;
  }

  get length(): number {
    return (this.tail - this.head) | 0;
  }

  /** The largest buffer that the list has any use for, and so the most items that it holds. */
  get maxSlots(): number {
    return this.storage.limit;
  }

  abstract slotOf(index: number): number;

  /** The run that holds `index`. */
  abstract runAt(index: number): Run<T>;

  /**
   * Puts `added` slots, which the caller fills, in place of the items in `[start, end)`.
   * It changes the length, and changes nothing if it throws.
   */
  abstract resizeRange(start: number, end: number, added: number): void;

  // One item is added in three steps: see that there is room, write the slot, then extend.

  abstract hasRoomAtFront(): boolean;
  abstract hasRoomAtBack(): boolean;
  abstract slotBeforeFirst(): number;
  abstract slotAfterLast(): number;
  abstract extendFront(): void;
  abstract extendBack(): void;

  /** Makes room for one item, in a list that may be longer. */
  abstract rearrangeToAdd(end: End): void;

  // One item is removed in two: see to it that it can be, then vacate its slot and release that.

  canVacate(): boolean {
    return this.length > this.shrinkBelow;
  }

  /** Makes `canVacate` true, unless the list is empty. */
  prepareToVacate(): boolean {
    if (this.length === 0) return false;
    prepareOutOfLine(this);
    return true;
  }

  /** The work of `prepareToVacate`, for a list that is not empty. */
  rearrangeToRemove(): void {
    if (this.length <= this.shrinkBelow) this.moveToBuffer(this.nextCapacity(this.length - 1), 0);
  }

  abstract vacateFront(): number;
  abstract vacateBack(): number;

  /** Reads a vacated slot of plain storage, and releases it. */
  takePlain(slot: number): T {
    const { buffer } = this;
    const item = buffer[slot];
    buffer[slot] = undefined as T;
    return item;
  }

  /** `resizeRange` for adding at one end. */
  openAt(end: End, added: number): void {
    const index = end === 'front' ? 0 : this.length;
    this.resizeRange(index, index, added);
  }

  /** Writes `count` staged items, from slot `first` on, over those from `index` on. */
  write(index: number, items: Slots<T>, first: number, count: number): void {
    for (const stop = first + count; first < stop;) {
      const { end, offset } = this.runAt(index);
      const piece = Math.min(end - index, stop - first);
      this.storage.copy(items, first, first + piece, this.buffer, index + offset);
      first += piece;
      index += piece;
    }
  }

  reserve(minCapacity: number): void {
    const capacity = Math.min(minCapacity, this.maxSlots);
    if (capacity > this.slotCount) {
      this.moveToBuffer(capacity, Math.min(this.head, capacity - this.length));
    }
    this.keepCapacity(Math.max(this.reserved, capacity));
  }

  shrinkToFit(): void {
    if (this.slotCount > this.length) this.moveToBuffer(this.length, 0);
    this.keepCapacity(0);
  }

  /** Stops the buffer from shrinking below `capacity`. */
  keepCapacity(capacity: number): void {
    this.reserved = capacity;
    this.shrinkBelow =
      this.slotCount > capacity ? fewestItemsFor(this.slotCount - this.reservedSlack()) : 0;
  }

  /** Takes `buffer` as the list's own, with `length` items side by side from slot `head`. */
  adopt(buffer: Slots<T>, head: number, length: number): void {
    this.buffer = buffer;
    this.slotCount = buffer.length;
    this.place(head, length);
    this.keepCapacity(this.reserved);
  }

  /** Records that the list is now `length` items from slot `head`. */
  place(head: number, length: number): void {
    this.change(head | 0);
    this.tail = (head + length) | 0;
  }

  /** Free slots that the user asked to keep, whatever the length. */
  protected reservedSlack(): number {
    return 0;
  }

  /** Whether the buffer is neither too small nor too large for `length` items. */
  protected suits(length: number): boolean {
    return length <= this.slotCount && length >= this.shrinkBelow;
  }

  /** The size of the buffer to move to, for `length` items and `slack` more slots. */
  protected nextCapacity(length: number, slack: number = 0): number {
    const capacity = capacityFor(this.length, length, length < this.shrinkBelow) + slack;
    return Math.min(Math.max(capacity, this.reserved), this.maxSlots);
  }

  /** Lays the items side by side in a new buffer from slot `head`, resizing a range on the way. */
  protected moveToBuffer(
    capacity: number,
    head: number,
    start: number = 0,
    end: number = 0,
    added: number = 0,
  ): void {
    const { buffer: old, length, storage } = this;
    const buffer = this.canReuseFront(capacity) ? old : storage.allocate(capacity);
    this.read(0, start, buffer, head);
    this.read(end, length, buffer, head + start + added);
    if (buffer === old) (buffer as T[]).length = capacity;
    this.adopt(buffer, head, length - (end - start) + added);
  }

  /**
   * `resizeRange` within the buffer, for items that lie side by side from `head`. Those before the
   * range move by `frontShift` slots, and those after it as far as the new size then requires.
   */
  protected resizeInPlace(frontShift: number, start: number, end: number, added: number): void {
    const { head, length, slotCount } = this;
    const growth = added - (end - start);
    const backShift = frontShift + growth;
    this.releaseSlots(wrap(head + start, slotCount), end - start);
    // The part that leads the way goes first, so that neither lands on the other.
    if (backShift <= 0) this.slide(head, start, frontShift);
    this.slide(wrap(head + end, slotCount), length - end, backShift);
    if (backShift > 0) this.slide(head, start, frontShift);
    this.place(head + frontShift, length + growth);
  }

  protected slide(from: number, count: number, distance: number): void {
    if (count > 0 && distance !== 0) {
      slide(this.storage, this.buffer, this.slotCount, from, count, distance);
    }
  }

  protected releaseSlots(from: number, count: number): void {
    if (count > 0) releaseSlots(this.storage, this.buffer, this.slotCount, from, count);
  }

  /** The run around `index`, whose item is at `slot`, of the items `[start, end)` on the ring. */
  protected runAround(index: number, slot: number, start: number, end: number): Run<T> {
    const offset = slot - index;
    return {
      buffer: this.buffer,
      start: Math.max(start, index - slot),
      // Never empty, or an observer behind a Proxy that reads in mid-edit could loop for ever.
      end: Math.max(Math.min(end, this.slotCount - offset), index + 1),
      offset,
    };
  }

  private read(index: number, stop: number, target: Slots<T>, at: number): void {
    while (index < stop) {
      const { end, offset } = this.runAt(index);
      const piece = Math.min(end, stop) - index;
      this.storage.copy(this.buffer, index + offset, index + offset + piece, target, at);
      at += piece;
      index += piece;
    }
  }

  /**
   * Whether the first `capacity` slots are free and can be cut off as the new buffer. A draining
   * queue then shrinks with no allocation, and fresh memory is most of what resizing costs.
   */
  private canReuseFront(capacity: number): boolean {
    if (this.length === 0 || !Array.isArray(this.buffer)) return false;
    const { end, offset } = this.runAt(0);
    return end === this.length && offset >= capacity;
  }
}
