import { checkIndex } from '../arguments/checks.js';
import type { Slots, Storage } from '../storage/storage.js';

/** A typed list's `get` and `set`, with element accesses that each kind gets its own copy of. */
export abstract class Access<T> {
  protected abstract readonly itemCount: number;
  protected abstract readonly $storage: Storage<T>;
  protected abstract readonly $buffer: Slots<T>;
  protected abstract $slotOf(index: number): number;
  protected abstract $checkStorage(): void;

  get(index: number): T {
    checkIndex(this, 'get', index, this.itemCount);
    if (this.$buffer.length === 0) this.$checkStorage();
    return this.$buffer[this.$slotOf(index)];
  }

  set(index: number, value: T): void {
    const item = this.$storage.convert(value);
    checkIndex(this, 'set', index, this.itemCount);
    if (this.$buffer.length === 0) this.$checkStorage();
    this.$buffer[this.$slotOf(index)] = item;
  }
}
