// The storage of a `ByteBuffer`: a `PaddedArray`'s layout, behind the slots that `take` gave away.
//
//     [ t t t . . a b c d . . . ]
//             ^   ^       ^
//         given   head    tail
//
// Nothing writes below `given`. Once the rest is too small, the bytes move on to a new buffer, and
// the old one lives for as long as the caller keeps any of it.
//
// A large buffer is left as soon as takes have nearly emptied it. So one large message does not keep
// its memory in use, and the small records that follow it do not pin it.

import { TYPED_LIMIT, typeError, type End, type OwnBytes, type Owner } from '@growable/core';
import {
  capacityFor,
  fewestItemsFor,
  isWorthRecentring,
  NO_SPARE,
  slackToKeep,
  spareAfterCommit,
} from '@growable/storage';

/** Enough for most messages, since each allocation costs as much as writing a hundred bytes. */
const SMALLEST_BUFFER = 256;

/** A first buffer leaves this much at the front, since most messages end up with a header. */
const HEADER_ROOM = 16;

// Each move to a new buffer costs an allocation, and a copy of the record that is half there. So
// the buffer that follows a take has room for a few more records, within these bounds. It is at most
// an eighth smaller than the last, since records of mixed sizes would otherwise make it small often.
const RECORDS_SHARING = 4;
const SMALLEST_SHARED = 4096;
const LARGEST_SHARED = 2 ** 18;

/** A buffer up to this size is kept however empty it is. */
const LARGEST_IDLE = 2 * LARGEST_SHARED;

/** Toward the size that the last record needed, a buffer grows by this factor in one step. */
const FASTEST_GROWTH = 4;

export class Bytes {
  /** The slot of the first byte. */
  head: number = 0;
  private tail: number = 0;
  capacity: number = 0;
  private given: number = 0;
  /** Its own even while empty, since a user may transfer it. Unless it was just claimed, use `memory`. */
  buffer: OwnBytes = new Uint8Array(0);
  /** The capacity, and the slack at the front, that the user asked to keep. */
  private reserved: number = 0;
  private reservedFront: number = 0;
  /** The room that was needed at the last take. The next record is probably as long. */
  private lastNeeded: number = 0;
  /** See spare.ts. */
  private spareAt: number = NO_SPARE;
  /** How much of what `spare` was asked for is not committed, and whether any has been. */
  private unfilled: number = 0;
  private isAwaitingCommit: boolean = false;

  get limit(): number {
    return TYPED_LIMIT;
  }

  get itemCount(): number {
    return this.tail - this.head;
  }

  itemAt(index: number): number {
    return this.memory[this.head + index];
  }

  /** It is no sliding window, so an iterator is a plain index. */
  get $evicted(): number {
    return 0;
  }

  $indexAfterEvicting(index: number): number {
    return index;
  }

  /** The whole buffer, which any addition may replace. */
  get memory(): OwnBytes {
    this.checkMemory();
    return this.buffer;
  }

  slackAt(side: End): number {
    return side === 'front' ? this.head - this.given : this.capacity - this.tail;
  }

  /** Whether `count` bytes can be added at `side` with no other byte moved. */
  hasRoom(side: End, count: number): boolean {
    return count <= this.slackAt(side);
  }

  /** Adds `count` bytes at `side`, for the caller to fill, and gives the slot of the first. */
  claim(side: End, count: number): number {
    this.checkMemory();
    if (!this.hasRoom(side, count)) this.makeRoom(side, count);
    return side === 'front' ? (this.head -= count) : (this.tail += count) - count;
  }

  /** All the back slack, made at least `count` long. */
  spare(count: number): OwnBytes {
    if (this.given > 0) this.leaveIfOversized(count);
    if (!this.hasRoom('back', count)) this.makeRoom('back', count);
    const slack = this.memory.subarray(this.tail);
    this.spareAt = this.tail;
    this.unfilled = count;
    this.isAwaitingCommit = true;
    return slack;
  }

  commit(owner: Owner, count: number): void {
    this.checkMemory();
    this.spareAt = spareAfterCommit(owner, this.spareAt, this.tail, count);
    this.tail += count;
    this.unfilled = Math.max(this.unfilled - count, 0);
    this.isAwaitingCommit = false;
  }

