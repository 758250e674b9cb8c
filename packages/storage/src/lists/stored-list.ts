import {
  checkSize,
  checkUnfrozen,
  joinArrays,
  MOST_ITEMS_JOINED,
  type End,
  type Slots,
} from '@growable/core';
import { AbstractList, type ListOptions } from '@growable/list';
import { plainStorage } from '../buffers/plain-storage.js';
import type { Storage } from '../buffers/storage.js';

/** Up to this many items are read or written one by one, which is done before a run is found. */
export const FEW_ITEMS = 8;

/** The items with indexes in `[start, end)`, each at slot `index + offset` of `buffer`. */
export interface Run<T> {
  readonly buffer: Slots<T>;
  readonly start: number;
  readonly end: number;
  readonly offset: number;
}

/**
 * A list that keeps its items in buffers, and shows them as runs: stretches of items that lie side
 * by side. Bulk work then costs one native call for each run. It has no state of its own.
 */
export abstract class StoredList<T> extends AbstractList<T> {
  /** @internal What `capacity` gives, unless a subclass has taken that name. */
  protected abstract get $capacity(): number;

  /** @internal The run that holds `index`, which is in range. It is never empty. */
  protected abstract $runAt(index: number): Run<T>;

  /**
   * @internal Puts `added` slots, which the caller fills, in place of the items in `[start, end)`.
   * That always changes the length, to one that is allowed, and follows `$beginEdit`. It changes nothing if it throws.
   */
  protected abstract $resizeRange(start: number, end: number, added: number): void;

  /** @internal Takes `buffer` as the list's storage, with `length` items from its first slot on. */
  protected abstract $adopt(buffer: Slots<T>, length: number): void;

  /** @internal The capacity that the user asked to keep. A clone has less, until it first grows. */
  protected abstract $reserved: number;

  override get capacity(): number {
    return Math.max(this.$capacity, this.$reserved);
  }

  override clone(): this {
    const copy = super.clone();
    copy.$reserved = this.$reserved;
    return copy;
  }

  /** The one path of every edit: make room, and write. */
  protected replaceItems(start: number, end: number, items: ArrayLike<T>): void {
    // Bun may hold a whole number as a double, and a short edit then takes up to twice as long.
    const added = items.length | 0;
    if (added !== end - start) this.$resizeRange(start | 0, end | 0, added);
    this.$write(start | 0, items as Slots<T>, added);
  }

  // It fills the new slots where they lie, with no second buffer.
  override resize(length: number, fill: T): void {
    checkSize(this, 'resize', 'length', length, this.$limit);
    this.$checkLength('resize', length);
    const count = this.itemCount;
    if (length === count) return;
    this.$beginEdit();
    this.$resizeRange(Math.min(length, count), count, Math.max(length - count, 0));
    this.$fill(fill, count, length);
  }

  /** @internal The last step of a constructor, which has checked the names of the options. */
  protected $populate(items: Iterable<T> | undefined, options: ListOptions | undefined): void {
    const capacity = options?.capacity;
    if (capacity !== undefined) {
      checkSize(this, 'constructor', 'capacity', capacity, this.$limit);
      this.reserve(capacity);
    }
    if (items !== undefined) this.$addAll('constructor', 'back', items);
  }

  /** @internal What a constructor needs to make another list like this one. */
  get $options(): ListOptions | undefined {
    return undefined;
  }

  /** @internal An empty list that has too little room moves into its staged input. */
  protected override $addAll(method: string, side: End, items: Iterable<T>): void {
    const staged = this.$stage(method, items, this.itemCount);
    if (this.itemCount === 0 && this.$mayAdopt && staged.length > this.$capacity) {
      this.$adopt(staged, staged.length);
    } else {
      this.$add(method, side, staged);
    }
  }

  /** @internal `push` or `unshift` of one item, when there is more to do than fill a free slot. */
  protected $addOne(side: End, item: T): number {
    if (side === 'front') this.$insertAt('unshift', 0, item);
    else this.$insertAt('push', this.itemCount, item);
    return this.itemCount;
  }

  /** @internal */ protected override get $declaresGuard(): boolean {
    return true;
  }

  /** @internal */ protected get $mayAdopt(): boolean {
    return true;
  }

  /** @internal How buffers are made and copied. A typed list overrides this with its typed storage. */
  get $storage(): Storage<T> {
    return plainStorage();
  }

  // Bulk work, run by run. No user code runs meanwhile, so no run can move.

  override reverse(): this {
    checkUnfrozen(this);
    for (let low = 0, high = this.itemCount - 1; low < high;) {
      const { buffer: front, offset: frontOffset, end } = this.$runAt(low);
      const { buffer: back, offset: backOffset, start } = this.$runAt(high);
      for (; low < end && high >= start && low < high; low++, high--) {
        const item = front[low + frontOffset];
        front[low + frontOffset] = back[high + backOffset];
        back[high + backOffset] = item;
      }
    }
    return this;
  }

