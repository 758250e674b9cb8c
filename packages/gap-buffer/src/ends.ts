import { GappedRing } from './gapped-ring.js';

/** A `GapBuffer`'s ends. Each kind of typed array gets its own copy of them. */
export abstract class Ends<T> extends GappedRing<T> {
  override push(...items: T[]): number {
    if (items.length !== 1) return this.$addAll('push', 'back', items);
    const item = this.$storage.convert(items[0]);
    const length = this.itemCount;
    if (length === this.$slotCount || !this.$isStraight) this.$rearrangeToAdd('push');
    this.$buffer[this.$slotAt(this.$tail)] = item;
    this.$tail = (this.$tail + 1) | 0;
    return (this.$cursor = length + 1);
  }

  override unshift(...items: T[]): number {
    if (items.length !== 1) return this.$addAll('unshift', 'front', items);
    const item = this.$storage.convert(items[0]);
    const length = this.itemCount;
    if (length === this.$slotCount || !this.$isStraight) this.$rearrangeToAdd('unshift');
    const slot = this.$slotAt(this.$head - 1);
    this.$buffer[slot] = item;
    this.$place(slot, length + 1);
    this.$cursor = 1;
    return length + 1;
  }

  override pop(): T | undefined {
    if (this.itemCount <= this.$shrinkBelow || !this.$isStraight) {
      if (this.itemCount === 0) return undefined;
      this.$rearrangeToRemove();
    }
    const slot = this.$slotAt(--this.$tail);
    this.$cursor = this.itemCount;
    const item = this.$buffer[slot];
    this.$storage.releaseSlot(this.$buffer, slot);
    return item;
  }

  override shift(): T | undefined {
    if (this.itemCount <= this.$shrinkBelow || !this.$isStraight) {
      if (this.itemCount === 0) return undefined;
      this.$rearrangeToRemove();
    }
    const slot = this.$head++;
    if (this.$head === this.$slotCount) this.$place(0, this.itemCount);
    this.$cursor = 0;
    const item = this.$buffer[slot];
    this.$storage.releaseSlot(this.$buffer, slot);
    return item;
  }
}
