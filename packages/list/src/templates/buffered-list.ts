import { checkRange, checkSize } from '../arguments/checks.js';
import { isOrdinaryArray } from '../arguments/staging.js';
import type { ListOptions } from '../interfaces/list.js';
import type { Slots } from '../storage/storage.js';
import type { End } from './abstract-list.js';
import { capacityFor, fewestItemsFor } from './capacity.js';
import { StoredList } from './stored-list.js';

/**
 * A list in one buffer: when that is replaced, and how items move in it. A structure says where its
 * items lie, and declares the fields itself, so that the engine meets one class as it sets them.
 *
 * Invariants:
 * - `shrinkBelow <= length <= slotCount <= maxSlots`, and `reserved <= slotCount`.
 * - A slot that holds no item holds nothing that could be collected.
 *
 * Slot arithmetic stays under 2^31, so hot paths add `| 0` to spare the overflow checks.
 */
export abstract class BufferedList<T> extends StoredList<T> {
  protected abstract $buffer: Slots<T>;
  /** How many slots `buffer` has. A field reads faster than `length` on buffers of many kinds. */
  protected abstract $slotCount: number;
  /** The slot where the items begin. */
  protected abstract $head: number;
  /** `head + length`, not wrapped. Unlike a count, it is written by `push` and not by `shift`. */
  protected abstract $tail: number;
  /** With fewer items than this, the list moves to a smaller buffer. */
  protected abstract $shrinkBelow: number;
  /** The capacity that the user asked to keep. */
  protected abstract $reserved: number;

  protected abstract $slotOf(index: number): number;

  /**
   * Puts `added` slots, which the caller fills, in place of the items in `[start, end)`. If items
   * must move, those on `side` should. It changes the length, and changes nothing if it throws.
   */
  protected abstract $resizeRange(start: number, end: number, added: number, side: End): void;

  override get capacity(): number {
    return this.$capacity;
  }

  // A keystroke is one item or none, and staging it would cost several times the edit itself.
  override replaceRange(start: number, end: number, items: Iterable<T>): void {
    const added = isOrdinaryArray(items) ? items.length : Infinity;
    if (added > 1) {
      super.replaceRange(start, end, items);
      return;
    }
    const item = added === 1 ? this.$storage.convert((items as T[])[0]) : undefined;
    checkRange(this, 'replaceRange', start, end, this.itemCount);
    this.$edit('replaceRange', start, end, added);
    if (added === 1) this.setItemAt(start, item as T);
  }

  /** Fills the new slots where they lie, with no staging. */
  override resize(length: number, fill: T): void {
    checkSize(this, 'resize', 'length', length, this.$storage.limit);
    const item = length > this.itemCount ? this.$storage.convert(fill) : fill;
    const count = this.itemCount;
    this.$edit('resize', Math.min(length, count), count, Math.max(length - count, 0));
    this.$fill(item, count, length);
  }

  override reserve(minCapacity: number): void {
    super.reserve(minCapacity);
    const capacity = Math.min(minCapacity, this.$maxSlots);
    if (capacity > this.$capacity) {
      this.$moveToBuffer(capacity, Math.min(this.$head, capacity - this.itemCount));
    }
    this.$keepCapacity(Math.max(this.$reserved, capacity));
  }

  override shrinkToFit(): void {
    if (this.$capacity > this.itemCount) this.$moveToBuffer(this.itemCount, 0);
    this.$keepCapacity(0);
  }

  protected get itemCount(): number {
    return (this.$tail - this.$head) | 0;
  }

  /** What a constructor needs to make another list like this one. */
  protected get $options(): ListOptions {
    return { capacity: this.$reserved };
  }

  protected itemAt(index: number): T {
    return this.$buffer[this.$slotOf(index)];
  }

  protected setItemAt(index: number, item: T): void {
    this.$buffer[this.$slotOf(index)] = item;
  }

  /** Puts `item` in a slot, and gives what was there. */
  protected $exchange(slot: number, item: T): T {
    const old = this.$buffer[slot];
    this.$buffer[slot] = item;
    return old;
  }

  protected override $insert(method: string, index: number, item: T): void {
    this.$edit(method, index, index, 1);
    this.setItemAt(index, item);
  }

  protected replaceItems(start: number, end: number, items: Slots<T>): void {
    this.$edit('replaceRange', start, end, items.length);
    this.$write(start, items);
  }

  protected override $addAll(method: string, end: End, items: Iterable<T>): number {
    const staged = this.$stage(method, items, this.itemCount);
    const count = this.itemCount;
    const length = count + staged.length;
    if (length === count) return count;
    if (length > this.$slotCount) {
      this.$checkLength(method, length);
      // Staged on plain storage, the items are in a buffer that nobody else has.
      if (count === 0 && Array.isArray(staged) && this.$reservedSlack === 0) {
        this.$adoptItems(staged);
        return length;
      }
    }
    const index = end === 'front' ? 0 : count;
    this.$resizeRange(index, index, staged.length, end);
    this.$write(index, staged);
    return length;
  }

  /** `resizeRange` toward the nearer end, unless the length stays or would pass the limit. */
  protected $edit(method: string, start: number, end: number, added: number): void {
    if (added === end - start) return;
    const count = this.itemCount;
    const length = count - (end - start) + added;
    if (length > this.$slotCount) this.$checkLength(method, length);
    this.$resizeRange(start, end, added, start < count - end ? 'front' : 'back');
  }

  // When the buffer is replaced.

  protected get $capacity(): number {
    return this.$slotCount;
  }

