// A view is a thin list over a `Source`, and each kind of view is a source made from others.
// Views of views thus stack sources, and skip the argument checks of the lists in between.

import { checkSingleValue, typedArrayKind } from '@growable/core';
import { AbstractReadonlyList, isList, type IFixedList } from '@growable/list';
import { checkSequence, listBehind, plainStorage, type Sequence } from '@growable/storage';

/** Items by index. Callers pass only integers in `[0, length)`. */
export interface Source<T> {
  readonly length: number;
  /** Whether the items are in typed arrays, and so sort by number. */
  readonly isTyped: boolean;
  /** Changes whenever a sliding window behind it evicts. */
  readonly evicted: number;
  get(index: number): T;
  set(index: number, item: T): void;
  /**
   * An index of `value` in `[start, end)`, or -1, found by what lies behind the source. That is far
   * faster than reading item by item, which is what a source asks for by giving nothing.
   */
  search?(value: T, start: number, end: number, match: Match): number | undefined;
  /** The list that these items lie side by side in, if there is one, to hand bulk reads to. */
  span?(): Span<T> | undefined;
}

/** Which of several equal items a search is for. A search from the front is the fastest. */
export type Match = 'first' | 'last' | 'any';

/** A source's items are those of `list` from `start` on. */
export interface Span<T> {
  readonly list: AbstractReadonlyList<T>;
  readonly start: number;
}

export type ReadonlySource<T> = Omit<Source<T>, 'set'>;

/** The longest that a view may be, which is the longest that an `Array` may be. */
export const VIEW_LIMIT = 2 ** 32 - 1;

export class ArraySource<T> implements Source<T> {
  readonly array: T[];

  constructor(array: T[]) {
    this.array = array;
  }

  get length(): number {
    return this.array.length;
  }

  get isTyped(): boolean {
    return !Array.isArray(this.array);
  }

  get evicted(): number {
    return 0;
  }

  get(index: number): T {
    return this.array[index];
  }

  set(index: number, item: T): void {
    this.array[index] = item;
  }

  search(value: T, start: number, end: number, match: Match): number | undefined {
    // An array's own search skips holes, which a view shows as `undefined`.
    if (value === undefined) return undefined;
    return plainStorage<T>()[match === 'last' ? 'lastIndexOf' : 'indexOf'](
      this.array,
      start,
      end,
      value,
    );
  }
}

/** Its accesses repeat those it inherits, so that typed arrays do not slow views of plain ones. */
class TypedArraySource<T> extends ArraySource<T> {
  override get(index: number): T {
    return this.array[index];
  }

  override set(index: number, item: T): void {
    if (typeof item === 'object') checkSingleValue(typedArrayKind(this.array) as string, item);
    this.array[index] = item;
  }
}

export class ListSource<T> implements Source<T> {
  private readonly list: IFixedList<T>;

  constructor(list: IFixedList<T>) {
    this.list = list;
  }

  get length(): number {
    return this.list.length;
  }

  get isTyped(): boolean {
    return 'toTypedArray' in this.list;
  }

  get evicted(): number {
    return (this.list as { $evicted?: number }).$evicted ?? 0;
  }

  get(index: number): T {
    return this.list.get(index);
  }

  set(index: number, item: T): void {
    this.list.set(index, item);
  }

  search(value: T, start: number, end: number, match: Match): number | undefined {
    const list = this.span()?.list;
    if (match !== 'last') return list?.$indexOf(value, start, end);
    return start === 0 ? list?.$lastIndexOf(value, end) : undefined;
  }

  span(): Span<T> | undefined {
    const { list } = this;
    return list instanceof AbstractReadonlyList
      ? { list: list as AbstractReadonlyList<T>, start: 0 }
      : undefined;
  }
}

/** A source that shows the items of one other. */
export abstract class DerivedSource {
  abstract readonly source: ReadonlySource<unknown>;

  get isTyped(): boolean {
    return this.source.isTyped;
  }

  get evicted(): number {
    return this.source.evicted;
  }
}

/** The source behind an argument of the function named `caller`. */
export function sourceOf<T>(caller: string, value: Sequence<T>): Source<T> {
  checkSequence(caller, value);
  const list = listBehind(value) ?? value;
  if (isList(list)) {
    return (list as { $source?: Source<T> }).$source ?? new ListSource(list as IFixedList<T>);
  }
  return Array.isArray(value) ? new ArraySource(value as T[]) : new TypedArraySource(value as T[]);
}
