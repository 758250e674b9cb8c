/** The type of an array's own iterator, so it has the iterator helpers wherever `lib` does. */
export type ListIterator<T> = ReturnType<T[]['values']>;

/** A callback that is given each item, its index and the list. */
export type Visitor<T, List, Result> = (value: T, index: number, list: List) => Result;

/** A callback that folds each item into a running result. */
export type Reducer<T, List, Result> = (
  result: Result,
  value: T,
  index: number,
  list: List,
) => Result;

/** An array or a typed array that items can be copied into. */
export interface CopyTarget<T> {
  readonly length: number;
  [index: number]: T;
}

type OneLess = [-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20];

/** What is left of `Nested` once it and `Depth` further levels of arrays and lists are spread. */
export type Flattened<Nested, Depth extends number> = {
  done: Nested;
  deeper: Nested extends readonly (infer Inner)[]
    ? Flattened<Inner, OneLess[Depth]>
    : Nested extends IReadonlyList<infer Inner>
      ? Flattened<Inner, OneLess[Depth]>
      : Nested;
}[Depth extends -1 ? 'done' : 'deeper'];

/**
 * A sequence that can be read.
 *
 * A method that `Array` also has takes the same arguments, throws the same kinds of error and
 * gives the same result as on a dense `Array`. New sequences are plain arrays, so a result of more
 * than 2^26 items is a `RangeError`. In the costs, n is the length and k the size of the range.
 */
export interface IReadonlyList<T> extends Iterable<T> {
  /** The number of items. O(1). */
  readonly length: number;

  /**
   * The item at `index`. O(1).
   * @throws RangeError unless `index` is an integer in `[0, length)`.
   */
  get(index: number): T;

  /**
   * What `list[index]` gives, without the cost of brackets: the item, or `undefined` for any number
   * that is no index of the list, -1 included. O(1), with no error of its own.
   */
  item(index: number): T | undefined;

  /** The item at `index`, counted from the end if negative, or `undefined`. O(1). */
  at(index: number): T | undefined;

  /** A live iterator over the items: it sees edits made while it runs. O(1) a step. */
  [Symbol.iterator](): ListIterator<T>;

  /** A live iterator over the items. O(1) a step. */
  values(): ListIterator<T>;

  /** A live iterator over the indexes. O(1) a step. */
  keys(): ListIterator<number>;

  /** A live iterator over `[index, item]` pairs. O(1) a step. */
  entries(): ListIterator<[number, T]>;

  /** The first index of `value` by `===`, or -1. O(n). */
  indexOf(value: T, fromIndex?: number): number;

  /** The last index of `value` by `===`, or -1. O(n). */
  lastIndexOf(value: T, fromIndex?: number): number;

  /** Whether `value` is an item. Finds `NaN` too. O(n). */
  includes(value: T, fromIndex?: number): boolean;

  /** Calls `callback` for each item. O(n). */
  forEach(callback: Visitor<T, this, void>, thisArg?: unknown): void;

  /** An array of what `callback` returns for each item. O(n). */
  map<U>(callback: Visitor<T, this, U>, thisArg?: unknown): U[];

  /** An array of the items that `predicate` accepts. O(n). */
  filter<S extends T>(
    predicate: (value: T, index: number, list: this) => value is S,
    thisArg?: unknown,
  ): S[];
  filter(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T[];

  /** Whether `predicate` accepts every item. O(n). */
  every(predicate: Visitor<T, this, unknown>, thisArg?: unknown): boolean;

  /** Whether `predicate` accepts any item. O(n). */
  some(predicate: Visitor<T, this, unknown>, thisArg?: unknown): boolean;

  /** The first item that `predicate` accepts, or `undefined`. O(n). */
  find<S extends T>(
    predicate: (value: T, index: number, list: this) => value is S,
    thisArg?: unknown,
  ): S | undefined;
  find(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T | undefined;

  /** The index of the first item that `predicate` accepts, or -1. O(n). */
  findIndex(predicate: Visitor<T, this, unknown>, thisArg?: unknown): number;

  /** The last item that `predicate` accepts, or `undefined`. O(n). */
  findLast<S extends T>(
    predicate: (value: T, index: number, list: this) => value is S,
    thisArg?: unknown,
  ): S | undefined;
  findLast(predicate: Visitor<T, this, unknown>, thisArg?: unknown): T | undefined;

  /** The index of the last item that `predicate` accepts, or -1. O(n). */
  findLastIndex(predicate: Visitor<T, this, unknown>, thisArg?: unknown): number;

  /**
   * Folds the items from the front. O(n).
   * @throws TypeError if the list is empty and there is no `initial`.
   */
  reduce(callback: Reducer<T, this, T>, initial?: T): T;
  reduce<U>(callback: Reducer<T, this, U>, initial: U): U;

  /**
   * Folds the items from the back. O(n).
   * @throws TypeError if the list is empty and there is no `initial`.
   */
  reduceRight(callback: Reducer<T, this, T>, initial?: T): T;
  reduceRight<U>(callback: Reducer<T, this, U>, initial: U): U;

  /** An array of the items. O(n). */
  toArray(): T[];

  /** An array of the items, for `JSON.stringify`. O(n). */
  toJSON(): T[];

  /** An array of the items in `[start, end)`, clamped, counted from the end if negative. O(k). */
  slice(start?: number, end?: number): T[];

  /**
   * Writes the items in `[start, end)` into `target`, from `targetIndex` on. O(k).
   * @throws RangeError if the range is outside the list or does not fit in the target's length.
   * @throws TypeError if `target` is no array or typed array, or rejects an item.
   */
  copyTo(target: CopyTarget<T>, targetIndex?: number, start?: number, end?: number): void;

  /** An array of the items and then the arguments, with arrays and lists spread. O(result). */
  concat(...others: (T | readonly T[] | IReadonlyList<T>)[]): T[];

  /** An array of the items, with arrays and lists spread to `depth`. O(result). */
  flat<List, Depth extends number = 1>(this: List, depth?: Depth): Flattened<List, Depth>[];

  /** An array of what `callback` returns, with arrays and lists spread one level. O(result). */
  flatMap<U>(
    callback: Visitor<T, this, U | readonly U[] | IReadonlyList<U>>,
    thisArg?: unknown,
  ): U[];

  /** An array of the items, back to front. O(n). */
  toReversed(): T[];

  /** An array of the items, stably sorted. O(n log n). */
  toSorted(compare?: (a: T, b: T) => number): T[];

  /** An array of the items as `splice` would leave them. O(result). */
  toSpliced(start: number, deleteCount?: number, ...items: T[]): T[];

  /**
   * An array of the items, with `value` at `index`, counted from the end if negative. O(n).
   * @throws RangeError if `index` is outside the list.
   */
  with(index: number, value: T): T[];

  /** The items as text, between separators. A list inside itself reads as empty. O(n). */
  join(separator?: string): string;

  /** The items as text, between commas. O(n). */
  toString(): string;

  /** Each item's `toLocaleString`, between commas. O(n). */
  toLocaleString(
    locales?: string | string[],
    options?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions,
  ): string;
}
