import { checkIndex, checkInteger, checkOptions, checkSize } from '../arguments/checks.js';
import type { ListOptions } from '../interfaces/list.js';
import { LayoutStamp } from '../reading/layout-stamp.js';
import { copyOut, overwrite, RUN_AT, STORAGE, type Run } from '../reading/runs.js';
import { capacityFor, fewestItemsFor, INITIAL_CAPACITY } from '../storage/capacity.js';
import { plainStorage } from '../storage/plain-storage.js';
import { releaseSlots, slide, wrap } from '../storage/ring.js';
import type { Slots, Storage } from '../storage/storage.js';
import { AbstractList, ADD_AT_END, CHECK_LENGTH } from './abstract-list.js';

/**
 * What the lists that live in one buffer share: the buffer, its growth and its element accesses.
 * A structure says where its items lie and how it makes room.
 *
 * Invariants:
 * - `shrinkBelow <= itemCount <= slotCount`, and `reserved <= slotCount`.
 * - A slot that holds no item holds nothing that could be collected.
 * - `layout` changes whenever an item leaves or changes its slot or its index.
 *
 * Slot arithmetic stays under 2^31, so the hot paths add `| 0` to spare the overflow checks.
 */
export abstract class BufferedList<T> extends AbstractList<T> {
  protected readonly storage: Storage<T> = plainStorage();
  protected buffer: Slots<T> = this.storage.allocate(INITIAL_CAPACITY);
  /** The length of `buffer`. A field reads faster than `length` on buffers of many kinds. */
  protected slotCount: number = INITIAL_CAPACITY;
  /** The slot where the items begin. */
  protected head: number = 0;
  /**
   * `head + itemCount`, not wrapped. With a count in its place, `push` and `shift` would both
   * write one field and wait on each other, which is 7% slower in the queue benchmark.
   */
  protected tail: number = 0;
  /** With fewer items than this, the list moves to a smaller buffer. */
  protected shrinkBelow: number = 0;
  /** The capacity that the user asked to keep. */
  protected reserved: number = 0;
  protected readonly layout: LayoutStamp = new LayoutStamp();

  /**
   * Puts `added` slots, which the caller fills, in place of the items in `[start, end)`.
   * It changes the length, and changes nothing if it throws.
   */
  protected abstract resizeRange(start: number, end: number, added: number): void;

  /** The last step of a structure's constructor, once its own fields are set. */
  protected initialize(items: Iterable<T> | undefined, options: ListOptions | undefined): void {
    if (options !== undefined) {
      checkOptions(this, options);
      const capacity = options.capacity ?? 0;
      checkSize(this, 'constructor', 'capacity', capacity, this.storage.limit);
      this.reserve(capacity);
    }
    if (items !== undefined) this[ADD_AT_END]('constructor', 'back', items);
  }

  protected get itemCount(): number {
    return (this.tail - this.head) | 0;
  }

  override get capacity(): number {
    return this.slotCount;
  }

  override reserve(minCapacity: number): void {
    super.reserve(minCapacity);
    const capacity = Math.min(minCapacity, this.maxCapacity());
    if (capacity > this.slotCount) {
      this.moveToBuffer(capacity, Math.min(this.head, capacity - this.itemCount));
    }
    this.keepCapacity(Math.max(this.reserved, capacity));
  }

  override shrinkToFit(): void {
    if (this.slotCount > this.itemCount) this.moveToBuffer(this.itemCount, 0);
    this.keepCapacity(0);
  }

  override insert(index: number, value: T): void {
    const item = this.convert(value);
    checkInteger(this, 'insert', 'index', index, 0, this.itemCount);
    this[CHECK_LENGTH]('insert', this.itemCount + 1);
    this.resizeRange(index, index, 1);
    this.setItemAt(index, item);
  }

  override removeAt(index: number): T {
    checkIndex(this, 'removeAt', index, this.itemCount);
    const item = this.itemAt(index);
    this.resizeRange(index, index + 1, 0);
    return item;
  }

  protected replaceItems(start: number, end: number, items: Slots<T>): void {
    if (items.length !== end - start) this.resizeRange(start, end, items.length);
    overwrite(this, start, items);
  }

  protected override createEmpty(): this {
    const List = this.constructor as new (items: undefined, options: ListOptions) => this;
    return new List(undefined, this.currentOptions());
  }

