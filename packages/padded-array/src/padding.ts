// The items lie in one run, with free slots on both sides of it:
//
//     slot     0   1   2   3   4   5   6   7
//            [ . | . | a | b | c | . | . | . ]     2 slots of slack at the front, 3 at the back
//                      ^ head      ^ tail
//
// Item i is at slot head + i, with no wrapping. When one side runs out, the run moves: within the
// buffer if enough room is free on the other side, and to a larger buffer if not.

import { BufferedList, checkSize, copyOf, type End, type Run } from '@growable/list/internal';

/**
 * Recentring needs one free slot for this many items. Half of them go to the side that ran out,
 * so it costs at most 8 moves an insert. With less free, growing is cheaper, and doubling then
 * still leaves the capacity under 2.5 times the length.
 */
const ITEMS_PER_FREE_SLOT = 4;

/** Extra room for a list that drifts. Without it, a queue of ten recentres every few steps. */
const QUEUE_SLOTS = 48;

/** Where a `PaddedArray`'s items lie. */
export abstract class Padding<T> extends copyOf(BufferedList)<T> {
  // The slack that the user reserved on each side, which the other side may not take.
  protected abstract $reservedFront: number;
  protected abstract $reservedBack: number;

  override shrinkToFit(): void {
    super.shrinkToFit();
    // Only now, since a failed allocation must leave the reservations standing.
    this.$reservedFront = this.$reservedBack = 0;
    this.$keepCapacity(0);
  }

  protected $slackAt(side: End): number {
    return side === 'front' ? this.$head : this.$slotCount - this.$tail;
  }

  protected $slotOf(index: number): number {
    return (this.$head + index) | 0;
  }

  protected $runAt(): Run<T> {
    return { buffer: this.$buffer, start: 0, end: this.itemCount, offset: this.$head };
  }

  protected $resizeRange(start: number, end: number, added: number, side: End): void {
    const growth = added - (end - start);
    if (growth <= this.$slackAt(side) && this.$suits(this.itemCount + growth)) {
      this.$resizeInPlace(side === 'front' ? 0 - growth : 0, start, end, added);
    } else {
      // Growing has used up any promise on this side; shrinking keeps it.
      this.$recentre(side, growth > 0 ? 0 : this.$promisedAt(side), start, end, added);
    }
  }

  /** Makes room for one more item at a side that has none, unless the list is at its limit. */
  protected $rearrangeToAdd(method: string, side: End): void {
    this.$checkLength(method, this.itemCount + 1);
    this.$recentre(side, 1);
  }

  /** Moves to a smaller buffer, ahead of a removal that would leave this one too empty. */
  protected $rearrangeToRemove(): void {
    const front = this.$promisedAt('front');
    const slack = front + this.$promisedAt('back');
    const capacity = this.$nextCapacity(this.itemCount - 1, slack);
    const buffer = this.$buffer;
    if (this.$head < capacity || !Array.isArray(buffer)) {
      this.$moveToBuffer(capacity, front);
      return;
    }
    // A draining queue has left the front free, and fresh memory is most of what resizing costs.
    this.$beginEdit();
    this.$copyOut(0, this.itemCount, buffer, front);
    buffer.length = capacity;
    this.$adopt(buffer, front, this.itemCount);
  }

  /** Makes the slack at `side` at least `count`, and keeps it from the other side. */
  protected $reserveSlack(method: string, side: End, count: number): void {
    checkSize(this, method, 'count', count, this.$maxSlots);
    this.$checkLength(method, this.itemCount + count);
    if (count > this.$slackAt(side)) this.$recentre(side, count);
    if (side === 'front') this.$reservedFront = Math.max(this.$reservedFront, count);
    else this.$reservedBack = Math.max(this.$reservedBack, count);
    this.$keepCapacity(this.$reserved);
  }

  protected override get $reservedSlack(): number {
    return this.$reservedFront + this.$reservedBack;
  }

  /** The part of the slack at `side` that the user reserved and has not used up. */
  private $promisedAt(side: End): number {
    return Math.min(
      this.$slackAt(side),
      side === 'front' ? this.$reservedFront : this.$reservedBack,
    );
  }

  /** Moves all the items, resizing a range, to leave at least `wanted` slots free at `side`. */
  private $recentre(
    side: End,
    wanted: number,
    start: number = 0,
    end: number = 0,
    added: number = 0,
  ): void {
    const other = side === 'front' ? 'back' : 'front';
    const count = this.itemCount;
    const slotCount = this.$slotCount;
    const length = count - (end - start) + added;
    const promised = Math.min(this.$promisedAt(other), this.$maxSlots - length - wanted);
    const needed = length + wanted + promised;

    const churn =
      this.$slackAt(other) > promised && count > 0 && length >= this.$shrinkBelow ? QUEUE_SLOTS : 0;
    let capacity = this.$nextCapacity(length, wanted + promised + churn);
    if (length >= this.$shrinkBelow) {
      const isRoomy = (slotCount - needed - churn) * ITEMS_PER_FREE_SLOT >= length;
      if (isRoomy || capacity < slotCount) capacity = slotCount;
    }

    // The other side gains no slack that it did not have, so a list that only grows one way
    // wastes none. An empty list has shown no need of it at all.
    const share = count === 0 ? 0 : (capacity - needed) >> 1;
    const otherSlack = Math.min(this.$slackAt(other), promised + share);
    const head = side === 'back' ? otherSlack : capacity - length - otherSlack;
    if (capacity === slotCount) this.$resizeInPlace(head - this.$head, start, end, added);
    else this.$moveToBuffer(capacity, head, start, end, added);
  }
}
