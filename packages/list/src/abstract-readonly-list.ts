import {
  allocateArray,
  brandBaseClass,
  checkedCallback,
  checkFunction,
  checkIndex,
  checkInteger,
  checkLimit,
  checkRange,
  copyOfArray,
  EntryIterator,
  giveBrackets,
  INSPECT,
  inspectAs,
  joinArrays,
  KeyIterator,
  LIST_BRAND,
  LIST_GUARD,
  PLAIN_LIMIT,
  rangeError,
  toArrayIndex,
  toEnd,
  toInteger,
  toPosition,
  toSpliceEnd,
  typeError,
  unlessCyclic,
  ValueIterator,
  type Indexed,
  type InspectArguments,
  type Slots,
} from '@growable/core';
import { checkCopyTarget, copyToTarget } from './copy-to.js';
import { concatenate, flattenInto } from './flattening.js';
import type {
  CopyTarget,
  Flattened,
  IReadonlyList,
  ListIterator,
  Reducer,
  Visitor,
} from './interfaces/readonly-list.js';

/**
 * Derives all of {@link IReadonlyList} from `itemCount` and `itemAt`.
 *
 * Callbacks and argument coercion may edit the list. So, as on `Array`, each loop fixes its bounds
 * first and then asks whether an index still exists before it reads. A sliding window that evicts
 * meanwhile would make it skip an item, so that is an error. Each method has its own loop,
 * short enough for the engine to inline into the caller, and the callback into it.
 */
export abstract class AbstractReadonlyList<T> implements IReadonlyList<T> {
  /** @internal See guard.ts. */
  declare $guard: symbol;

  /** The number of items, as a field or a getter. */
  protected abstract readonly itemCount: number;

  /** The item at `index`, which is always an integer in range. */
  protected abstract itemAt(index: number): T;

  constructor() {
    if (this.$declaresGuard) return;
    Object.defineProperty(this, '$guard', { value: LIST_GUARD, writable: true, enumerable: true });
  }

  get length(): number {
    return this.itemCount;
  }

  get(index: number): T {
    checkIndex(this, 'get', index, this.itemCount);
    return this.itemAt(index);
  }

  item(index: number): T | undefined {
    if (Number.isInteger(index) && index >= 0 && index < this.itemCount) return this.itemAt(index);
    // Brackets take an index in a string too, as from `for...in`.
    return typeof index === 'number' ? undefined : this.item(toArrayIndex(String(index)));
  }

  at(index: number): T | undefined {
    const length = this.itemCount;
    let position = toInteger(index);
    if (position < 0) position += length;
    return position >= 0 && position < this.itemCount ? this.itemAt(position) : undefined;
  }

  [Symbol.iterator](): ListIterator<T> {
    return new ValueIterator(this as unknown as Indexed<T>);
  }

  values(): ListIterator<T> {
    return new ValueIterator(this as unknown as Indexed<T>);
  }

  keys(): ListIterator<number> {
    return new KeyIterator(this as unknown as Indexed<T>);
  }

  entries(): ListIterator<[number, T]> {
    return new EntryIterator(this as unknown as Indexed<T>);
  }

  indexOf(value: T, fromIndex?: number): number {
    const length = this.itemCount;
    return length === 0 ? -1 : this.$indexOf(value, toPosition(fromIndex, length), this.itemCount);
  }

  lastIndexOf(value: T, fromIndex?: number): number {
    const length = this.itemCount;
    if (length === 0) return -1;
    const last = arguments.length < 2 ? -1 : toInteger(fromIndex);
    const end = (last < 0 ? length + last : last) + 1;
    return this.$lastIndexOf(value, Math.min(end, length, this.itemCount));
  }

  includes(value: T, fromIndex?: number): boolean {
    const length = this.itemCount;
    return length > 0 && this.$indexAsIncludes(value, toPosition(fromIndex, length)) !== -1;
  }

  forEach(callback: Visitor<T, this, void>, thisArg?: unknown): void {
    const visit = checkedCallback(this, 'forEach', callback, thisArg);
    const evicted = this.$evicted;
    const length = this.itemCount;
    for (let index = 0; index < length && index < this.$countInLoop(evicted); index++) {
      visit(this.itemAt(index), index, this);
    }
  }

