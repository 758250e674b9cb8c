import {
  checkedCallback,
  checkFunction,
  checkInteger,
  checkLimit,
  checkRange,
} from '../arguments/checks.js';
import { toInteger, toPosition, toSpliceEnd } from '../arguments/coercion.js';
import type { CopyTarget, Flattened, IReadonlyList, Visitor } from '../interfaces/readonly-list.js';
import { LIST_BRAND } from '../is-list.js';
import { joinArrays, PLAIN_LIMIT, plainStorage } from '../storage/plain-storage.js';
import type { Slots, Storage } from '../storage/storage.js';
import { BRACKETS } from './brackets.js';
import { checkCopyTarget, copyToTarget } from './copy-to.js';
import { concatenate, flattenInto } from './flattening.js';
import { INSPECT, inspectAs, unlessCyclic, type InspectArguments } from './printing.js';

/**
 * The root of every list, with the methods that do their work on a copy of the items. They loop
 * over no list, so they gain nothing from being a template. {@link IReadonlyList} describes them.
 *
 * Our own members begin with `$`, which leaves every ordinary name free for users' subclasses.
 */
export abstract class ListBase<T> {
  /** The number of items, as a field or a getter. */
  protected abstract readonly itemCount: number;

  /**
   * The kind of buffer that the items are kept, staged and copied in. Plain lists inherit it.
   * @internal
   */
  declare readonly $storage: Storage<T>;

  static {
    Object.setPrototypeOf(this.prototype, BRACKETS);
    Object.defineProperties(this.prototype, { $storage: { value: plainStorage() } });
  }

  abstract toArray(): T[];

  abstract forEach(callback: Visitor<T, this, void>, thisArg?: unknown): void;

  /**
   * The items of a valid range, in a new array. Throws past the limit, in the name of `method`.
   * @internal
   */
  abstract $toArray(method: string, start: number, end: number): T[];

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
    // All is read before any is written, since the target may be the list's own source.
    copyToTarget(
      Array.isArray(target)
        ? this.$toArray('copyTo', start, end)
        : this.$snapshot('copyTo', start, end),
      target,
      targetIndex,
    );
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
    if (Array.isArray(items)) return items as T[];
    return plainStorage<T>().from(items as T[]) as T[];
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

  toLocaleString(
    locales?: string | string[],
    options?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions,
  ): string {
    return unlessCyclic(this, '', (): string =>
      this.toArray().toLocaleString(locales as string, options),
    );
  }

  /** @internal */
  [INSPECT](this: IReadonlyList<T>, ...args: InspectArguments): string {
    return inspectAs(this.constructor.name, this, args);
  }

  /** @internal */
  get [LIST_BRAND](): true {
    return true;
  }

  /**
   * As `$toArray`, but in a buffer of the list's storage.
   * @internal
   */
  $snapshot(method: string, start: number, end: number): Slots<T> {
    return this.$toArray(method, start, end);
  }

  /** The items, sorted in a buffer of their own, so that a comparator that throws changes nothing. */
  protected $sorted(method: string, compare: ((a: T, b: T) => number) | undefined): Slots<T> {
    if (compare !== undefined) checkFunction(this, method, compare);
    const items = this.$snapshot(method, 0, this.itemCount);
    items.sort(compare);
    return items;
  }
}
