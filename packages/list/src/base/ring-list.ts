import { wrap } from '../storage/ring.js';
import { BufferedList } from './buffered-list.js';

/**
 * A buffer used as a ring: the items lie side by side from `head`, past the last slot and on from
 * the first. A position counts items from `head`. The capacity need not be a power of two, since a
 * compare and a subtraction wrap as fast as a mask.
 */
export abstract class RingList<T> extends BufferedList<T> {
  protected slotAt(position: number): number {
    const slot = this.head + position;
    return slot < this.slotCount ? slot : slot - this.slotCount;
  }

  /** Needs a free slot. Returns the new length. */
  protected addLast(item: T): number {
    const count = this.itemCount;
    this.store(this.slotAt(count), item);
    return (this.itemCount = count + 1);
  }

  /** Needs a free slot. Returns the new length. */
  protected addFirst(item: T): number {
    const head = (this.head === 0 ? this.slotCount : this.head) - 1;
    this.store(head, item);
    this.head = head;
    this.layout.change();
    return ++this.itemCount;
  }

  /** Needs more than `shrinkBelow` items. */
  protected takeLast(): T {
    this.layout.change();
    return this.take(this.slotAt(--this.itemCount));
  }

  /** Needs more than `shrinkBelow` items. */
  protected takeFirst(): T {
    const { head } = this;
    this.itemCount--;
    this.head = head + 1 === this.slotCount ? 0 : head + 1;
    this.layout.change();
    return this.take(head);
  }

  /** Makes the last `count` items the first. The smaller part crosses the free slots. */
  protected turn(count: number): void {
    const { head, itemCount, slotCount } = this;
    const rest = itemCount - count;
    if (count <= rest) {
      this.slide(this.slotAt(rest), count, slotCount - itemCount);
      this.head = wrap(head - count, slotCount);
    } else {
      this.slide(head, rest, itemCount - slotCount);
      this.head = this.slotAt(rest);
    }
    this.layout.change();
  }
}
