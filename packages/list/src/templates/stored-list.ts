import { checkLimit, checkOptions, checkSize } from '../arguments/checks.js';
import { isOrdinaryArray } from '../arguments/staging.js';
import { likeness } from '../base/subclasses.js';
import type { ListOptions } from '../interfaces/list.js';
import { joinArrays, MOST_ITEMS_JOINED } from '../storage/plain-storage.js';
import type { Slots } from '../storage/storage.js';
import { AbstractList } from './abstract-list.js';

/** The items with indexes in `[start, end)`, each at slot `index + offset` of `buffer`. */
export interface Run<T> {
  readonly buffer: Slots<T>;
  readonly start: number;
  readonly end: number;
  readonly offset: number;
}

/**
 * A list that shows its storage as runs: stretches of items that lie side by side in one buffer.
 * Bulk work then costs one native call for each run. No user code runs meanwhile, so none can move.
 */
export abstract class StoredList<T> extends AbstractList<T> {
  /** The run that holds `index`, which is in range. It is never empty. */
  protected abstract $runAt(index: number): Run<T>;

  /** An empty list of the structure's own class, with this one's options. */
  protected abstract $blank(): object;

  /** Takes a full buffer, which nobody else has, as the items of a list that has none. */
  protected abstract $adoptItems(items: Slots<T>): void;

  override reverse(): this {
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

  /** @internal */
  override $toArray(_method: string, start: number, end: number): T[] {
    if (start >= end) return [];
    const { buffer, offset, end: runEnd } = this.$runAt(start);
    if (end <= runEnd) return (buffer as T[]).slice(start + offset, end + offset);
    return this.$joinRuns(start, end);
  }

  /** @internal */
  override $indexOf(value: T, start: number, end: number): number {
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

  protected override $lastIndexOf(value: T, end: number): number {
    while (end > 0) {
      const { buffer, offset, start } = this.$runAt(end - 1);
      const slot = this.$storage.lastIndexOf(buffer, start + offset, end + offset, value);
      if (slot !== -1) return slot - offset;
      end = start;
    }
    return -1;
  }

  protected override $fill(item: T, start: number, end: number): void {
    for (let index = start; index < end;) {
      const { buffer, offset, end: runEnd } = this.$runAt(index);
      buffer.fill(item, index + offset, Math.min(runEnd, end) + offset);
      index = runEnd;
    }
  }

  /** Copies the slots `[from, to)` of `source` over the items from `index` on. */
  protected override $write(
    index: number,
    source: Slots<T>,
    from: number = 0,
    to: number = source.length,
  ): void {
    while (from < to) {
      const { buffer, offset, end } = this.$runAt(index);
      const count = Math.min(end - index, to - from);
      this.$storage.copy(source, from, from + count, buffer, index + offset);
      from += count;
      index += count;
    }
  }

  /** Copies the items in `[start, end)` to `target`, from slot `at` on. */
  protected $copyOut(start: number, end: number, target: Slots<T>, at: number): void {
    for (let index = start; index < end;) {
      const { buffer, offset, end: runEnd } = this.$runAt(index);
      const to = Math.min(runEnd, end) + offset;
      this.$storage.copy(buffer, index + offset, to, target, at + index - start);
      index = runEnd;
    }
  }

  /** The items of a valid range, in a new buffer. */
  protected $copyOfRange(start: number, end: number): Slots<T> {
    const copy = this.$storage.allocate(end - start);
    this.$copyOut(start, end, copy, 0);
    return copy;
  }

  /** The items of a range that spans several runs of plain storage. */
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

  /** The last step of a constructor. */
  protected $populate(items: Iterable<T> | undefined, options: ListOptions | undefined): void {
    if (
      options === undefined &&
      items !== undefined &&
      isOrdinaryArray(items) &&
      items.length > 0
    ) {
      checkLimit(this, 'constructor', items.length, this.$storage.limit);
      this.$adoptItems(this.$storage.from(items));
      return;
    }
    if (options !== undefined) checkOptions(this, options);
    const capacity = options?.capacity;
    if (capacity !== undefined) {
      checkSize(this, 'constructor', 'capacity', capacity, this.$storage.limit);
      this.reserve(capacity);
    }
    if (items !== undefined) this.$addAll('constructor', 'back', items);
  }

  protected override createEmpty(): this {
    return likeness(this, this.$blank());
  }
}
