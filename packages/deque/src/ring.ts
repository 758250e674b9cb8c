// The items lie side by side on a ring, so either end can grow into the same free slots:
//
//     slot     0   1   2   3   4   5   6   7
//            [ d | e | . | . | . | a | b | c ]     length = 5
//                                  ^ head
//
// Item i is at slot (head + i) mod slotCount.
// A bounded ring never has more slots than maxLength, so a free slot means there is room to add.

import {
  INITIAL_CAPACITY,
  RingLayout,
  type End,
  type Run,
  type Storage,
} from '@growable/list/internal';
import type { Window } from './window.js';

/** Where a `Deque`'s items lie. */
export class Ring<T> extends RingLayout<T> {
  readonly window: Window<T>;

  constructor(storage: Storage<T>, window: Window<T>) {
    super(storage, window.maxLength < INITIAL_CAPACITY ? window.maxLength : INITIAL_CAPACITY);
    this.window = window;
  }

  override get maxSlots(): number {
    return Math.min(this.storage.limit, this.window.maxLength);
  }

  slotOf(index: number): number {
    return this.slotAt(index);
  }

  runAt(index: number): Run<T> {
    return this.runAround(index, this.slotAt(index), 0, this.length);
  }

  resizeRange(start: number, end: number, added: number): void {
    const length = this.length - (end - start) + added;
    const shorterSide = start < this.length - end ? 'front' : 'back';
    if (this.suits(length)) this.resizeOnRing(shorterSide, start, end, added);
    else this.moveToBuffer(this.nextCapacity(length), 0, start, end, added);
  }

  /** Whether adding an item would evict one that the ring holds. */
  isFullWindow(): boolean {
    return this.length === this.window.maxLength && this.length > 0;
  }

  /** Evicts from a full ring to add at `end`, and returns the slot that the two items share. */
  cycle(end: End): number {
    const slot = end === 'back' ? this.head : this.slotBeforeFirst();
    this.moveHead(end === 'back' ? 1 : -1);
    return slot;
  }

  /** Drops `dropped` items opposite `end`, and opens `added` slots at `end` for the caller. */
  advance(end: End, dropped: number, added: number): void {
    const kept = this.length - dropped;
    if (kept + added > this.slotCount) this.moveToBuffer(this.nextCapacity(kept + added), 0);
    if (end === 'back') {
      this.resizeOnRing('front', 0, dropped, 0);
      this.resizeOnRing('back', kept, kept, added);
    } else {
      this.resizeOnRing('back', kept, kept + dropped, 0);
      this.resizeOnRing('front', 0, 0, added);
    }
  }

  /** Resizes a range by moving the items on `side` of it. */
  private resizeOnRing(side: End, start: number, end: number, added: number): void {
    this.resizeInPlace(side === 'front' ? end - start - added : 0, start, end, added);
    this.moveHead(0); // Wraps it back onto the ring.
  }
}
