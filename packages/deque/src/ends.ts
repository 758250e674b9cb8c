import { PagedRing } from './paged-ring.js';
import { tell } from './window.js';

/**
 * A `Deque`'s ends. Each kind of typed array gets its own copy of the four public methods, so they
 * touch the ring's slots themselves. A typed deque never has pages.
 */
export abstract class Ends<T> extends PagedRing<T> {
  override push(...items: T[]): number {
    if (items.length !== 1) return this.$addAll('push', 'back', items);
    const item = this.$storage.convert(items[0]);
    const length = this.itemCount;
    if (length === this.$slotCount) {
      if (length !== this.$window.maxLength) this.$rearrangeToAdd('push');
      else if (this.$pages !== undefined || length === 0) return this.$pushEvicting(item);
      else {
        // On a full ring, the new last item takes the slot of the first.
        const slot = this.$head;
        const evicted = this.$buffer[slot];
        this.$place(slot + 1 === length ? 0 : slot + 1, length);
        this.$buffer[slot] = item;
        tell(this.$window, evicted);
        return this.itemCount;
      }
    }
    if (this.$pages !== undefined) this.$pushOnPage(item);
    else {
      const tail = this.$tail;
      this.$buffer[tail < this.$slotCount ? tail : (tail - this.$slotCount) | 0] = item;
      this.$tail = (tail + 1) | 0;
    }
    return length + 1;
  }

  override unshift(...items: T[]): number {
    if (items.length !== 1) return this.$addAll('unshift', 'front', items);
    const item = this.$storage.convert(items[0]);
    const length = this.itemCount;
    if (length === this.$slotCount) {
      if (length !== this.$window.maxLength) this.$rearrangeToAdd('unshift');
      else if (this.$pages !== undefined || length === 0) return this.$unshiftEvicting(item);
      else {
        const slot = (this.$head === 0 ? length : this.$head) - 1;
        const evicted = this.$buffer[slot];
        this.$place(slot, length);
        this.$buffer[slot] = item;
        tell(this.$window, evicted);
        return this.itemCount;
      }
    }
    if (this.$pages !== undefined) this.$unshiftOnPage(item);
    else {
      const slot = (this.$head === 0 ? this.$slotCount : this.$head) - 1;
      this.$buffer[slot] = item;
      this.$place(slot, length + 1);
    }
    return length + 1;
  }

  override pop(): T | undefined {
    if (this.itemCount <= this.$shrinkBelow) {
      if (this.itemCount === 0) return undefined;
      this.$rearrangeToRemove();
    }
    const tail = (this.$tail - 1) | 0;
    this.$tail = tail;
    if (this.$pages !== undefined) return this.$takeFromPage(tail, tail);
    const slot = tail < this.$slotCount ? tail : (tail - this.$slotCount) | 0;
    const buffer = this.$buffer;
    const item = buffer[slot];
    this.$storage.releaseSlot(buffer, slot);
    return item;
  }

  override shift(): T | undefined {
    if (this.itemCount <= this.$shrinkBelow) {
      if (this.itemCount === 0) return undefined;
      this.$rearrangeToRemove();
    }
    const slot = this.$head;
    const head = (slot + 1) | 0;
    this.$head = head;
    if (this.$pages !== undefined) return this.$takeFromPage(slot, head);
    if (head === this.$slotCount) this.$place(0, this.itemCount);
    const buffer = this.$buffer;
    const item = buffer[slot];
    this.$storage.releaseSlot(buffer, slot);
    return item;
  }
}
