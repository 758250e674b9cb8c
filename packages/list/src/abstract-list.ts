import {
  allocateArray,
  brandBaseClass,
  checkedCallback,
  checkIndex,
  checkInput,
  checkInteger,
  checkLimit,
  checkNothingMore,
  checkRange,
  checkSize,
  checkUnfrozen,
  copyOfArray,
  isOrdinaryArray,
  joinInLoop,
  judgeItems,
  PLAIN_LIMIT,
  rangeError,
  readInBlocks,
  toPosition,
  toSpliceEnd,
  type End,
  type Slots,
} from '@growable/core';
import { AbstractFixedList } from './abstract-fixed-list.js';
import { AbstractReadonlyList } from './abstract-readonly-list.js';
import type { IList } from './interfaces/list.js';
import type { Visitor } from './interfaces/readonly-list.js';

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
    this.$edit('length', length, count, NO_ITEMS);
  }

  get capacity(): number {
    return this.itemCount;
  }

  reserve(minCapacity: number): void {
    checkSize(this, 'reserve', 'minCapacity', minCapacity, this.$limit);
  }

  shrinkToFit(): void {
    // A list with no spare room has none to give back.
  }

  push(...items: T[]): number {
    return this.$add('push', 'back', items);
  }

  unshift(...items: T[]): number {
    return this.$add('unshift', 'front', items);
  }

  pushAll(items: Iterable<T>): void;
  pushAll(items: Iterable<T>, ...more: unknown[]): void {
    checkNothingMore(this, 'pushAll', more);
    this.$addAll('pushAll', 'back', items);
  }

  unshiftAll(items: Iterable<T>): void;
  unshiftAll(items: Iterable<T>, ...more: unknown[]): void {
    checkNothingMore(this, 'unshiftAll', more);
    this.$addAll('unshiftAll', 'front', items);
  }

  pop(): T | undefined {
    return this.$removeAtEnd('back');
  }

  shift(): T | undefined {
    return this.$removeAtEnd('front');
  }

  splice(start: number, deleteCount?: number, ...items: T[]): T[] {
    // Once the call is inlined its shape is known, and the usual two make no array of `items`.
    const given = arguments.length;
    if (given === 3 && deleteCount === 0) return this.$spliceIn(start, items[0]);
    if (given === 2 && deleteCount === 1) return this.$spliceOut(start);
    return this.$splice(given, start, deleteCount, items);
  }

  insert(index: number, value: T): void;
  insert(index: number, value: T, ...more: unknown[]): void {
    if (more.length > 0) checkNothingMore(this, 'insert', more);
    checkInteger(this, 'insert', 'index', index, 0, this.itemCount);
    this.$insertAt('insert', index | 0, value);
  }

  insertAll(index: number, items: Iterable<T>): void;
  insertAll(index: number, items: Iterable<T>, ...more: unknown[]): void {
    checkNothingMore(this, 'insertAll', more);
    checkInteger(this, 'insertAll', 'index', index, 0, this.itemCount);
    this.$replace('insertAll', index, index, items);
  }

  replaceRange(start: number, end: number, items: Iterable<T>): void;
  replaceRange(start: number, end: number, items: Iterable<T>, ...more: unknown[]): void {
    checkNothingMore(this, 'replaceRange', more);
    checkRange(this, 'replaceRange', start, end, this.itemCount);
    this.$replace('replaceRange', start, end, items);
  }

  removeAt(index: number): T;
  removeAt(index: number, ...more: unknown[]): T {
    if (more.length > 0) checkNothingMore(this, 'removeAt', more);
    checkIndex(this, 'removeAt', index, this.itemCount);
    return this.$removeAt(index | 0);
  }

  removeRange(start: number, end: number): void {
    checkRange(this, 'removeRange', start, end, this.itemCount);
    this.$edit('removeRange', start, end, NO_ITEMS);
  }

  remove(item: T): boolean;
  remove(item: T, ...more: unknown[]): boolean {
    if (more.length > 0) checkNothingMore(this, 'remove', more);
    const index = this.$indexAsIncludes(item, 0);
    if (index !== -1) this.$removeAt(index | 0);
    return index !== -1;
  }

  removeWhere(predicate: Visitor<T, this, unknown>, thisArg?: unknown): number {
    const accepts = checkedCallback(this, 'removeWhere', predicate, thisArg);
    const judged = this.$allocate(this.itemCount);
    const doomed = judgeItems(this, accepts, judged);
    const start = Math.max(doomed.indexOf(1), 0);
    const end = doomed.lastIndexOf(1) + 1;
    let kept = 0;
    for (let index = start; index < end; index++) {
      if (doomed[index] === 0) judged[kept++] = this.itemAt(index);
    }
    this.$edit('removeWhere', start, end, judged.slice(0, kept));
    return end - start - kept;
  }

  clear(): void {
    this.$edit('clear', 0, this.itemCount, NO_ITEMS);
  }

  resize(length: number, fill: T): void {
    checkSize(this, 'resize', 'length', length, this.$limit);
    const count = this.itemCount;
    const padding = this.$allocate(Math.max(length - count, 0));
    padding.fill(fill);
    this.$edit('resize', Math.min(length, count), count, padding);
  }

  rotate(steps: number): void {
    const count = this.itemCount;
    const moved = this.$rotation(steps);
    if (moved === 0) return;
    checkUnfrozen(this);
    const front = this.$snapshot('rotate', 0, count - moved);
    this.$write(0, this.$snapshot('rotate', count - moved, count));
    this.$write(moved, front);
  }

  override sort(compare?: (a: T, b: T) => number): this {
    const items = this.$sorted('sort', compare);
    // As on Array, items that the comparator removed come back.
    this.$edit('sort', 0, Math.min(items.length, this.itemCount), items);
    return this;
  }

  clone(): this {
    const copy = this.createEmpty();
    copy.$edit('clone', 0, copy.itemCount, this.$snapshot('clone', 0, this.itemCount));
    return copy;
  }

  // The public methods call these and not one another, since a subclass may give those any meaning.

  /** @internal Every edit comes here, with a valid range and items that run no code as they are read. */
  protected $edit(method: string, start: number, end: number, items: Slots<T>): void {
    this.$checkLength(method, this.itemCount - (end - start) + items.length);
    this.$beginEdit();
    this.replaceItems(start, end, items);
  }

  /** @internal Comes before any item moves, so that a frozen list is left as it was. */
  $beginEdit(): void {
    checkUnfrozen(this);
  }

  /** @internal Adds items at one end, and returns the new length. */
  protected $add(method: string, side: End, items: Slots<T>): number {
    const index = side === 'front' ? 0 : this.itemCount;
    this.$edit(method, index, index, items);
    return this.itemCount;
  }

  /** @internal `$add`, for input that has yet to be staged. */
  protected $addAll(method: string, side: End, items: Iterable<T>): void {
    this.$add(method, side, this.$stage(method, items, this.itemCount));
  }

  /** @internal Stages `items` and puts them in place of a range that has been checked. */
  protected $replace(method: string, start: number, end: number, items: Iterable<T>): void {
    const staged = this.$stage(method, items, this.itemCount - (end - start));
    // Reading the items ran user code, which may have shortened the list.
    checkRange(this, method, start, end, this.itemCount);
    this.$edit(method, start, end, staged);
  }

  // Coercing an argument of `splice` may shorten the list, so these three read its length again.

  /** @internal */ protected $splice(
    given: number,
    start: number,
    deleteCount: unknown,
    items: T[],
  ): T[] {
    const length = this.itemCount;
    const first = toPosition(start, length);
    const to = Math.min(toSpliceEnd(given, deleteCount, first, length), this.itemCount);
    const from = Math.min(first, to);
    const removed = this.$toArray('splice', from, to);
    this.$edit('splice', from, to, items);
    return removed;
  }

  /** @internal */ private $spliceIn(start: number, item: T): T[] {
    const index = toPosition(start, this.itemCount);
    this.$insertAt('splice', Math.min(index, this.itemCount) | 0, item);
    return [];
  }

  /** @internal */ private $spliceOut(start: number): T[] {
    const length = this.itemCount;
    const index = toPosition(start, length) | 0;
    if (index < length && index < this.itemCount) return [this.$removeAt(index)];
    checkUnfrozen(this);
    return [];
  }

  // Every edit of one item comes to these two, at a valid index. A structure overrides them with a
  // plain loop, since on a short list the calls of an ordinary edit cost more than its moves.

  /** @internal */ protected $insertAt(method: string, index: number, item: T): void {
    this.$edit(method, index, index, [item]);
  }

  /** @internal */ protected $removeAt(index: number): T {
    const item = this.itemAt(index);
    this.$edit('removeAt', index, index + 1, NO_ITEMS);
    return item;
  }

  /** @internal `shift` or `pop`, as an ordinary edit. */
  protected $removeAtEnd(side: End): T | undefined {
    const count = this.itemCount;
    return count === 0 ? undefined : this.$removeAt(side === 'front' ? 0 : count - 1);
  }

  /** @internal Past the end it grows the list, and the gap reads as a new buffer does. */
  override $setByBrackets(index: number, item: T): void {
    const length = this.itemCount;
    checkUnfrozen(this);
    if (index < length) {
      this.setItemAt(index, item);
      return;
    }
    this.$checkLength('set', index + 1);
    const items = index === length ? [item] : this.$allocate(index + 1 - length);
    items[index - length] = item;
    this.$add('set', 'back', items);
  }

  /** @internal How many items `rotate(steps)` takes from the back to the front: under `length`. */
  protected $rotation(steps: number): number {
    checkInteger(this, 'rotate', 'steps', steps, -Infinity, Infinity);
    const length = this.itemCount;
    return length === 0 ? 0 : ((steps % length) + length) % length;
  }

  /** @internal Throws if the list may not hold `length` items. */
  protected $checkLength(method: string, length: number): void {
    checkLimit(this, method, length, this.$limit);
  }

  // A typed list overrides these three.

  /** @internal The most items that the list can hold. */
  protected get $limit(): number {
    return PLAIN_LIMIT;
  }

  /** @internal A buffer for `count` of the list's items. */
  protected $allocate(count: number): Slots<T> {
    return allocateArray(count);
  }

  /**
   * @internal Reads bulk input to its end, for a list that will hold `kept` other items as well.
   * All user code has run by then, so the edit cannot fail halfway, and a list that is inserted
   * into itself is read before it changes.
   */
  protected $stage(method: string, items: Iterable<T>, kept: number): Slots<T> {
    if (isOrdinaryArray(items)) {
      checkLimit(this, method, kept + items.length, this.$limit);
      return copyOfArray(items);
    }
    checkInput(this, method, items, kept, this.$limit);
    if (items instanceof AbstractReadonlyList) {
      return (items as AbstractReadonlyList<T>).$toArray(method, 0, items.length);
    }
    const blocks = readInBlocks(this, method, items, kept, this.$limit, copyOfArray);
    return blocks.length === 1 ? blocks[0] : joinInLoop(blocks);
  }
}

brandBaseClass(AbstractList, 'AbstractList');
