import { wrap } from '../storage/ring.js';
import { BufferedList } from './buffered-list.js';

/**
 * A buffer used as a ring: the items lie side by side from `head`, past the last slot and on from
 * the first. A position counts items from `head`. The capacity need not be a power of two, since a
 * compare and a subtraction wrap as fast as a mask.
 */
export abstract class RingList<T> extends BufferedList<T> {
  protected slotAt(position: number): number {
    const slot = (this.head + position) | 0;
    return slot < this.slotCount ? slot : (slot - this.slotCount) | 0;
  }

  /** Needs a free slot. Returns the new length. */
  protected addLast(item: T): number {
    const { tail, slotCount } = this;
    this.store(tail < slotCount ? tail : (tail - slotCount) | 0, item);
    this.tail = (tail + 1) | 0;
    return this.itemCount;
  }

  /** Needs a free slot. Returns the new length. */
  protected addFirst(item: T): number {
    const head = (this.head === 0 ? this.slotCount : this.head) - 1;
    const length = this.itemCount + 1;
    this.store(head, item);
    this.place(head, length);
    return length;
  }

  /** Needs more than `shrinkBelow` items. */
  protected takeLast(): T {
    this.tail--;
    this.layout.change();
    return this.take(this.slotAt(this.itemCount));
  }

  /** Needs more than `shrinkBelow` items. */
  protected takeFirst(): T {
    const { head, slotCount } = this;
    const next = (head + 1) | 0;
    if (next === slotCount) {
      this.place(0, this.itemCount - 1);
    } else {
      this.head = next;
      this.layout.shift(next);
    }
    return this.take(head);
  }

  /** Makes the last `count` items the first. The smaller part crosses the free slots. */
  protected turn(count: number): void {
    const { head, itemCount, slotCount } = this;
    const rest = itemCount - count;
    if (count <= rest) {
      this.slide(this.slotAt(rest), count, slotCount - itemCount);
      this.moveHead(-count);
    } else {
      this.slide(head, rest, itemCount - slotCount);
      this.moveHead(rest);
    }
  }

  /** Moves `head` by less than a lap, and keeps the length. */
  protected moveHead(distance: number): void {
    this.place(wrap(this.head + distance, this.slotCount), this.itemCount);
  }
}