  /** The largest buffer that the list has any use for, and so the most items that it holds. */
  protected get $maxSlots(): number {
    return this.$storage.limit;
  }

  /** Free slots that the user asked to keep, whatever the length. */
  protected get $reservedSlack(): number {
    return 0;
  }

  /** Whether the buffer is neither too small nor too large for `length` items. */
  protected $suits(length: number): boolean {
    return length <= this.$slotCount && length >= this.$shrinkBelow;
  }

  /** The size of the buffer to move to, for `length` items and `slack` more slots. */
  protected $nextCapacity(length: number, slack: number = 0): number {
    const capacity = capacityFor(this.itemCount, length, length < this.$shrinkBelow) + slack;
    return Math.min(Math.max(capacity, this.$reserved), this.$maxSlots);
  }

  /** Stops the buffer from shrinking below `capacity`. */
  protected $keepCapacity(capacity: number): void {
    this.$reserved = capacity;
    this.$shrinkBelow =
      this.$slotCount > capacity ? fewestItemsFor(this.$slotCount - this.$reservedSlack) : 0;
  }

  /** Lays the items side by side in a new buffer from slot `head`, resizing a range on the way. */
  protected $moveToBuffer(
    capacity: number,
    head: number,
    start: number = 0,
    end: number = 0,
    added: number = 0,
  ): void {
    this.$beginEdit();
    const count = this.itemCount;
    const buffer = this.$storage.allocate(capacity);
    this.$copyOut(0, start, buffer, head);
    this.$copyOut(end, count, buffer, head + start + added);
    this.$adopt(buffer, head, count - (end - start) + added);
  }

  /** Takes `buffer` as the list's own, with `length` items side by side from slot `head`. */
  protected $adopt(buffer: Slots<T>, head: number, length: number): void {
    this.$buffer = buffer;
    this.$slotCount = buffer.length;
    this.$place(head, length);
    this.$keepCapacity(this.$reserved);
  }

  protected $adoptItems(items: Slots<T>): void {
    this.$adopt(items, 0, items.length);
  }

  // How items move in it. A position counts slots as if the buffer's last were followed by its first.

  /** Records that the list is now `length` items from slot `head`. */
  protected $place(head: number, length: number): void {
    this.$head = head | 0;
    this.$tail = (head + length) | 0;
  }

  /** A write that changes nothing, so that a frozen list throws before any item has moved. */
  protected $beginEdit(): void {
    this.$head |= 0;
  }

  /** The slot at `position`, which is less than one lap outside the buffer. */
  protected $slotAt(position: number): number {
    if (position < 0) return position + this.$slotCount;
    return position < this.$slotCount ? position : position - this.$slotCount;
  }

  /** The buffer that has the slot at `position`. Only a `Deque` in pages has more than one. */
  protected $bufferAt(_position: number): Slots<T> {
    return this.$buffer;
  }

  protected get $slotsPerBuffer(): number {
    return this.$slotCount;
  }

  /**
   * `resizeRange` within the buffer, for items that lie side by side from `head`. Those before the
   * range move by `frontShift` slots, and those after it as far as the new size then requires.
   */
  protected $resizeInPlace(frontShift: number, start: number, end: number, added: number): void {
    this.$beginEdit();
    const head = this.$head;
    const count = this.itemCount;
    const growth = added - (end - start);
    const backShift = frontShift + growth;
    const isLast = frontShift === 0 && this.$tail + Math.max(growth, 0) <= this.$slotCount;
    this.$release(head + start, end - start);
    // The part that leads the way goes first, so that neither lands on the other.
    if (backShift <= 0) this.$slide(head, start, frontShift);
    this.$slide(head + end, count - end, backShift, isLast);
    if (backShift > 0) this.$slide(head, start, frontShift);
    this.$place(head + frontShift, count + growth);
  }

  /**
   * Moves the `count` items at position `from` by `distance` slots, which may be negative, and releases
   * the slots that they leave. They must not lap themselves: `count + |distance| <= slotCount`.
   * `isLast` says that no item lies between them and the buffer's end.
   *
   * The move is cut wherever the source or the target wraps, and the leading piece goes first:
   *
   *     before   [ d . . . . a b c ]     distance 2
   *     d        [ d . d . . a b c ]
   *     b c      [ b c d . . a b c ]
   *     a        [ b c d . . . . a ]     and the two slots left behind are released
   */
  protected $slide(from: number, count: number, distance: number, isLast: boolean = false): void {
    if (count === 0 || distance === 0) return;
    for (let left = count; left > 0;) {
      const position = distance > 0 ? from + left - 1 : from + count - left;
      const source = this.$slotAt(position);
      const target = this.$slotAt(source + distance);
      const room =
        distance > 0
          ? Math.min(source, target) + 1
          : this.$slotsPerBuffer - Math.max(source, target);
      const piece = Math.min(left, room);
      const lead = distance > 0 ? piece - 1 : 0;
      this.$storage.copy(
        this.$bufferAt(position),
        source - lead,
        source - lead + piece,
        this.$bufferAt(position + distance),
        target - lead,
        isLast && position - lead + piece === from + count,
      );
      left -= piece;
    }
    const vacated = Math.min(count, Math.abs(distance));
    this.$release(distance > 0 ? from : from + count - vacated, vacated);
  }

  /** Releases `count` slots, from position `from` on. */
  protected $release(from: number, count: number): void {
    for (const to = from + count; from < to;) {
      const slot = this.$slotAt(from);
      const piece = Math.min(to - from, this.$slotsPerBuffer - slot);
      this.$storage.release(this.$bufferAt(from), slot, slot + piece);
      from += piece;
    }
  }
}
