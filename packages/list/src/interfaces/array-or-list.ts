import type { IList } from './list.js';
import type { Reducer, Visitor } from './readonly-list.js';

/** The members whose types are the same on an array, if the program's `lib` gives arrays them. */
type Alike<T> = Pick<IList<T>, AlikeNames>;

type AlikeNames = keyof unknown[] &
  (
    | 'length'
    | 'push'
    | 'pop'
    | 'unshift'
    | 'shift'
    | 'splice'
    | 'at'
    | 'slice'
    | 'join'
    | 'toString'
    | 'indexOf'
    | 'lastIndexOf'
    | 'includes'
    | 'keys'
    | 'values'
    | 'entries'
    | typeof Symbol.iterator
    | 'toReversed'
    | 'toSorted'
    | 'toSpliced'
    | 'with'
  );

/** The members that name the array or the list itself in their types. */
interface Members<T> {
  fill(value: T, start?: number, end?: number): IArrayOrList<T>;
  copyWithin(target: number, start: number, end?: number): IArrayOrList<T>;
  reverse(): IArrayOrList<T>;
  sort(compare?: (a: T, b: T) => number): IArrayOrList<T>;
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it keeps T from being inferred here
  concat<Others extends (T | readonly T[])[]>(...others: Others): T[];
  flat(depth?: number): unknown[];
  forEach(callback: Callback<T, void>, thisArg?: unknown): void;
  map<U>(callback: Callback<T, U>, thisArg?: unknown): U[];
  flatMap<U>(callback: Callback<T, U | readonly U[]>, thisArg?: unknown): U[];
  filter<S extends T>(predicate: Guard<T, S>, thisArg?: unknown): S[];
  filter(predicate: Callback<T, unknown>, thisArg?: unknown): T[];
  every(predicate: Callback<T, unknown>, thisArg?: unknown): boolean;
  some(predicate: Callback<T, unknown>, thisArg?: unknown): boolean;
  find<S extends T>(predicate: Guard<T, S>, thisArg?: unknown): S | undefined;
  find(predicate: Callback<T, unknown>, thisArg?: unknown): T | undefined;
  findIndex(predicate: Callback<T, unknown>, thisArg?: unknown): number;
  findLast<S extends T>(predicate: Guard<T, S>, thisArg?: unknown): S | undefined;
  findLast(predicate: Callback<T, unknown>, thisArg?: unknown): T | undefined;
  findLastIndex(predicate: Callback<T, unknown>, thisArg?: unknown): number;
  reduce(callback: Reducer<T, Alike<T>, T>, initial?: T): T;
  reduce<U>(callback: Reducer<T, Alike<T>, U>, initial: U): U;
  reduceRight(callback: Reducer<T, Alike<T>, T>, initial?: T): T;
  reduceRight<U>(callback: Reducer<T, Alike<T>, U>, initial: U): U;
}

type Callback<T, Result> = Visitor<T, Alike<T>, Result>;
type Guard<T, S extends T> = (value: T, index: number, list: Alike<T>) => value is S;

/**
 * The part of {@link IList} that `Array` has too, for a function that takes either. It has no brackets,
 * so read an item with `at`. Each member costs and throws what it does on the array or the list.
 */
export interface IArrayOrList<T>
  extends Alike<T>, Pick<Members<T>, keyof Members<T> & keyof unknown[]> {}
