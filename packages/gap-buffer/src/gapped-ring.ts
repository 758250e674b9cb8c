// The free slots form a gap at the place of the last edit, so the next edit there moves nothing.
// The buffer is a ring, and the items follow one another on it from just after the gap.
// An item's rank is its place in that order:
//
//     the list a b c | d e, with the gap at index 3
//
//            [ b | c | . | . | . | d | e | a ]     afterGap = 2
//                                  ^ head
//
// The last item touches the first. So a gap at the back is also a gap at the front, which makes
// both ends O(1), and the gap can always take the shorter way round.
//
// A gap that makes a long jump leaves half of itself parked behind, and each edit then uses the
// nearer of the two. Two writers, or two cursors, get a gap each instead of dragging one to and
// fro: on a recorded session of two writers that cuts the items moved per edit from 194 to 34.
//
//            [ b | c | . | . | d | : | e | a ]     parkedAt = 1, parkedSlots = 1
//                              ^ head
//
// Invariants: afterGap < length, or both are 0. With no parked slots, parkedAt is 0.

import { BufferedList, copyOf, firstBuffer, type Run, type Slots } from '@growable/list/internal';

/** A shorter jump costs less than an edit does anyway, and is most likely the same writer's. */
const LONG_JUMP = 32;

/** Where a `GapBuffer`'s items lie, and how its gap moves. */
export abstract class GappedRing<T> extends copyOf(BufferedList)<T> {
  protected $buffer: Slots<T> = firstBuffer();
  protected $slotCount: number = this.$buffer.length;
  protected $head: number = 0;
  protected $tail: number = 0;
  protected $shrinkBelow: number = 0;
  protected $reserved: number = 0;
  /** Only a number: the gap follows it when an edit needs it to. */
  protected $cursor: number = 0;
  /** How many of the list's items come after the gap. */
  private $afterGap: number = 0;
  /** How many items lie between `head` and the parked slots. */
  private $parkedAt: number = 0;
  private $parkedSlots: number = 0;

  /** `slotOfRank(rankOf(index))`, written out. Bun inlines no deeper, and its loops double. */
  protected $slotOf(index: number): number {
    const length = (this.$tail - this.$head) | 0;
    let rank = (index + this.$afterGap) | 0;
    if (rank >= length) rank = (rank - length) | 0;
    const slot = (this.$head + (rank < this.$parkedAt ? rank : rank + this.$parkedSlots)) | 0;
    return slot < this.$slotCount ? slot : (slot - this.$slotCount) | 0;
  }

  protected $runAt(index: number): Run<T> {
    const length = this.itemCount;
    const parkedAt = this.$parkedAt;
    const rank = this.$rankOf(index);
    const start = index - rank + (rank < parkedAt ? 0 : parkedAt);
    const end = index - rank + (rank < parkedAt ? parkedAt : length);
    const offset = this.$slotOfRank(rank) - index;
    // Never empty, or an observer behind a Proxy that reads in mid-edit could loop for ever.
    return {
      buffer: this.$buffer,
      start: Math.min(Math.max(start, 0, 0 - offset), index),
      end: Math.max(Math.min(end, length, this.$slotCount - offset), index + 1),
      offset,
    };
  }

  protected $resizeRange(start: number, end: number, added: number): void {
    this.$beginEdit();
    const count = this.itemCount;
    const kept = count - (end - start);
    const length = kept + added;
    if (!this.$suits(length)) {
      this.$moveToBuffer(this.$nextCapacity(length), 0, start, end, added);
    } else {
      // With the gap at the end of the range, the range is the last of the items on the ring.
      if (count - end !== this.$afterGap) this.$bringGapTo(end);
      if (this.$parkedAt > kept || length + this.$parkedSlots > this.$slotCount) this.$unpark();
      if (start < end) this.$release(this.$slotOfRank(kept), end - start);
      this.$tail = (this.$head + length) | 0;
      this.$afterGap = count - end === length ? 0 : count - end;
    }
    this.$cursor = (start + added) | 0;
  }

  protected override $adopt(buffer: Slots<T>, head: number, length: number): void {
    this.$afterGap = this.$parkedAt = this.$parkedSlots = 0;
    super.$adopt(buffer, head, length);
  }

  protected override $adoptItems(items: Slots<T>): void {
    super.$adoptItems(items);
    this.$cursor = items.length;
  }

  // At its ends the list is an ordinary ring, once the gap has been brought there.
  // Each of these four moves an end by one step, and gives the slot that it passed.

  protected $claimBack(): number {
    if (this.itemCount === this.$slotCount || !this.$isStraight) this.$rearrangeToAdd('push');
    const tail = this.$tail;
    this.$tail = (tail + 1) | 0;
    this.$cursor = this.itemCount;
    return this.$slotAt(tail);
  }

  protected $claimFront(): number {
    if (this.itemCount === this.$slotCount || !this.$isStraight) this.$rearrangeToAdd('unshift');
    this.$place(this.$slotAt(this.$head - 1), this.itemCount + 1);
    this.$cursor = 1;
    return this.$head;
  }

