// The storage of a `ByteBuffer`: a `PaddedArray`'s layout, with another rule for giving room back.
//
// A parser empties its buffer after every record, so the length says nothing of what it needs.
// Taking bytes therefore never shrinks the buffer. Every so many takes, the capacity is compared
// with the most that was held meanwhile, and if it is far too large the next addition shrinks it.

import { TYPED_LIMIT, typeError, type End } from '@growable/core';
import { capacityFor, fewestItemsFor } from '@growable/storage';
import { isWorthRecentring, slackToKeep } from '../padding.js';

const TAKES_PER_REVIEW = 256;

/** Enough for most messages, since each allocation costs as much as writing a hundred bytes. */
const SMALLEST_BUFFER = 256;

/** A first buffer leaves this much at the front, since most messages end up with a header. */
const HEADER_ROOM = 16;

const NO_BYTES = new Uint8Array(0);

export class Bytes {
  /** The slot of the first byte. */
  head: number = 0;
  private tail: number = 0;
  capacity: number = 0;
  private buffer: Uint8Array = NO_BYTES;
  /** The capacity, and the slack at the front, that the user asked to keep. */
  private reserved: number = 0;
  private reservedFront: number = 0;
  private takes: number = 0;
  /** The most bytes held since the last review. */
  private most: number = 0;
  /** What the last review allows, if that is less than the capacity. Otherwise -1. */
  private allowed: number = -1;

  get limit(): number {
    return TYPED_LIMIT;
  }

  get itemCount(): number {
    return this.tail - this.head;
  }

  itemAt(index: number): number {
    return this.memory[this.head + index];
  }

  /** The whole buffer, which any addition may replace. */
  get memory(): Uint8Array {
    this.checkMemory();
    return this.buffer;
  }

  slackAt(side: End): number {
    return side === 'front' ? this.head : this.capacity - this.tail;
  }

  /** Whether `count` bytes can be added at `side` with no other byte moved. */
  hasRoom(side: End, count: number): boolean {
    return count <= this.slackAt(side) && this.allowed === -1;
  }

  /** Adds `count` bytes at `side`, for the caller to fill, and gives the slot of the first. */
  claim(side: End, count: number): number {
    this.checkMemory();
    if (!this.hasRoom(side, count)) this.makeRoom(side, count);
    return side === 'front' ? (this.head -= count) : (this.tail += count) - count;
  }

  /** All the back slack, made at least `count` long. */
  spare(count: number): Uint8Array {
    if (!this.hasRoom('back', count)) this.makeRoom('back', count);
    this.most = Math.max(this.most, this.itemCount + count);
    return this.memory.subarray(this.tail);
  }

  commit(count: number): void {
    this.checkMemory();
    this.tail += count;
  }

  take(count: number): Uint8Array {
    const taken = this.memory.subarray(this.head, this.head + count);
    this.most = Math.max(this.most, this.itemCount);
    this.head += count;
    if (++this.takes === TAKES_PER_REVIEW) {
      this.allowed = this.most < fewestItemsFor(this.capacity) ? 2 * this.most : -1;
      this.takes = this.most = 0;
    }
    return taken;
  }

  /** For a buffer that has no storage yet. */
  reserve(capacity: number): void {
    this.moveTo(capacity, 0);
    this.reserved = capacity;
  }

  reserveFront(count: number): void {
    if (count > this.head) this.makeRoom('front', count);
    this.reservedFront = Math.max(this.reservedFront, count);
  }

  clear(): void {
    this.checkMemory();
    const head = Math.min(this.head, this.reservedFront);
    if (fewestItemsFor(this.capacity - head) > 0 && this.capacity > this.reserved) {
      this.buffer = new Uint8Array(Math.max(head + SMALLEST_BUFFER, this.reserved));
      this.capacity = this.buffer.length;
      this.head = head;
    }
    this.tail = this.head;
  }

  shrinkToFit(): void {
    this.moveTo(this.itemCount, 0);
    this.reserved = this.reservedFront = 0;
  }

  /** Leaves at least `wanted` slots free at `side`, in a buffer that the last review allows. */
  private makeRoom(side: End, wanted: number): void {
    if (this.capacity === 0 && wanted <= SMALLEST_BUFFER - HEADER_ROOM) {
      this.moveTo(SMALLEST_BUFFER, HEADER_ROOM);
      if (this.hasRoom(side, wanted)) return;
    }
    const count = this.itemCount;
    const front = side === 'back' ? Math.min(this.head, this.reservedFront) : 0;
    const promised = Math.min(front, this.limit - count - wanted);
    const needed = count + wanted + promised;
    let capacity = this.allowed === -1 ? this.capacity : Math.max(this.allowed, SMALLEST_BUFFER);
    if (!isWorthRecentring(count, capacity - needed)) {
      capacity = Math.max(capacityFor(count, count + wanted) + promised, capacity, SMALLEST_BUFFER);
    }
    capacity = Math.min(Math.max(capacity, this.reserved), this.limit);
    const slack = this.slackAt(side === 'front' ? 'back' : 'front');
    const kept = slackToKeep(slack, promised, count, capacity - needed);
    this.moveTo(capacity, side === 'back' ? kept : capacity - count - kept);
    this.allowed = -1;
  }

  /** Lays the bytes from slot `head` of a buffer of `capacity`, which may be the present one. */
  private moveTo(capacity: number, head: number): void {
    const { memory, itemCount } = this;
    if (capacity === this.capacity) {
      memory.copyWithin(head, this.head, this.tail);
    } else {
      this.buffer = new Uint8Array(capacity);
      this.capacity = capacity;
      if (itemCount > 0) this.buffer.set(memory.subarray(this.head, this.tail), head);
    }
    this.head = head;
    this.tail = head + itemCount;
  }

  private checkMemory(): void {
    if (this.buffer.length < this.capacity) {
      throw typeError('ByteBuffer', 'storage', 'its ArrayBuffer was detached or shrunk');
    }
  }
}
