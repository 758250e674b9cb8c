import {
  brandBaseClass,
  checkIndex,
  checkUnfrozen,
  rangeError,
  toEnd,
  toPosition,
  typeError,
  type Slots,
} from '@growable/core';
import { AbstractReadonlyList } from './abstract-readonly-list.js';
import type { IFixedList } from './interfaces/fixed-list.js';

/** Derives all of {@link IFixedList} from `itemCount`, `itemAt` and `setItemAt`. */
export abstract class AbstractFixedList<T>
  extends AbstractReadonlyList<T>
  implements IFixedList<T>
{
  /** Replaces the item at `index`, which is always an integer in range. */
  protected abstract setItemAt(index: number, item: T): void;

  override get length(): number {
    return this.itemCount;
  }

  /** @internal `Array`'s own mutators end by setting the length, even to what it was. */
  override set length(length: number) {
    if (length !== this.itemCount) throw typeError(this, 'length', 'the list has a fixed length');
  }

  set(index: number, value: T): void {
    checkIndex(this, 'set', index, this.itemCount);
    checkUnfrozen(this);
    this.setItemAt(index, value);
  }

  fill(value: T, start?: number, end?: number): this {
    const length = this.itemCount;
    const first = toPosition(start, length);
    const stop = Math.min(toEnd(end, length), this.itemCount);
    checkUnfrozen(this);
    this.$fill(value, first, stop);
    return this;
  }

  copyWithin(target: number, start: number, end?: number): this {
    const length = this.itemCount;
    const to = toPosition(target, length);
    const from = toPosition(start, length);
    const count = Math.min(toEnd(end, length) - from, this.itemCount - Math.max(from, to));
    checkUnfrozen(this);
    if (count > 0) this.$copyWithin(to, from, count);
    return this;
  }

  reverse(): this {
    checkUnfrozen(this);
    for (let low = 0, high = this.itemCount - 1; low <= high; low++, high--) {
      const item = this.itemAt(low);
      this.setItemAt(low, this.itemAt(high));
      this.setItemAt(high, item);
    }
    return this;
  }

  sort(compare?: (a: T, b: T) => number): this {
    const items = this.$sorted('sort', compare);
    if (this.itemCount < items.length) {
      throw rangeError(this, 'sort', 'the comparator removed items');
    }
    checkUnfrozen(this);
    this.$write(0, items);
    return this;
  }

  /** @internal */ override $setByBrackets(index: number, value: T): void {
    checkIndex(this, 'set', index, this.itemCount);
    checkUnfrozen(this);
    this.setItemAt(index, value);
  }

  // A list that knows its storage overrides these three.

  /** @internal Copies `count` items from index `from` on over those from `to` on. */
  protected $copyWithin(to: number, from: number, count: number): void {
    this.$write(to, this.$snapshot('copyWithin', from, from + count));
  }

  /** @internal Sets the items of a valid range to `item`. */
  protected $fill(item: T, start: number, end: number): void {
    for (let index = start; index < end; index++) this.setItemAt(index, item);
  }

  /** @internal Writes staged items over those from `start` on. */
  protected $write(start: number, items: Slots<T>): void {
    const count = items.length;
    for (let done = 0; done < count; done++) this.setItemAt(start + done, items[done]);
  }
}

brandBaseClass(AbstractFixedList, 'AbstractFixedList');