  take(count: number): OwnBytes {
    const taken = this.memory.subarray(this.head, this.head + count);
    if (count === 0) return taken;
    const isLent = this.spareAt === this.tail;
    const expected = isLent ? this.unfilled : 0;
    this.lastNeeded = this.itemCount + expected;
    this.given = this.head += count;
    // A read into the lent slack may be under way, and the bytes must then stay where they are.
    if (!(isLent && this.isAwaitingCommit)) this.leaveIfOversized(expected);
    return taken;
  }

  /** For a buffer that has no storage yet. */
  reserve(capacity: number): void {
    this.moveToNew(capacity, 0);
    this.reserved = capacity;
  }

  reserveFront(count: number): void {
    if (count > this.slackAt('front')) this.makeRoom('front', count);
    this.reservedFront = Math.max(this.reservedFront, count);
  }

  clear(): void {
    this.checkMemory();
    if (this.itemCount > 0) this.spareAt = NO_SPARE;
    this.tail = this.head;
    const front = Math.min(this.slackAt('front'), this.reservedFront);
    if (fewestItemsFor(this.capacity - front) > 0 && this.capacity > this.reserved) {
      this.moveToNew(Math.max(front + SMALLEST_BUFFER, this.reserved), front);
    }
  }

  shrinkToFit(): void {
    if (this.capacity > this.itemCount) this.moveToNew(this.itemCount, 0);
    this.reserved = this.reservedFront = 0;
  }

  /** Moves on if the buffer is far too large for its bytes and for the `expected` ones. */
  private leaveIfOversized(expected: number): void {
    const { capacity, itemCount, reserved } = this;
    const isLarge = capacity > LARGEST_IDLE && capacity > reserved;
    if (isLarge && itemCount + expected < fewestItemsFor(capacity)) {
      this.moveToNew(Math.max(itemCount, reserved), 0);
    }
  }

  /** Leaves at least `wanted` slots free at `side`. */
  private makeRoom(side: End, wanted: number): void {
    if (this.capacity === 0 && wanted <= SMALLEST_BUFFER - HEADER_ROOM) {
      this.moveToNew(SMALLEST_BUFFER, HEADER_ROOM);
      if (this.hasRoom(side, wanted)) return;
    }
    const count = this.itemCount;
    const front = side === 'back' ? Math.min(this.slackAt('front'), this.reservedFront) : 0;
    const promised = Math.min(front, this.limit - count - wanted);
    const needed = count + wanted + promised;
    const left = this.capacity - this.given;
    const stays = isWorthRecentring(count, left - needed);
    const room = stays ? left : this.nextCapacity(count, wanted, promised);
    const slack = this.slackAt(side === 'front' ? 'back' : 'front');
    const kept = slackToKeep(slack, promised, count, room - needed);
    // A take gives away all before the bytes too, so the front gains no more than they are long.
    const lead = side === 'back' ? kept : Math.min(room - count - kept, wanted + count);
    if (stays) this.moveWithin(this.given + lead);
    else this.moveToNew(room, lead);
  }

  private nextCapacity(count: number, wanted: number, promised: number): number {
    const forRecords = SMALLEST_SHARED + RECORDS_SHARING * (count + wanted);
    const shared = Math.min(
      Math.max(forRecords, this.capacity - (this.capacity >> 3)),
      LARGEST_SHARED,
    );
    const least = Math.max(this.given > 0 ? shared : SMALLEST_BUFFER, this.reserved);
    const usual = Math.min(2 * this.lastNeeded, FASTEST_GROWTH * (count + wanted));
    const grown = capacityFor(count, count + wanted) + promised;
    return Math.min(Math.max(least, usual, grown), this.limit);
  }

  /** The fields are written first, so that a frozen buffer throws before any byte has moved. */
  private moveWithin(head: number): void {
    const { memory, head: from, tail: to } = this;
    this.head = head;
    this.tail = head + to - from;
    this.spareAt = NO_SPARE;
    memory.copyWithin(head, from, to);
  }

  private moveToNew(capacity: number, head: number): void {
    const { memory, itemCount } = this;
    this.buffer = new Uint8Array(capacity);
    if (itemCount > 0) this.buffer.set(memory.subarray(this.head, this.tail), head);
    this.capacity = capacity;
    this.given = 0;
    this.head = head;
    this.tail = head + itemCount;
    this.spareAt = NO_SPARE;
  }

  private checkMemory(): void {
    if (this.buffer.length < this.capacity) {
      throw typeError('ByteBuffer', 'storage', 'its ArrayBuffer was detached or shrunk');
    }
  }
}
