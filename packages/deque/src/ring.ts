// The items lie side by side on a ring, so either end can grow into the same free slots:
//
//     slot     0   1   2   3   4   5   6   7
//            [ d | e | . | . | . | a | b | c ]     length = 5
//                                  ^ head          tail = 10
//
// Item i is at slot (head + i) mod slotCount. That need not be a power of two, since a compare and
// a subtraction wrap as fast as a mask.
//
// A window's ring never has more slots than maxLength, so a free slot means there is room to add.

import { BufferedList, copyOf, type End, type Run } from '@growable/list/internal';
import type { Window } from './window.js';

/** Where a `Deque`'s items lie while it is small, and a typed one's always. */
export abstract class Ring<T> extends copyOf(BufferedList)<T> {
  protected abstract $window: Window<T>;

  /** Comes before the items spread by up to `front` slots at the front and `back` at the back. */
  protected abstract $ready(front: number, back: number): void;

  protected override get $maxSlots(): number {
    return Math.min(this.$storage.limit, this.$window.maxLength);
  }

  protected $slotOf(index: number): number {
    const slot = (this.$head + index) | 0;
    return slot < this.$slotCount ? slot : (slot - this.$slotCount) | 0;
  }

  protected $runAt(index: number): Run<T> {
    const wrapsAt = this.$slotCount - this.$head;
    const start = index < wrapsAt ? 0 : wrapsAt;
    const end = index < wrapsAt ? Math.min(wrapsAt, this.itemCount) : this.itemCount;
    return { buffer: this.$buffer, start, end, offset: index < wrapsAt ? this.$head : 0 - wrapsAt };
  }

  protected $resizeRange(start: number, end: number, added: number, side: End): void {
    const length = this.itemCount - (end - start) + added;
    if (this.$suits(length)) this.$resizeWithin(start, end, added, side);
    else this.$moveToBuffer(this.$nextCapacity(length), 0, start, end, added);
  }

  /** `resizeRange` for a list that has the room. */
  protected $resizeWithin(start: number, end: number, added: number, side: End): void {
    const growth = added - (end - start);
    const frontShift = side === 'front' ? 0 - growth : 0;
    this.$ready(0 - frontShift, growth + frontShift);
    this.$resizeInPlace(frontShift, start, end, added);
    this.$settle();
  }

  /** Comes after `head` has moved, maybe off the ring. */
  protected $settle(): void {
    this.$place(this.$slotAt(this.$head), this.itemCount);
  }

  /** The list has no items, or so few that it moves to a smaller ring. */
  protected $removeWhenSparse(index: number): T | undefined {
    return this.itemCount === 0 ? undefined : this.$removeAt(index);
  }

  // A list with no free slot grows, unless it is a full window. The new item then takes the slot
  // of the one that it evicts.

  protected $pushWhenFull(item: T): number {
    const length = this.$slotCount;
    if (length !== this.$window.maxLength || length === 0) {
      return this.$addAll('push', 'back', [item]);
    }
    const slot = this.$head;
    this.$place(slot + 1 === length ? 0 : slot + 1, length);
    return this.$evicted(this.$exchange(slot, item));
  }

  protected $unshiftWhenFull(item: T): number {
    const length = this.$slotCount;
    if (length !== this.$window.maxLength || length === 0) {
      return this.$addAll('unshift', 'front', [item]);
    }
    const slot = (this.$head === 0 ? length : this.$head) - 1;
    this.$place(slot, length);
    return this.$evicted(this.$exchange(slot, item));
  }

  /** Tells of an eviction, and gives the length after that. */
  protected $evicted(item: T): number {
    const { onEvict } = this.$window;
    onEvict?.(item);
    return this.itemCount;
  }

  /** Makes the last `count` items the first. The smaller part crosses `free` slots to get there. */
  protected $turn(count: number, free: number = this.$slotCount - this.itemCount): void {
    const length = this.itemCount;
    const step = 2 * count <= length ? 0 - count : length - count;
    this.$ready(0 - step, step);
    if (step < 0) this.$slide(this.$tail + step, count, free);
    else this.$slide(this.$head, step, 0 - free);
    this.$place(this.$head + step, length);
    this.$settle();
  }
}
