import { Padding } from './padding.js';

/**
 * A `PaddedArray`'s ends. Each kind of typed array gets its own copy of them. A buffer that was
 * detached has no length, and rearranging it throws.
 */
export abstract class Ends<T> extends Padding<T> {
  override push(...items: T[]): number {
    if (arguments.length !== 1) return this.$addAll('push', 'back', items);
    const item = this.$storage.convert(items[0]);
    if (this.$tail >= this.$buffer.length) this.$rearrangeToAdd('push', 'back');
    this.$buffer[this.$tail] = item;
    this.$tail = (this.$tail + 1) | 0;
    return this.itemCount;
  }

  override unshift(...items: T[]): number {
    if (arguments.length !== 1) return this.$addAll('unshift', 'front', items);
    const item = this.$storage.convert(items[0]);
    if (this.$head === 0 || this.$buffer.length === 0) this.$rearrangeToAdd('unshift', 'front');
    const slot = (this.$head - 1) | 0;
    this.$buffer[slot] = item;
    this.$head = slot;
    return this.itemCount;
  }

  override pop(): T | undefined {
    if (this.itemCount <= this.$shrinkBelow || this.$buffer.length === 0) {
      if (this.itemCount === 0) return undefined;
      this.$rearrangeToRemove();
    }
    const slot = --this.$tail;
    const item = this.$buffer[slot];
    this.$storage.releaseSlot(this.$buffer, slot);
    return item;
  }

  override shift(): T | undefined {
    if (this.itemCount <= this.$shrinkBelow || this.$buffer.length === 0) {
      if (this.itemCount === 0) return undefined;
      this.$rearrangeToRemove();
    }
    const slot = this.$head++;
    const item = this.$buffer[slot];
    this.$storage.releaseSlot(this.$buffer, slot);
    return item;
  }
}
