import { PagedRing } from './paged-ring.js';

/**
 * A `Deque`'s ends. Each kind of typed array gets its own copy of these methods, so they touch the
 * slots themselves. All else is one call away, to keep them small enough to inline. That includes
 * the error for a buffer of no length, which is one that was detached.
 */
export abstract class Ends<T> extends PagedRing<T> {
  override push(...items: T[]): number {
    if (arguments.length !== 1) return this.$addAll('push', 'back', items);
    const item = this.$storage.convert(items[0]);
    if (this.itemCount === this.$slotCount) return this.$pushWhenFull(item);
    const slot = this.$claimBack();
    this.$buffer[slot] = item;
    return this.itemCount;
  }

  override unshift(...items: T[]): number {
    if (arguments.length !== 1) return this.$addAll('unshift', 'front', items);
    const item = this.$storage.convert(items[0]);
    if (this.itemCount === this.$slotCount) return this.$unshiftWhenFull(item);
    const slot = this.$claimFront();
    this.$frontBuffer[slot] = item;
    return this.itemCount;
  }

  override pop(): T | undefined {
    const buffer = this.$buffer;
    if (this.itemCount <= this.$shrinkBelow || buffer.length === 0) {
      return this.$removeWhenSparse(this.itemCount - 1);
    }
    const slot = this.$vacateBack();
    const item = buffer[slot];
    this.$storage.releaseSlot(buffer, slot);
    return item;
  }

  override shift(): T | undefined {
    const buffer = this.$frontBuffer;
    if (this.itemCount <= this.$shrinkBelow || buffer.length === 0) {
      return this.$removeWhenSparse(0);
    }
    const slot = this.$vacateFront();
    const item = buffer[slot];
    this.$storage.releaseSlot(buffer, slot);
    return item;
  }
}
