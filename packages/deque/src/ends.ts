import { PagedRing } from './paged-ring.js';

/**
 * A `Deque`'s ends. Each kind of typed array gets its own copy of these methods, so they touch the
 * slots themselves. All else is one call away, to keep them small enough to inline.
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
    if (this.itemCount <= this.$shrinkBelow) return this.$removeWhenSparse(this.itemCount - 1);
    const buffer = this.$buffer;
    const slot = this.$vacateBack();
    const item = buffer[slot];
    this.$storage.releaseSlot(buffer, slot);
    return item;
  }

  override shift(): T | undefined {
    if (this.itemCount <= this.$shrinkBelow) return this.$removeWhenSparse(0);
    const buffer = this.$frontBuffer;
    const slot = this.$vacateFront();
    const item = buffer[slot];
    this.$storage.releaseSlot(buffer, slot);
    return item;
  }
}
