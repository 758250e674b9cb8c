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

import {
  BufferedList,
  copyOf,
  firstBuffer,
  type End,
  type Run,
  type Slots,
} from '@growable/list/internal';
import { UNBOUNDED, type Window } from './window.js';

/** Where a `Deque`'s items lie while it is small, and a typed one's always. */
export abstract class Ring<T> extends copyOf(BufferedList)<T> {
  protected $buffer: Slots<T> = firstBuffer();
  protected $slotCount: number = 4;
  protected $head: number = 0;
  protected $tail: number = 0;
  protected $shrinkBelow: number = 0;
  protected $reserved: number = 0;
  protected $window: Window<T> = UNBOUNDED;

  protected override get $maxSlots(): number {
    return Math.min(this.$storage.limit, this.$window.maxLength);
  }

  protected $slotOf(index: number): number {
    const slot = (this.$head + index) | 0;
    return slot < this.$slotCount ? slot : (slot - this.$slotCount) | 0;
  }

  protected $runAt(index: number): Run<T> {
    return this.$runAround(index, this.$slotOf(index), 0, this.itemCount);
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

  /** Comes before the items spread by up to `front` slots at the front and `back` at the back. */
  protected $ready(_front: number, _back: number): void {
    this.$beginEdit();
  }

  /** Comes after `head` has moved, maybe off the ring. */
  protected $settle(): void {
    this.$place(this.$slotAt(this.$head), this.itemCount);
  }

  /** Makes room for one more item in a list that has none, unless it is at its limit. */
  protected $rearrangeToAdd(method: string): void {
    this.$checkLength(method, this.itemCount + 1);
    this.$grow(this.itemCount + 1);
  }

  /** Moves to a smaller ring, ahead of a removal that would leave this one too empty. */
  protected $rearrangeToRemove(): void {
    this.$moveToBuffer(this.$nextCapacity(this.itemCount - 1), 0);
  }

  /** Makes room for `length` items, which is more than there are slots. */
  protected $grow(length: number): void {
    this.$moveToBuffer(this.$nextCapacity(length), 0);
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