  map<U>(callback: Visitor<T, this, U>, thisArg?: unknown): U[] {
    const visit = checkedCallback(this, 'map', callback, thisArg);
    const evicted = this.$evicted;
    const length = this.itemCount;
    checkLimit(this, 'map', length, PLAIN_LIMIT);
    const results = allocateArray<U>(length);
    for (let index = 0; index < length && index < this.$countInLoop(evicted); index++) {
      results[index] = visit(this.itemAt(index), index, this);
    }
    return results;
  }

  filter<S extends T>(
    predicate: (value: T, index: number, list: this) => value is S,
    thisArg?: unknown,
  ): S[];
  filter(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T[];
  filter(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T[] {
    const visit = checkedCallback(this, 'filter', predicate, thisArg);
    const evicted = this.$evicted;
    const length = this.itemCount;
    const accepted: T[] = [];
    for (let index = 0; index < length && index < this.$countInLoop(evicted); index++) {
      const item = this.itemAt(index);
      if (visit(item, index, this)) {
        checkLimit(this, 'filter', accepted.push(item), PLAIN_LIMIT);
      }
    }
    return accepted;
  }

  every(predicate: Visitor<T, this, unknown>, thisArg?: unknown): boolean {
    const visit = checkedCallback(this, 'every', predicate, thisArg);
    const evicted = this.$evicted;
    const length = this.itemCount;
    for (let index = 0; index < length && index < this.$countInLoop(evicted); index++) {
      if (!visit(this.itemAt(index), index, this)) return false;
    }
    return true;
  }

  some(predicate: Visitor<T, this, unknown>, thisArg?: unknown): boolean {
    const visit = checkedCallback(this, 'some', predicate, thisArg);
    const evicted = this.$evicted;
    const length = this.itemCount;
    for (let index = 0; index < length && index < this.$countInLoop(evicted); index++) {
      if (visit(this.itemAt(index), index, this)) return true;
    }
    return false;
  }

  // Unlike its other methods, `Array`'s `find` family visits an index that has gone.

  find<S extends T>(
    predicate: (value: T, index: number, list: this) => value is S,
    thisArg?: unknown,
  ): S | undefined;
  find(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T | undefined;
  find(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T | undefined {
    const visit = checkedCallback(this, 'find', predicate, thisArg);
    const evicted = this.$evicted;
    for (let index = 0, length = this.itemCount; index < length; index++) {
      const item = index < this.$countInLoop(evicted) ? this.itemAt(index) : (undefined as T);
      if (visit(item, index, this)) return item;
    }
    return undefined;
  }

  findIndex(predicate: Visitor<T, this, unknown>, thisArg?: unknown): number {
    const visit = checkedCallback(this, 'findIndex', predicate, thisArg);
    const evicted = this.$evicted;
    for (let index = 0, length = this.itemCount; index < length; index++) {
      const item = index < this.$countInLoop(evicted) ? this.itemAt(index) : (undefined as T);
      if (visit(item, index, this)) return index;
    }
    return -1;
  }

  findLast<S extends T>(
    predicate: (value: T, index: number, list: this) => value is S,
    thisArg?: unknown,
  ): S | undefined;
  findLast(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T | undefined;
  findLast(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T | undefined {
    const visit = checkedCallback(this, 'findLast', predicate, thisArg);
    const evicted = this.$evicted;
    for (let index = this.itemCount - 1; index >= 0; index--) {
      const item = index < this.$countInLoop(evicted) ? this.itemAt(index) : (undefined as T);
      if (visit(item, index, this)) return item;
    }
    return undefined;
  }

  findLastIndex(predicate: Visitor<T, this, unknown>, thisArg?: unknown): number {
    const visit = checkedCallback(this, 'findLastIndex', predicate, thisArg);
    const evicted = this.$evicted;
    for (let index = this.itemCount - 1; index >= 0; index--) {
      const item = index < this.$countInLoop(evicted) ? this.itemAt(index) : (undefined as T);
      if (visit(item, index, this)) return index;
    }
    return -1;
  }

  reduce(callback: Reducer<T, this, T>, initial?: T): T;
  reduce<U>(callback: Reducer<T, this, U>, initial: U): U;
  reduce<U>(callback: Reducer<T, this, U>, initial?: U): U {
    checkFunction(this, 'reduce', callback);
    const evicted = this.$evicted;
    const length = this.itemCount;
    let index = 0;
    let result = (arguments.length > 1 ? initial : this.$seed('reduce', index++)) as U;
    for (; index < length && index < this.$countInLoop(evicted); index++) {
      result = callback(result, this.itemAt(index), index, this);
    }
    return result;
  }

  reduceRight(callback: Reducer<T, this, T>, initial?: T): T;
  reduceRight<U>(callback: Reducer<T, this, U>, initial: U): U;
  reduceRight<U>(callback: Reducer<T, this, U>, initial?: U): U {
    checkFunction(this, 'reduceRight', callback);
    const evicted = this.$evicted;
    let index = this.itemCount - 1;
    let result = (arguments.length > 1 ? initial : this.$seed('reduceRight', index--)) as U;
    for (; index >= 0; index--) {
      if (index < this.$countInLoop(evicted)) {
        result = callback(result, this.itemAt(index), index, this);
      }
    }
    return result;
  }

  // These work on a copy of the items.

  toArray(): T[] {
    return this.$toArray('toArray', 0, this.itemCount);
  }

  slice(start?: number, end?: number): T[] {
    const length = this.itemCount;
    const first = toPosition(start, length);
    return this.$toArray('slice', first, Math.min(toEnd(end, length), this.itemCount));
  }

  toJSON(): T[] {
    return this.toArray();
  }

  copyTo(
    target: CopyTarget<T>,
    targetIndex: number = 0,
    start: number = 0,
    end: number = this.itemCount,
  ): void {
    checkRange(this, 'copyTo', start, end, this.itemCount);
    checkCopyTarget(this, target, targetIndex, end - start);
    this.$copyTo(target, targetIndex, start, end);
  }

  concat(...others: (T | readonly T[] | IReadonlyList<T>)[]): T[] {
    return concatenate([this, ...others]) as T[];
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
    const visit = checkedCallback(this, 'flatMap', callback, thisArg);
    const result: U[] = [];
    this.forEach((item: T, index: number): void => {
      flattenInto(this, 'flatMap', result, visit(item, index, this), 1);
    });
    return result;
  }

  toReversed(): T[] {
    return this.$toArray('toReversed', 0, this.itemCount).reverse();
  }

  toSorted(compare?: (a: T, b: T) => number): T[] {
    checkLimit(this, 'toSorted', this.itemCount, PLAIN_LIMIT);
    const items = this.$sorted('toSorted', compare);
    return Array.isArray(items) ? (items as T[]) : copyOfArray(items);
  }

  toSpliced(start: number, deleteCount?: number, ...items: T[]): T[] {
    const length = this.itemCount;
    const first = toPosition(start, length);
    const stop = toSpliceEnd(arguments.length, deleteCount, first, length);
    checkLimit(this, 'toSpliced', length - (stop - first) + items.length, PLAIN_LIMIT);
    // Coercing an argument may have shortened the list.
    const count = Math.min(this.itemCount, length);
    const before = this.$toArray('toSpliced', 0, Math.min(first, count));
    return joinArrays([before, items, this.$toArray('toSpliced', Math.min(stop, count), count)]);
  }

  with(index: number, value: T): T[] {
    const position = toInteger(index);
    const length = this.itemCount;
    checkInteger(this, 'with', 'index', position, -length, length - 1);
    const items = this.$toArray('with', 0, length);
    items[position < 0 ? length + position : position] = value;
    return items;
  }

  join(separator?: string): string {
    return unlessCyclic(this, '', (): string =>
      this.$toArray('join', 0, this.itemCount).join(separator),
    );
  }

  toString(): string {
    return this.join();
  }

  /**
   * @internal The list itself, as by default. Equality functions such as fast-deep-equal compare by
   * `toString` unless there is a `valueOf`, and lists of different objects have the same string.
   */
  valueOf(): this {
    return this;
  }

  toLocaleString(
    locales?: string | string[],
    options?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions,
  ): string {
    return unlessCyclic(this, '', (): string =>
      this.toArray().toLocaleString(locales as string, options),
    );
  }

  /** @internal */ [INSPECT](...args: InspectArguments): string {
    return inspectAs(this.constructor.name, this, args);
  }

  /** @internal */ get [LIST_BRAND](): true {
    return true;
  }

  // Our own members begin with `$`, which leaves every ordinary name free for users' subclasses.

  /** @internal */ $getByBrackets(index: number): T | undefined {
    return index < this.itemCount ? this.itemAt(index) : undefined;
  }

  /** @internal */ $setByBrackets(_index: number, _value: T): void {
    throw typeError(this, 'set', 'the list is read-only');
  }

  /** @internal Our own lists declare that field. One in a parent class makes them half as quick to create. */
  protected get $declaresGuard(): boolean {
    return false;
  }

  /** @internal How many items have been evicted from the front, modulo 2^32. Only a window has any. */
  get $evicted(): number {
    return 0;
  }

  /** @internal The length, for a loop that began when `$evicted` was `evicted`. */
  protected $countInLoop(evicted: number): number {
    if (this.$evicted !== evicted) throw this.$slidError();
    return this.itemCount;
  }

  /** @internal Where an iterator that had come to `index` goes on, once `count` items were evicted. */
  $indexAfterEvicting(index: number, count: number): number {
    return Math.max(index - count, 0);
  }

  /** @internal */ protected $slidError(): RangeError {
    const problem = 'the window evicted an item during the loop; loop over toArray() instead';
    return rangeError(this, 'loop', problem);
  }

  // A list that knows its storage overrides the next five. A range that ends early is empty.

  /** @internal The items of a valid range, in a new array. Throws past the limit, as `method`. */
  $toArray(method: string, start: number, end: number): T[] {
    checkLimit(this, method, end - start, PLAIN_LIMIT);
    const items = allocateArray<T>(end - start);
    for (let index = start; index < end; index++) items[index - start] = this.itemAt(index);
    return items;
  }

  /** @internal As `$toArray`, but in a typed array if the list is on one. */
  $snapshot(method: string, start: number, end: number): Slots<T> {
    return this.$toArray(method, start, end);
  }

  /** @internal All is read before any is written, since the target may be the list's own source. */
  protected $copyTo(target: CopyTarget<T>, at: number, start: number, end: number): void {
    const items = Array.isArray(target)
      ? this.$toArray('copyTo', start, end)
      : this.$snapshot('copyTo', start, end);
    copyToTarget(items, target, at);
  }

  /** @internal The first index of `value` in `[start, end)`, or -1. */
  $indexOf(value: T, start: number, end: number): number {
    for (let index = start; index < end; index++) if (this.itemAt(index) === value) return index;
    return -1;
  }

  /** @internal The last index of `value` before `end`, or -1. */
  $lastIndexOf(value: T, end: number): number {
    for (let index = end - 1; index >= 0; index--) if (this.itemAt(index) === value) return index;
    return -1;
  }

  /** @internal The first index of `value` from `start` on, or -1. It finds `NaN` too. */
  protected $indexAsIncludes(value: T, start: number): number {
    if (!Number.isNaN(value)) return this.$indexOf(value, start, this.itemCount);
    for (let index = start; index < this.itemCount; index++) {
      if (Number.isNaN(this.itemAt(index))) return index;
    }
    return -1;
  }

  /** @internal The items, sorted apart, so that a comparator that throws changes nothing. */
  protected $sorted(method: string, compare: ((a: T, b: T) => number) | undefined): Slots<T> {
    if (compare !== undefined) checkFunction(this, method, compare);
    const items = this.$snapshot(method, 0, this.itemCount);
    items.sort(compare);
    return items;
  }

  /** @internal What a fold with no initial value starts from. */
  private $seed(method: string, index: number): unknown {
    if (this.itemCount > 0) return this.itemAt(index);
    throw typeError(this, method, 'the list is empty and there is no initial value');
  }
}

brandBaseClass(AbstractReadonlyList, 'AbstractReadonlyList');
giveBrackets(AbstractReadonlyList);