  /** The options that would make an empty list like this one. */
  protected currentOptions(): ListOptions {
    return { capacity: this.reserved };
  }

  // The element accesses of the hot paths. Through `storage` they would cost a test of its kind.

  protected convert(value: T): T {
    return value;
  }

  protected load(slot: number): T {
    return this.buffer[slot];
  }

  protected store(slot: number, item: T): void {
    this.buffer[slot] = item;
  }

  /** Loads an item and releases its slot. */
  protected take(slot: number): T {
    const { buffer } = this;
    const item = buffer[slot];
    buffer[slot] = undefined as T;
    return item;
  }

  /** The largest buffer that this list has any use for. */
  protected maxCapacity(): number {
    return this.storage.limit;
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
    const capacity = capacityFor(this.itemCount, length) + slack;
    return Math.min(Math.max(capacity, this.reserved), this.maxCapacity());
  }

  /** Stops the buffer from shrinking below `capacity`. */
  protected keepCapacity(capacity: number): void {
    this.reserved = capacity;
    this.shrinkBelow =
      this.slotCount > capacity ? fewestItemsFor(this.slotCount - this.reservedSlack()) : 0;
  }

  /** Lays the items side by side in a new buffer from slot `head`, resizing a range on the way. */
  protected moveToBuffer(
    capacity: number,
    head: number,
    start: number = 0,
    end: number = 0,
    added: number = 0,
  ): void {
    const old = this.buffer;
    const buffer = this.canReuseFront(capacity) ? old : this.storage.allocate(capacity);
    copyOut(this, 0, start, buffer, head);
    copyOut(this, end, this.itemCount, buffer, head + start + added);
    if (buffer === old) (buffer as T[]).length = capacity;
    this.adopt(buffer, head, this.itemCount - (end - start) + added);
    if (buffer !== old) this.storage.discard(old);
  }

  /**
   * Whether the first `capacity` slots are free and can be cut off as the new buffer. A draining
   * queue then shrinks with no allocation, and fresh memory is most of what resizing costs.
   */
  private canReuseFront(capacity: number): boolean {
    if (this.head < capacity || this.itemCount === 0 || !Array.isArray(this.buffer)) return false;
    const { end, offset } = this[RUN_AT](0);
    return end === this.itemCount && offset >= capacity;
  }

  /** Takes `buffer` as the list's own, with `count` items side by side from slot `head`. */
  protected adopt(buffer: Slots<T>, head: number, count: number): void {
    this.buffer = buffer;
    this.slotCount = buffer.length;
    this.place(head, count);
    this.keepCapacity(this.reserved);
  }

  /** Records that the list is now `count` items from slot `head`. */
  protected place(head: number, count: number): void {
    this.head = head | 0;
    this.tail = (head + count) | 0;
    this.layout.change();
  }

  /**
   * `resizeRange` within the buffer, for items that lie side by side from `head`. Those before the
   * range move by `frontShift` slots, and those after it as far as the new size then requires.
   */
  protected resizeInPlace(frontShift: number, start: number, end: number, added: number): void {
    const { head, itemCount, slotCount } = this;
    const growth = added - (end - start);
    const backShift = frontShift + growth;
    this.releaseSlots(wrap(head + start, slotCount), end - start);
    // The part that leads the way goes first, so that neither lands on the other.
    if (backShift <= 0) this.slide(head, start, frontShift);
    this.slide(wrap(head + end, slotCount), itemCount - end, backShift);
    if (backShift > 0) this.slide(head, start, frontShift);
    this.place(head + frontShift, itemCount + growth);
  }

  protected slide(from: number, count: number, distance: number): void {
    if (count > 0 && distance !== 0)
      slide(this.storage, this.buffer, this.slotCount, from, count, distance);
  }

  protected releaseSlots(from: number, count: number): void {
    if (count > 0) releaseSlots(this.storage, this.buffer, this.slotCount, from, count);
  }

  /** The run around `index`, whose item is at `slot`, of the items `[start, end)` on the ring. */
  protected runAround(index: number, slot: number, start: number, end: number): Run<T> {
    const offset = slot - index;
    return {
      access: this.storage,
      buffer: this.buffer,
      start: Math.max(start, index - slot),
      end: Math.min(end, this.slotCount - offset),
      offset,
      layout: this.layout,
    };
  }

  /** @internal */
  override [STORAGE](): Storage<T> {
    return this.storage;
  }
}
