import {
  checkFunction,
  checkIndex,
  checkInteger,
  checkLimit,
  checkRange,
  checkSize,
} from '../arguments/checks.js';
import { toPosition, toSpliceEnd } from '../arguments/coercion.js';
import { rangeError } from '../arguments/errors.js';
import { stage } from '../arguments/staging.js';
import type { IList } from '../interfaces/list.js';
import type { Visitor } from '../interfaces/readonly-list.js';
import type { Slots } from '../storage/storage.js';
import { AbstractFixedList } from './abstract-fixed-list.js';

export type End = 'front' | 'back';

/** Shared by every edit that only removes. It is never written to. */
const NO_ITEMS: never[] = [];

/**
 * Derives all of {@link IList} from `itemCount`, `itemAt`, `setItemAt` and `replaceItems`.
 * Override `capacity`, `reserve` and `shrinkToFit` if the list keeps spare room, and `createEmpty`
 * if its constructor needs arguments.
 */
export abstract class AbstractList<T> extends AbstractFixedList<T> implements IList<T> {
  /**
   * Replaces the items in `[start, end)`, which is always a valid range, with `items`.
   * Copy them in: do not keep or change `items` itself.
   */
  protected abstract replaceItems(start: number, end: number, items: ArrayLike<T>): void;

  /** An empty list with this one's class and options, for `clone` to fill. */
  protected createEmpty(): this {
    return new (this.constructor as new () => this)();
  }

  override get length(): number {
    return this.itemCount;
  }

  override set length(value: number) {
    const length = +(value as unknown as string);
    const count = this.itemCount;
    if (length > count) {
      const problem = `${length} is outside 0..${count}; to grow a list, call resize(length, fill)`;
      throw rangeError(this, 'length', problem);
    }
    checkInteger(this, 'length', 'length', length, 0, count);
    this.replaceItems(length, count, NO_ITEMS);
  }

  get capacity(): number {
    return this.itemCount;
  }

  reserve(minCapacity: number): void {
    checkSize(this, 'reserve', 'minCapacity', minCapacity, this.$storage.limit);
  }

  shrinkToFit(): void {
    // A list with no spare room has none to give back.
  }

  push(...items: T[]): number {
    return this.$addAll('push', 'back', items);
  }

  unshift(...items: T[]): number {
    return this.$addAll('unshift', 'front', items);
  }

  pushAll(items: Iterable<T>): void {
    this.$addAll('pushAll', 'back', items);
  }

  unshiftAll(items: Iterable<T>): void {
    this.$addAll('unshiftAll', 'front', items);
  }

  pop(): T | undefined {
    return this.itemCount === 0 ? undefined : this.$removeAt(this.itemCount - 1);
  }

  shift(): T | undefined {
    return this.itemCount === 0 ? undefined : this.$removeAt(0);
  }

  splice(start: number, deleteCount?: number, ...items: T[]): T[] {
    const length = this.itemCount;
    const first = toPosition(start, length);
    const stop = toSpliceEnd(arguments.length, deleteCount, first, length);
    // One item in or out is the usual call, and needs no staging.
    const isOne = stop - first + items.length === 1;
    if (isOne && items.length === 1) items[0] = this.$storage.convert(items[0]);
    if (!isOne || stop > this.itemCount) {
      return this.$spliceMany(first, stop, this.$storage.from(items));
    }
    if (stop > first) return [this.$removeAt(first)];
    this.$insert('splice', first, items[0]);
    return [];
  }

  insert(index: number, value: T): void {
    const item = this.$storage.convert(value);
    checkInteger(this, 'insert', 'index', index, 0, this.itemCount);
    this.$insert('insert', index, item);
  }

  insertAll(index: number, items: Iterable<T>): void {
    checkInteger(this, 'insertAll', 'index', index, 0, this.itemCount);
    this.$replace('insertAll', index, index, items);
  }

  replaceRange(start: number, end: number, items: Iterable<T>): void {
    checkRange(this, 'replaceRange', start, end, this.itemCount);
    this.$replace('replaceRange', start, end, items);
  }

  removeAt(index: number): T {
    checkIndex(this, 'removeAt', index, this.itemCount);
    return this.$removeAt(index);
  }

  removeRange(start: number, end: number): void {
    checkRange(this, 'removeRange', start, end, this.itemCount);
    this.replaceItems(start, end, NO_ITEMS);
  }

  remove(item: T): boolean {
    const index = this.$indexAsIncludes(item, 0);
    if (index !== -1) this.replaceItems(index, index + 1, NO_ITEMS);
    return index !== -1;
  }

