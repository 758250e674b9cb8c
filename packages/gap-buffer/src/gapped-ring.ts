// The free slots form a gap at the place of the last edit, so the next edit there moves nothing.
// The buffer is a ring, and the items take their positions on it from just after the gap:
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

import { RingLayout, type Run, type Slots } from '@growable/list/internal';

/** A shorter jump costs less than an edit does anyway, and is most likely the same writer's. */
const LONG_JUMP = 32;

/** Where a `GapBuffer`'s items lie, and how its gap moves. */
export class GappedRing<T> extends RingLayout<T> {
  /** Only a number: the gap follows it when an edit needs it to. */
  cursor: number = 0;
  /** How many of the list's items come after the gap. */
  private afterGap: number = 0;
  /** How many items lie between `head` and the parked slots. */
  private parkedAt: number = 0;
  private parkedSlots: number = 0;

  slotOf(index: number): number {
    return this.slotOfPosition(this.positionOf(index));
  }

  resizeRange(start: number, end: number, added: number): void {
    const count = this.length;
    const kept = count - (end - start);
    const length = kept + added;
    if (!this.suits(length)) {
      this.moveToBuffer(this.nextCapacity(length), 0, start, end, added);
    } else {
      // With the gap at the end of the range, the range is the last of the items on the ring.
      if (count - end !== this.afterGap) this.bringGapTo(end);
      if (this.parkedAt > kept || length + this.parkedSlots > this.slotCount) this.unpark();
      this.releaseSlots(this.slotOfPosition(kept), count - kept);
      this.place(this.head, length);
      this.afterGap = count - end === length ? 0 : count - end;
    }
    this.cursor = (start + added) | 0;
  }

  override adopt(buffer: Slots<T>, head: number, count: number): void {
    this.afterGap = this.parkedAt = this.parkedSlots = 0;
    super.adopt(buffer, head, count);
  }

  // At its ends the list is an ordinary ring, once the gap has been brought there.

  override hasRoomAtBack(): boolean {
    return this.isStraight() && this.length < this.slotCount;
  }

  override canVacate(): boolean {
    return this.isStraight() && this.length > this.shrinkBelow;
  }

  override rearrangeToAdd(): void {
    super.rearrangeToAdd();
    this.straighten();
  }

  override rearrangeToRemove(): void {
    super.rearrangeToRemove();
    this.straighten();
  }

  override extendFront(): void {
    super.extendFront();
    this.cursor = 1;
  }

  override extendBack(): void {
    super.extendBack();
    this.cursor = this.length;
  }

  override vacateFront(): number {
    this.cursor = 0;
    return super.vacateFront();
  }

  override vacateBack(): number {
    this.cursor = this.length - 1;
    return super.vacateBack();
  }

  runAt(index: number): Run<T> {
    const { length, parkedAt } = this;
    const position = this.positionOf(index);
    const start = index - position + (position < parkedAt ? 0 : parkedAt);
    const end = index - position + (position < parkedAt ? parkedAt : length);
    return this.runAround(
      index,
      this.slotOfPosition(position),
      Math.max(start, 0),
      Math.min(end, length),
    );
  }

  /** Whether this is an ordinary ring, with all free slots between the last item and the first. */
  private isStraight(): boolean {
    return (this.afterGap | this.parkedSlots) === 0;
  }

  private straighten(): void {
    if (this.isStraight()) return;
    this.unpark();
    this.turn(this.afterGap === 0 ? 0 : this.length - this.afterGap);
    this.afterGap = 0;
  }

  private positionOf(index: number): number {
    const position = index + this.afterGap;
    return position < this.length ? position : position - this.length;
  }

  private slotOfPosition(position: number): number {
    return this.slotAt(position < this.parkedAt ? position : position + this.parkedSlots);
  }

  private get gapSlots(): number {
    return this.slotCount - this.length - this.parkedSlots;
  }

  /** Moves the nearer gap to `index`. Being the nearer, it never has to pass the other. */
  private bringGapTo(index: number): void {
    const count = this.length;
    let distance = this.distanceTo(index);
    if (this.parkedSlots > 0) {
      const fromParked = this.positionOf(index) - this.parkedAt;
      if (Math.abs(fromParked) <= Math.abs(distance)) {
        this.swapGaps();
        distance = fromParked;
      }
    } else if (Math.abs(distance) >= LONG_JUMP) {
      this.park(distance);
    }

    if (distance > 0) this.slide(this.head, distance, -this.gapSlots);
    else this.slide(this.slotOfPosition(count + distance), -distance, this.gapSlots);
    this.moveHead(distance);
    if (this.parkedSlots > 0) this.parkedAt -= distance;
  }

  /** How many items the gap must pass to reach `index`: negative if backward is shorter. */
  private distanceTo(index: number): number {
    const forward = this.positionOf(index);
    return 2 * forward <= this.length ? forward : forward - this.length;
  }

  /** Splits the gap, to leave half of it behind on a jump of `distance`. */
  private park(distance: number): void {
    this.parkedSlots = this.gapSlots >> 1;
    if (this.parkedSlots === 0) return;
    if (distance > 0) this.parkedAt = this.length;
    else this.moveHead(-this.parkedSlots);
  }

  /** Makes the parked slots the gap, and parks the gap. The caller sets `afterGap` anew. */
  private swapGaps(): void {
    const { gapSlots } = this;
    this.moveHead(this.parkedAt + this.parkedSlots);
    this.parkedAt = gapSlots === 0 ? 0 : this.length - this.parkedAt;
    this.parkedSlots = gapSlots;
  }

  /** Returns the parked slots to the gap, by moving the fewer of the items between the two. */
  private unpark(): void {
    const { length, parkedAt, parkedSlots } = this;
    if (2 * parkedAt <= length) {
      this.slide(this.head, parkedAt, parkedSlots);
      this.moveHead(parkedSlots);
    } else {
      this.slide(this.slotOfPosition(parkedAt), length - parkedAt, -parkedSlots);
    }
    this.parkedAt = this.parkedSlots = 0;
  }
}
