import {
  checkFunction,
  checkIndex,
  checkInteger,
  checkLimit,
  checkRange,
  checkSize,
} from '../arguments/checks.js';
import { toPosition, toSpliceEnd, type SpliceArguments } from '../arguments/coercion.js';
import { rangeError } from '../arguments/errors.js';
import { stage } from '../arguments/staging.js';
import type { IList } from '../interfaces/list.js';
import type { Visitor } from '../interfaces/readonly-list.js';
import type { End } from '../layout/layout.js';
import { STORAGE } from '../reading/runs.js';
import { overwrite, snapshot, sortedSnapshot, toPlainArray } from '../reading/snapshots.js';
import { searchAsIncludes } from '../reading/searching.js';
import { sift } from '../reading/sifting.js';
import type { Slots } from '../storage/storage.js';
import { AbstractFixedList } from './abstract-fixed-list.js';

// Symbols, so that these stay out of users' sight and cannot clash with a subclass's own names.
export const CHECK_LENGTH: unique symbol = Symbol('checkLength');
export const ADD_AT_END: unique symbol = Symbol('addAtEnd');
export const STAGE: unique symbol = Symbol('stage');
export const REPLACE: unique symbol = Symbol('replace');
const COMMIT: unique symbol = Symbol('commit');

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
    checkSize(this, 'reserve', 'minCapacity', minCapacity, this[STORAGE]().limit);
  }

  shrinkToFit(): void {
    // A list with no spare room has none to give back.
  }

  push(...items: T[]): number {
    return this[ADD_AT_END]('push', 'back', items);
  }

  unshift(...items: T[]): number {
    return this[ADD_AT_END]('unshift', 'front', items);
  }

  pushAll(items: Iterable<T>): void {
    this[ADD_AT_END]('pushAll', 'back', items);
  }

  unshiftAll(items: Iterable<T>): void {
    this[ADD_AT_END]('unshiftAll', 'front', items);
  }

  pop(): T | undefined {
    return this.itemCount === 0 ? undefined : this.removeAt(this.itemCount - 1);
  }

  shift(): T | undefined {
    return this.itemCount === 0 ? undefined : this.removeAt(0);
  }

  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  splice(...args: SpliceArguments<T>): T[] {
    const length = this.itemCount;
    const first = toPosition(args[0], length);
    const stop = toSpliceEnd(args, first, length);
    const count = this.itemCount;
    // One item in or out is the usual call, and needs no staging.
    if (args.length === 2 && stop === first + 1 && stop <= count) return [this.removeAt(first)];
    if (args.length === 3 && stop === first && stop <= count) {
      this[CHECK_LENGTH]('splice', count + 1);
      this.insert(first, args[2]);
      return [];
    }

    const items = this[STORAGE]().from(args.slice(2) as T[]);
    // Coercing an argument may have shortened the list.
    const start = Math.min(first, this.itemCount);
    const end = Math.min(stop, this.itemCount);
    const removed = toPlainArray(this, 'splice', start, end);
    this[COMMIT]('splice', start, end, items);
    return removed;
  }

  insert(index: number, item: T): void {
    const items = this[STORAGE]().from([item]);
    checkInteger(this, 'insert', 'index', index, 0, this.itemCount);
    this[COMMIT]('insert', index, index, items);
  }

  insertAll(index: number, items: Iterable<T>): void {
    checkInteger(this, 'insertAll', 'index', index, 0, this.itemCount);
    this[REPLACE]('insertAll', index, index, items);
  }

  replaceRange(start: number, end: number, items: Iterable<T>): void {
    checkRange(this, 'replaceRange', start, end, this.itemCount);
    this[REPLACE]('replaceRange', start, end, items);
  }

  removeAt(index: number): T {
    checkIndex(this, 'removeAt', index, this.itemCount);
    const item = this.itemAt(index);
    this.replaceItems(index, index + 1, NO_ITEMS);
    return item;
  }

  removeRange(start: number, end: number): void {
    checkRange(this, 'removeRange', start, end, this.itemCount);
    this.replaceItems(start, end, NO_ITEMS);
  }

  remove(item: T): boolean {
    const index = searchAsIncludes(this, item, 0);
    if (index !== -1) this.replaceItems(index, index + 1, NO_ITEMS);
    return index !== -1;
  }

  removeWhere(predicate: Visitor<T, this, unknown>): number {
    checkFunction(this, 'removeWhere', predicate);
    const { start, end, survivors } = sift(this, predicate);
    this.replaceItems(start, end, survivors);
    return end - start - survivors.length;
  }

  clear(): void {
    this.replaceItems(0, this.itemCount, NO_ITEMS);
  }

  resize(length: number, fill: T): void {
    const storage = this[STORAGE]();
    checkSize(this, 'resize', 'length', length, storage.limit);
    const count = this.itemCount;
    const padding = storage.allocate(Math.max(length - count, 0));
    storage.fill(padding, 0, padding.length, fill);
    this.replaceItems(Math.min(length, count), count, padding);
  }

  rotate(steps: number): void {
    const count = this.itemCount;
    const moved = rotation(this, steps);
    if (moved === 0) return;
    const front = snapshot(this, 0, count - moved);
    overwrite(this, 0, snapshot(this, count - moved, count));
    overwrite(this, moved, front);
  }

  override sort(compare?: (a: T, b: T) => number): this {
    const items = sortedSnapshot(this, 'sort', compare);
    // As on Array, items that the comparator removed come back.
    this.replaceItems(0, Math.min(items.length, this.itemCount), items);
    return this;
  }

  clone(): this {
    const copy = this.createEmpty();
    copy.replaceItems(0, copy.itemCount, snapshot(this, 0, this.itemCount));
    return copy;
  }

  /**
   * Throws if the list may not hold `length` items.
   * @internal
   */
  [CHECK_LENGTH](method: string, length: number): void {
    checkLimit(this, method, length, this[STORAGE]().limit);
  }

  /**
   * Reads bulk input, for a list that will hold `kept` other items as well.
   * @internal
   */
  [STAGE](method: string, items: Iterable<T>, kept: number): Slots<T> {
    return stage(this, method, items, this[STORAGE](), kept);
  }

  /**
   * Adds any number of items at one end, and returns the new length.
   * @internal
   */
  [ADD_AT_END](method: string, end: End, items: Iterable<T>): number {
    const staged = this[STAGE](method, items, this.itemCount);
    const index = end === 'front' ? 0 : this.itemCount;
    this[COMMIT](method, index, index, staged);
    return this.itemCount;
  }

  /**
   * Stages `items` and puts them in place of a range that has been checked.
   * @internal
   */
  [REPLACE](method: string, start: number, end: number, items: Iterable<T>): void {
    const staged = this[STAGE](method, items, this.itemCount - (end - start));
    // Reading the items ran user code, which may have shortened the list.
    checkRange(this, method, start, end, this.itemCount);
    this[COMMIT](method, start, end, staged);
  }

  private [COMMIT](method: string, start: number, end: number, items: Slots<T>): void {
    this[CHECK_LENGTH](method, this.itemCount - (end - start) + items.length);
    this.replaceItems(start, end, items);
  }
}

/** How many items `rotate(steps)` takes from the back to the front: from 0 to `length - 1`. */
export function rotation(list: { readonly length: number }, steps: number): number {
  checkInteger(list, 'rotate', 'steps', steps, -Infinity, Infinity);
  const { length } = list;
  return length === 0 ? 0 : ((steps % length) + length) % length;
}