  /** @internal */ override $toArray(method: string, start: number, end: number): T[] {
    if (end - start === 1) return [this.itemAt(start)];
    if (end - start > FEW_ITEMS) return this.$sliceRuns(method, start, end);
    const items: T[] = [];
    while (start < end) items.push(this.itemAt(start++));
    return items;
  }

  /** @internal */ private $sliceRuns(method: string, start: number, end: number): T[] {
    const { buffer, offset, end: runEnd } = this.$runAt(start);
    if (!Array.isArray(buffer)) return super.$toArray(method, start, end);
    return end <= runEnd
      ? (buffer as T[]).slice(start + offset, end + offset)
      : this.$joinRuns(start, end);
  }

  /** @internal */ override $indexOf(value: T, start: number, end: number): number {
    for (let index = start; index < end;) {
      const { buffer, offset, end: runEnd } = this.$runAt(index);
      const slot = this.$storage.indexOf(
        buffer,
        index + offset,
        Math.min(runEnd, end) + offset,
        value,
      );
      if (slot !== -1) return slot - offset;
      index = runEnd;
    }
    return -1;
  }

  /** @internal */ override $lastIndexOf(value: T, end: number): number {
    while (end > 0) {
      const { buffer, offset, start } = this.$runAt(end - 1);
      const slot = this.$storage.lastIndexOf(buffer, start + offset, end + offset, value);
      if (slot !== -1) return slot - offset;
      end = start;
    }
    return -1;
  }

  /** @internal */ protected override $fill(item: T, start: number, end: number): void {
    for (let index = start; index < end;) {
      const { buffer, offset, end: runEnd } = this.$runAt(index);
      buffer.fill(item, index + offset, Math.min(runEnd, end) + offset);
      index = runEnd;
    }
  }

  /** @internal The leading piece goes first, so that none is overwritten before it is read. */
  protected override $copyWithin(to: number, from: number, count: number): void {
    const distance = to - from;
    for (let end = from + count; from < end;) {
      const lead = distance > 0 ? end - 1 : from;
      const source = this.$runAt(lead);
      const target = this.$runAt(lead + distance);
      const first = Math.max(from, source.start, target.start - distance);
      const stop = Math.min(end, source.end, target.end - distance);
      const at = first + distance + target.offset;
      this.$storage.copy(
        source.buffer,
        first + source.offset,
        stop + source.offset,
        target.buffer,
        at,
      );
      if (distance > 0) end = first;
      else from = stop;
    }
  }

  /** @internal Writes the first `count` of `items` over those from `index` on. */
  protected override $write(index: number, items: Slots<T>, count: number = items.length): void {
    if (count > FEW_ITEMS) this.$copyIn(index, items, count);
    else for (let done = 0; done < count; done++) this.setItemAt(index + done, items[done]);
  }

  /** @internal `$write`, with a copy for each run. */
  protected $copyIn(index: number, source: Slots<T>, count: number): void {
    for (let from = 0; from < count;) {
      const { buffer, offset, end } = this.$runAt(index + from);
      const to = Math.min(end - index, count);
      this.$storage.copy(source, from, to, buffer, index + from + offset);
      from = to;
    }
  }

  /** @internal Copies the items in `[start, end)` to `target`, from slot `at` on. */
  protected $copyOut(start: number, end: number, target: Slots<T>, at: number): void {
    for (let index = start; index < end;) {
      const { buffer, offset, end: runEnd } = this.$runAt(index);
      const to = Math.min(runEnd, end) + offset;
      this.$storage.copy(buffer, index + offset, to, target, at + index - start);
      index = runEnd;
    }
  }

  /**
   * @internal Copies the items to `target` from slot `at` on, but leaves `added` slots in place of
   * those in `[start, end)`. It gives how many slots that comes to.
   */
  protected $copyAround(
    start: number,
    end: number,
    added: number,
    target: Slots<T>,
    at: number,
  ): number {
    const count = this.itemCount;
    this.$copyOut(0, start, target, at);
    this.$copyOut(end, count, target, at + start + added);
    return count - (end - start) + added;
  }

  /** @internal The items of a valid range, in a new buffer. */
  protected $copyOfRange(start: number, end: number): Slots<T> {
    const copy = this.$storage.allocate(end - start);
    this.$copyOut(start, end, copy, 0);
    return copy;
  }

  /** @internal The items of a range that spans several runs of plain storage. */
  private $joinRuns(start: number, end: number): T[] {
    if (end - start > MOST_ITEMS_JOINED) return this.$copyOfRange(start, end) as T[];
    const parts: T[][] = [];
    while (start < end) {
      const run = this.$runAt(start);
      const buffer = run.buffer as T[];
      const stop = Math.min(run.end, end);
      const isWhole = stop - start === buffer.length;
      parts.push(isWhole ? buffer : buffer.slice(start + run.offset, stop + run.offset));
      start = stop;
    }
    return joinArrays(parts);
  }
}
