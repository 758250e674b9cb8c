import { GappedRing } from './gapped-ring.js';

/**
 * A `GapBuffer`'s ends. Each kind of typed array gets its own copy of them. A buffer that was
 * detached has no length, and beginning an edit on it throws.
 */
export abstract class Ends<T> extends GappedRing<T> {
  override push(...items: T[]): number {
    if (arguments.length !== 1) return this.$addAll('push', 'back', items);
    const item = this.$storage.convert(items[0]);
    const slot = this.$claimBack();
    this.$buffer[slot] = item;
    return this.itemCount;
  }

  override unshift(...items: T[]): number {
    if (arguments.length !== 1) return this.$addAll('unshift', 'front', items);
    const item = this.$storage.convert(items[0]);
    const slot = this.$claimFront();
    this.$buffer[slot] = item;
    return this.itemCount;
  }

  override pop(): T | undefined {
    if (this.itemCount === 0) return undefined;
    if (this.$buffer.length === 0) this.$beginEdit();
    const slot = this.$vacateBack();
    const item = this.$buffer[slot];
    this.$storage.releaseSlot(this.$buffer, slot);
    return item;
  }

  override shift(): T | undefined {
    if (this.itemCount === 0) return undefined;
    if (this.$buffer.length === 0) this.$beginEdit();
    const slot = this.$vacateFront();
    const item = this.$buffer[slot];
    this.$storage.releaseSlot(this.$buffer, slot);
    return item;
  }
}
