// The storage of a `ByteBuffer`: a `PaddedArray`'s layout, with another rule for giving room back.
//
// A parser empties its buffer after every record, so the length says nothing of what it needs.
// Taking bytes therefore never shrinks the buffer. Every so many takes, the capacity is compared
// with the most that was held meanwhile, and if it is far too large the next addition shrinks it.

import { AbstractReadonlyList } from '@growable/list';
import { copyOf, typedStorage, typeError, type End, type Storage } from '@growable/list/internal';
import { Padding } from '../padding.js';

const TAKES_PER_REVIEW = 256;

// A buffer is kept while `capacity <= SPARSEST * most + IDLE_BYTES`.
const SPARSEST = 8;
const IDLE_BYTES = 4096;

/** Enough for most messages, since each allocation costs as much as writing a hundred bytes. */
const SMALLEST_BUFFER = 256;

/** A first buffer leaves this much at the front, since most messages end up with a header. */
const HEADER_ROOM = 16;

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const STORAGE = /* @__PURE__ */ typedStorage<number>(Uint8Array);

export class Bytes extends copyOf(Padding)<number> {
  override readonly $storage: Storage<number> = STORAGE;
  protected $buffer: Uint8Array = NO_BYTES;
  protected $slotCount: number = 0;
  protected $head: number = 0;
  protected $tail: number = 0;
  protected $shrinkBelow: number = 0;
  protected $reserved: number = 0;
  protected $reservedFront: number = 0;
  protected $reservedBack: number = 0;
  /** The capacity that the user asked for. `reserved` is often more. */
  private asked: number = 0;
  private takes: number = 0;
  /** The most bytes held since the last review. */
  private most: number = 0;
  /** What the last review allows, if that is less than the capacity. Otherwise -1. */
  private allowed: number = -1;

  /** The whole buffer, which any addition may replace. */
  get memory(): Uint8Array {
    if (this.$buffer.length < this.$slotCount) {
      throw typeError('ByteBuffer', 'storage', 'its ArrayBuffer was detached or shrunk');
    }
    return this.$buffer;
  }

  /** The slot of the first byte. */
  get head(): number {
    return this.$head;
  }

  get backSlack(): number {
    return this.$slackAt('back');
  }

  /** Whether `count` bytes can be added at `side` with no other byte moved. */
  hasRoom(side: End, count: number): boolean {
    return count <= this.$slackAt(side) && this.allowed === -1;
  }

  /** Adds `count` bytes at `side`, for the caller to fill, and gives the slot of the first. */
  claim(side: End, count: number): number {
    if (!this.hasRoom(side, count) || this.$buffer.length === 0) this.resizeAt(side, count);
    else if (side === 'front') this.$head -= count;
    else this.$tail += count;
    return side === 'front' ? this.$head : this.$tail - count;
  }

  /** All the back slack, made at least `count` long. */
  spare(count: number): Uint8Array {
    const slot = this.claim('back', count);
    this.most = Math.max(this.most, this.itemCount);
    this.$tail = slot;
    return this.memory.subarray(slot);
  }

  commit(count: number): void {
    this.$beginEdit();
    this.$tail += count;
  }

  take(count: number): Uint8Array {
    const taken = this.memory.subarray(this.$head, this.$head + count);
    this.most = Math.max(this.most, this.itemCount);
    this.$head += count;
    if (++this.takes === TAKES_PER_REVIEW) {
      this.allowed = this.$slotCount > SPARSEST * this.most + IDLE_BYTES ? 2 * this.most : -1;
      this.takes = this.most = 0;
    }
    return taken;
  }

  reserveFront(count: number): void {
    this.$keepCapacity(this.$slotCount);
    this.$reserveSlack('reserveFront', 'front', count);
  }

  override reserve(capacity: number): void {
    super.reserve(capacity);
    this.asked = capacity;
  }

  override clear(): void {
    this.$keepCapacity(this.asked);
    super.clear();
  }

  override shrinkToFit(): void {
    super.shrinkToFit();
    this.asked = 0;
  }

  protected override itemAt(index: number): number {
    return this.memory[this.$head + index];
  }

  /** @internal */
  override $toArray(method: string, start: number, end: number): number[] {
    return AbstractReadonlyList.prototype.$toArray.call(this, method, start, end) as number[];
  }

  protected override $beginEdit(): void {
    this.$buffer = this.memory;
  }

  protected override $nextCapacity(length: number, slack?: number): number {
    return Math.max(super.$nextCapacity(length, slack), SMALLEST_BUFFER);
  }

  /** The template asks for this, though a `ByteBuffer` is never cloned. */
  protected $blank(): object {
    return new Bytes();
  }

  private resizeAt(side: End, count: number): void {
    if (this.$slotCount === 0 && count <= SMALLEST_BUFFER - HEADER_ROOM) {
      this.$adopt(new Uint8Array(SMALLEST_BUFFER), HEADER_ROOM, 0);
    }
    this.$keepCapacity(Math.max(this.allowed === -1 ? this.$slotCount : this.allowed, this.asked));
    this.allowed = -1;
    const index = side === 'front' ? 0 : this.itemCount;
    this.$resizeRange(index, index, count, side);
  }
}