  protected $vacateBack(): number {
    if (this.itemCount <= this.$shrinkBelow || !this.$isStraight) this.$rearrangeToRemove();
    this.$tail = (this.$tail - 1) | 0;
    this.$cursor = this.itemCount;
    return this.$slotAt(this.$tail);
  }

  protected $vacateFront(): number {
    if (this.itemCount <= this.$shrinkBelow || !this.$isStraight) this.$rearrangeToRemove();
    const slot = this.$head++;
    if (this.$head === this.$slotCount) this.$place(0, this.itemCount);
    this.$cursor = 0;
    return slot;
  }

  /** Whether all the free slots lie between the last item and the first. */
  private get $isStraight(): boolean {
    return (this.$afterGap | this.$parkedSlots) === 0;
  }

  /** Makes room for one more item at either end, unless the list is at its limit. */
  private $rearrangeToAdd(method: string): void {
    const length = this.itemCount + 1;
    if (length > this.$slotCount) this.$checkLength(method, length);
    this.$straighten(length);
  }

  /** Readies the list, which is not empty, to lose an item at either end. */
  private $rearrangeToRemove(): void {
    this.$straighten(this.itemCount - 1);
  }

  /** Brings the gap to the ends, in a buffer that suits `length` items. */
  private $straighten(length: number): void {
    this.$beginEdit();
    if (!this.$suits(length)) this.$moveToBuffer(this.$nextCapacity(length), 0);
    this.$unpark();
    this.$moveGap(this.$distanceTo(0));
    this.$afterGap = 0;
  }

  private $rankOf(index: number): number {
    const rank = (index + this.$afterGap) | 0;
    return rank < this.itemCount ? rank : (rank - this.itemCount) | 0;
  }

  private $slotOfRank(rank: number): number {
    const slot = (this.$head + (rank < this.$parkedAt ? rank : rank + this.$parkedSlots)) | 0;
    return slot < this.$slotCount ? slot : (slot - this.$slotCount) | 0;
  }

  private get $gapSlots(): number {
    return this.$slotCount - this.itemCount - this.$parkedSlots;
  }

  /** Moves the nearer gap to `index`. Being the nearer, it never has to pass the other. */
  private $bringGapTo(index: number): void {
    let distance = this.$distanceTo(index);
    if (this.$parkedSlots > 0) {
      const fromParked = this.$rankOf(index) - this.$parkedAt;
      if (Math.abs(fromParked) <= Math.abs(distance)) {
        this.$swapGaps();
        distance = fromParked;
      }
    } else if (Math.abs(distance) >= LONG_JUMP) {
      this.$park(distance);
    }
    this.$moveGap(distance);
  }

  /** How many items the gap must pass to reach `index`: negative if backward is shorter. */
  private $distanceTo(index: number): number {
    const forward = this.$rankOf(index);
    return 2 * forward <= this.itemCount ? forward : forward - this.itemCount;
  }

  /** Moves the gap past `distance` items. The caller sets `afterGap` anew. */
  private $moveGap(distance: number): void {
    if (distance === 0) return;
    if (distance > 0) this.$slide(this.$head, distance, 0 - this.$gapSlots);
    else this.$slide(this.$slotOfRank(this.itemCount + distance), -distance, this.$gapSlots);
    this.$moveHead(distance);
    if (this.$parkedSlots > 0) this.$parkedAt -= distance;
  }

  /** Moves `head` by up to a lap, and keeps the length. */
  private $moveHead(distance: number): void {
    this.$place(this.$slotAt(this.$head + distance), this.itemCount);
  }

  /** Splits the gap, to leave half of it behind on a jump of `distance`. */
  private $park(distance: number): void {
    this.$parkedSlots = this.$gapSlots >> 1;
    if (this.$parkedSlots === 0) return;
    if (distance > 0) this.$parkedAt = this.itemCount;
    else this.$moveHead(-this.$parkedSlots);
  }

  /** Makes the parked slots the gap, and parks the gap. The caller sets `afterGap` anew. */
  private $swapGaps(): void {
    const gapSlots = this.$gapSlots;
    this.$moveHead(this.$parkedAt + this.$parkedSlots);
    this.$parkedAt = gapSlots === 0 ? 0 : this.itemCount - this.$parkedAt;
    this.$parkedSlots = gapSlots;
  }

  /** Returns the parked slots to the gap, by moving the fewer of the items between the two. */
  private $unpark(): void {
    const length = this.itemCount;
    const parkedAt = this.$parkedAt;
    const parkedSlots = this.$parkedSlots;
    if (2 * parkedAt <= length) {
      this.$slide(this.$head, parkedAt, parkedSlots);
      this.$moveHead(parkedSlots);
    } else {
      this.$slide(this.$slotOfRank(parkedAt), length - parkedAt, 0 - parkedSlots);
    }
    this.$parkedAt = this.$parkedSlots = 0;
  }
}
