import {
  checkFunction,
  checkIndex,
  checkInteger,
  checkLimit,
  checkReduce,
} from '../arguments/checks.js';
import {
  toEnd,
  toInteger,
  toPosition,
  toSpliceEnd,
  type SpliceArguments,
} from '../arguments/coercion.js';
import type {
  CopyTarget,
  Flattened,
  IReadonlyList,
  Reducer,
  Visitor,
} from '../interfaces/readonly-list.js';
import { LIST_BRAND } from '../is-list.js';
import { copyToTarget } from '../reading/copy-to.js';
import { concatenate, flattenInto } from '../reading/flattening.js';
import { ListIterator } from '../reading/iterator.js';
import {
  INSPECT,
  inspectList,
  unlessCyclic,
  type Inspect,
  type InspectOptions,
} from '../reading/printing.js';
import { foldAll, visitAll } from '../reading/loops.js';
import { Reader } from '../reading/reader.js';
import { RUN_AT, STORAGE, type Run } from '../reading/runs.js';
import { sortedSnapshot, toPlainArray } from '../reading/snapshots.js';
import {
  anyAnswers,
  BACKWARD,
  findEntry,
  FORWARD,
  search,
  searchAsIncludes,
} from '../reading/searching.js';
import { itemAccess } from '../storage/item-access.js';
import { allocateArray, PLAIN_LIMIT, plainStorage } from '../storage/plain-storage.js';
import type { Storage } from '../storage/storage.js';

/**
 * Derives all of {@link IReadonlyList} from `itemCount` and `itemAt`.
 *
 * Callbacks and argument coercion may edit the list. So, as on `Array`, each loop fixes its bounds
 * first and then asks whether an index still exists before it reads.
 */
export abstract class AbstractReadonlyList<T> implements IReadonlyList<T> {
  /** The number of items, as a field or a getter. */
  protected abstract readonly itemCount: number;

  /** The item at `index`, which is always an integer in range. */
  protected abstract itemAt(index: number): T;

  get length(): number {
    return this.itemCount;
  }

  get(index: number): T {
    checkIndex(this, 'get', index, this.itemCount);
    return this.itemAt(index);
  }

  at(index: number): T | undefined {
    const length = this.itemCount;
    let position = toInteger(index);
    if (position < 0) position += length;
    return position >= 0 && position < this.itemCount ? this.itemAt(position) : undefined;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new ListIterator(this, 'values');
  }

  values(): IterableIterator<T> {
    return new ListIterator(this, 'values');
  }

  keys(): IterableIterator<number> {
    return new ListIterator(this, 'keys');
  }

  entries(): IterableIterator<[number, T]> {
    return new ListIterator(this, 'entries');
  }

  indexOf(value: T, fromIndex?: number): number {
    const length = this.itemCount;
    return length === 0 ? -1 : search(this, value, toPosition(fromIndex, length));
  }

  lastIndexOf(value: T, ...fromIndex: [fromIndex?: number]): number {
    const length = this.itemCount;
    if (length === 0) return -1;
    const from = fromIndex.length === 0 ? -1 : toInteger(fromIndex[0]);
    const reader = new Reader(this);
    for (let index = from < 0 ? length + from : Math.min(from, length - 1); index >= 0; index--) {
      if (reader.has(index) && reader.item(index) === value) return index;
    }
    return -1;
  }

  includes(value: T, fromIndex?: number): boolean {
    const length = this.itemCount;
    return length > 0 && searchAsIncludes(this, value, toPosition(fromIndex, length)) !== -1;
  }

  forEach(callback: Visitor<T, this, void>, thisArg?: unknown): void {
    checkFunction(this, 'forEach', callback);
    visitAll(this, callback, thisArg);
  }

  map<U>(callback: Visitor<T, this, U>, thisArg?: unknown): U[] {
    checkFunction(this, 'map', callback);
    const length = this.itemCount;
    checkLimit(this, 'map', length, PLAIN_LIMIT);
    const results = allocateArray<U>(length);
    const reader = new Reader(this);
    for (let index = 0; index < length && reader.has(index); index++) {
      results[index] = callback.call(thisArg, reader.item(index), index, this);
    }
    return results;
  }

