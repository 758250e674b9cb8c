import { Layout } from './layout.js';
import { wrap } from './sliding.js';

/**
 * A buffer used as a ring: the items lie side by side from `head`, past the last slot and on from
 * the first. A position counts items from `head`. The capacity need not be a power of two, since a
 * compare and a subtraction wrap as fast as a mask.
 */
export abstract class RingLayout<T> extends Layout<T> {
  hasRoomAtFront(): boolean {
    return this.hasRoomAtBack();
  }

  hasRoomAtBack(): boolean {
    return this.length < this.slotCount;
  }

  rearrangeToAdd(): void {
    const { length } = this;
    if (length === this.slotCount) this.moveToBuffer(this.nextCapacity(length + 1), 0);
  }

  slotBeforeFirst(): number {
    return (this.head === 0 ? this.slotCount : this.head) - 1;
  }

  slotAfterLast(): number {
    const { tail, slotCount } = this;
    return tail < slotCount ? tail : (tail - slotCount) | 0;
  }

  extendFront(): void {
    this.place(this.slotBeforeFirst(), this.length + 1);
  }

  extendBack(): void {
    this.tail = (this.tail + 1) | 0;
  }

  vacateFront(): number {
    const slot = this.head;
    const next = (slot + 1) | 0;
    if (next === this.slotCount) this.place(0, this.length - 1);
    else this.head = next;
    return slot;
  }

  vacateBack(): number {
    this.tail = (this.tail - 1) | 0;
    this.change();
    return this.slotAfterLast();
  }

  /** Makes the last `count` items the first. The smaller part crosses the free slots. */
  turn(count: number): void {
    const { head, length, slotCount } = this;
    const rest = length - count;
    if (count <= rest) {
      this.slide(this.slotAt(rest), count, slotCount - length);
      this.moveHead(-count);
    } else {
      this.slide(head, rest, length - slotCount);
      this.moveHead(rest);
    }
  }

  protected slotAt(position: number): number {
    const slot = (this.head + position) | 0;
    return slot < this.slotCount ? slot : (slot - this.slotCount) | 0;
  }

  /** Moves `head` by up to a lap, and keeps the length. */
  protected moveHead(distance: number): void {
    this.place(wrap(this.head + distance, this.slotCount), this.length);
  }
}