  removeWhere(predicate: Visitor<T, this, unknown>): number {
    checkFunction(this, 'removeWhere', predicate);
    const length = this.itemCount;
    const judged = this.$storage.allocate(length);
    const doomed = new Uint8Array(length);
    for (let index = 0; index < length && index < this.itemCount; index++) {
      const item = this.itemAt(index);
      if (!predicate(item, index, this)) continue;
      doomed[index] = 1;
      judged[index] = item;
    }
    // A predicate that edits the list must not cost it an item that was never accepted.
    for (let index = 0; index < length; index++) {
      if (doomed[index] === 0) continue;
      if (index >= this.itemCount || !Object.is(this.itemAt(index), judged[index])) {
        doomed[index] = 0;
      }
    }

    const start = Math.max(doomed.indexOf(1), 0);
    const end = doomed.lastIndexOf(1) + 1;
    let kept = 0;
    for (let index = start; index < end; index++) {
      if (doomed[index] === 0) judged[kept++] = this.itemAt(index);
    }
    this.replaceItems(start, end, this.$storage.slice(judged, 0, kept));
    return end - start - kept;
  }

  clear(): void {
    this.replaceItems(0, this.itemCount, NO_ITEMS);
  }

  resize(length: number, fill: T): void {
    const storage = this.$storage;
    checkSize(this, 'resize', 'length', length, storage.limit);
    const count = this.itemCount;
    const padding = storage.allocate(Math.max(length - count, 0));
    padding.fill(fill);
    this.replaceItems(Math.min(length, count), count, padding);
  }

  rotate(steps: number): void {
    const count = this.itemCount;
    const moved = this.$rotation(steps);
    if (moved === 0) return;
    const front = this.$snapshot('rotate', 0, count - moved);
    this.$write(0, this.$snapshot('rotate', count - moved, count));
    this.$write(moved, front);
  }

  override sort(compare?: (a: T, b: T) => number): this {
    const items = this.$sorted('sort', compare);
    // As on Array, items that the comparator removed come back.
    this.$commit('sort', 0, Math.min(items.length, this.itemCount), items);
    return this;
  }

  clone(): this {
    const copy = this.createEmpty();
    copy.replaceItems(0, copy.itemCount, this.$snapshot('clone', 0, this.itemCount));
    return copy;
  }

  // The public methods call these and not one another, since a subclass may give those any meaning.

  /** Inserts a converted item at a valid index. */
  protected $insert(method: string, index: number, item: T): void {
    this.$commit(method, index, index, [item]);
  }

  protected $removeAt(index: number): T {
    const item = this.itemAt(index);
    this.replaceItems(index, index + 1, NO_ITEMS);
    return item;
  }

  /** `list[index] = value`, at or past the end. The gap reads as the storage's blanks do. */
  protected $setBeyond(index: number, value: T): void {
    const item = this.$storage.convert(value);
    const length = this.itemCount;
    // Converting the value may have lengthened the list.
    if (index < length) this.setItemAt(index, item);
    else if (index === length) this.$insert('set', index, item);
    else {
      this.$checkLength('set', index + 1);
      const items = this.$storage.allocate(index + 1 - length);
      items[index - length] = item;
      this.$addAll('set', 'back', items);
    }
  }

  /** Throws if the list may not hold `length` items. */
  protected $checkLength(method: string, length: number): void {
    checkLimit(this, method, length, this.$storage.limit);
  }

  /** Reads bulk input, for a list that will hold `kept` other items as well. */
  protected $stage(method: string, items: Iterable<T>, kept: number): Slots<T> {
    return stage(this, method, items, this.$storage, kept);
  }

  /** Adds any number of items at one end, and returns the new length. */
  protected $addAll(method: string, end: End, items: Iterable<T>): number {
    const staged = this.$stage(method, items, this.itemCount);
    const index = end === 'front' ? 0 : this.itemCount;
    this.$commit(method, index, index, staged);
    return this.itemCount;
  }

  /** Stages `items` and puts them in place of a range that has been checked. */
  protected $replace(method: string, start: number, end: number, items: Iterable<T>): void {
    const staged = this.$stage(method, items, this.itemCount - (end - start));
    // Reading the items ran user code, which may have shortened the list.
    checkRange(this, method, start, end, this.itemCount);
    this.$commit(method, start, end, staged);
  }

  /** How many items `rotate(steps)` takes from the back to the front: from 0 to `length - 1`. */
  protected $rotation(steps: number): number {
    checkInteger(this, 'rotate', 'steps', steps, -Infinity, Infinity);
    const length = this.itemCount;
    return length === 0 ? 0 : ((steps % length) + length) % length;
  }

  private $spliceMany(first: number, stop: number, items: Slots<T>): T[] {
    // Coercing an argument may have shortened the list.
    const start = Math.min(first, this.itemCount);
    const end = Math.min(stop, this.itemCount);
    const removed = this.$toArray('splice', start, end);
    this.$commit('splice', start, end, items);
    return removed;
  }

  private $commit(method: string, start: number, end: number, items: Slots<T>): void {
    this.$checkLength(method, this.itemCount - (end - start) + items.length);
    this.replaceItems(start, end, items);
  }
}