  filter<S extends T>(
    predicate: (value: T, index: number, list: this) => value is S,
    thisArg?: unknown,
  ): S[];
  filter(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T[];
  filter(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T[] {
    checkFunction(this, 'filter', predicate);
    const accepted: T[] = [];
    const reader = new Reader(this);
    for (let index = 0, length = this.itemCount; index < length && reader.has(index); index++) {
      const item = reader.item(index);
      if (predicate.call(thisArg, item, index, this)) {
        checkLimit(this, 'filter', accepted.push(item), PLAIN_LIMIT);
      }
    }
    return accepted;
  }

  every(predicate: Visitor<T, this, unknown>, thisArg?: unknown): boolean {
    return !anyAnswers(this, 'every', false, predicate, thisArg);
  }

  some(predicate: Visitor<T, this, unknown>, thisArg?: unknown): boolean {
    return anyAnswers(this, 'some', true, predicate, thisArg);
  }

  find<S extends T>(
    predicate: (value: T, index: number, list: this) => value is S,
    thisArg?: unknown,
  ): S | undefined;
  find(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T | undefined;
  find(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T | undefined {
    return findEntry(this, 'find', FORWARD, predicate, thisArg).item;
  }

  findIndex(predicate: Visitor<T, this, unknown>, thisArg?: unknown): number {
    return findEntry(this, 'findIndex', FORWARD, predicate, thisArg).index;
  }

  findLast<S extends T>(
    predicate: (value: T, index: number, list: this) => value is S,
    thisArg?: unknown,
  ): S | undefined;
  findLast(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T | undefined;
  findLast(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T | undefined {
    return findEntry(this, 'findLast', BACKWARD, predicate, thisArg).item;
  }

  findLastIndex(predicate: Visitor<T, this, unknown>, thisArg?: unknown): number {
    return findEntry(this, 'findLastIndex', BACKWARD, predicate, thisArg).index;
  }

  reduce(callback: Reducer<T, this, T>, initial?: T): T;
  reduce<U>(callback: Reducer<T, this, U>, initial: U): U;
  reduce<U>(callback: Reducer<T, this, U>, ...initial: U[]): U {
    checkReduce(this, 'reduce', callback, initial.length);
    const isSeeded = initial.length > 0;
    return foldAll(
      this,
      callback,
      isSeeded ? initial[0] : (this.get(0) as unknown as U),
      isSeeded ? 0 : 1,
    );
  }

  reduceRight(callback: Reducer<T, this, T>, initial?: T): T;
  reduceRight<U>(callback: Reducer<T, this, U>, initial: U): U;
  reduceRight<U>(callback: Reducer<T, this, U>, ...initial: U[]): U {
    checkReduce(this, 'reduceRight', callback, initial.length);
    let index = this.itemCount - 1;
    let result = initial.length > 0 ? initial[0] : (this.itemAt(index--) as unknown as U);
    for (const reader = new Reader(this); index >= 0; index--) {
      if (reader.has(index)) result = callback(result, reader.item(index), index, this);
    }
    return result;
  }

  toArray(): T[] {
    return toPlainArray(this, 'toArray', 0, this.itemCount);
  }

  toJSON(): T[] {
    return this.toArray();
  }

  slice(start?: number, end?: number): T[] {
    const length = this.itemCount;
    const from = toPosition(start, length);
    return toPlainArray(this, 'slice', from, Math.min(toEnd(end, length), this.itemCount));
  }

  copyTo(
    target: CopyTarget<T>,
    targetIndex: number = 0,
    start: number = 0,
    end: number = this.itemCount,
  ): void {
    copyToTarget(this, target, targetIndex, start, end);
  }

  concat(...others: (T | readonly T[] | IReadonlyList<T>)[]): T[] {
    return concatenate(this, [this, ...others]) as T[];
  }

  flat<List, Depth extends number = 1>(this: List, depth?: Depth): Flattened<List, Depth>[] {
    const levels = depth === undefined ? 1 : Math.max(toInteger(depth), 0);
    const result: Flattened<List, Depth>[] = [];
    flattenInto(this as object, 'flat', result, this, levels + 1);
    return result;
  }

  flatMap<U>(
    callback: Visitor<T, this, U | readonly U[] | IReadonlyList<U>>,
    thisArg?: unknown,
  ): U[] {
    checkFunction(this, 'flatMap', callback);
    const result: U[] = [];
    this.forEach((item: T, index: number): void => {
      flattenInto(this, 'flatMap', result, callback.call(thisArg, item, index, this), 1);
    });
    return result;
  }

  toReversed(): T[] {
    return toPlainArray(this, 'toReversed', 0, this.itemCount).reverse();
  }

  toSorted(compare?: (a: T, b: T) => number): T[] {
    checkLimit(this, 'toSorted', this.itemCount, PLAIN_LIMIT);
    const items = sortedSnapshot(this, 'toSorted', compare);
    if (Array.isArray(items)) return items as T[];
    const array = allocateArray<T>(items.length);
    this[STORAGE]().copyToArray(items, 0, items.length, array, 0);
    return array;
  }

  toSpliced(start: number, deleteCount?: number, ...items: T[]): T[];
  toSpliced(...args: SpliceArguments<T>): T[] {
    const length = this.itemCount;
    const start = toPosition(args[0], length);
    const end = toSpliceEnd(args, start, length);
    const items = args.slice(2) as T[];
    checkLimit(this, 'toSpliced', length - (end - start) + items.length, PLAIN_LIMIT);
    return this.slice(0, start).concat(items, this.slice(end, length));
  }

  with(index: number, value: T): T[] {
    const position = toInteger(index);
    const length = this.itemCount;
    checkInteger(this, 'with', 'index', position, -length, length - 1);
    const items = toPlainArray(this, 'with', 0, length);
    items[position < 0 ? length + position : position] = value;
    return items;
  }

  join(separator?: string): string {
    return unlessCyclic(this, '', (): string =>
      toPlainArray(this, 'join', 0, this.itemCount).join(separator),
    );
  }

  toString(): string {
    return this.join();
  }

  toLocaleString(
    locales?: string | string[],
    options?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions,
  ): string {
    return unlessCyclic(this, '', (): string =>
      this.toArray().toLocaleString(locales as string, options),
    );
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return inspectList(this, depth, options, inspect);
  }

  /** @internal */
  get [LIST_BRAND](): true {
    return true;
  }

  /** @internal */
  [RUN_AT](_index: number): Run<T> {
    return {
      access: itemAccess(),
      buffer: this,
      start: 0,
      end: this.itemCount,
      offset: 0,
      layout: undefined,
    };
  }

  /** @internal */
  [STORAGE](): Storage<T> {
    return plainStorage();
  }
}
