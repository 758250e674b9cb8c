// A view is a thin list over a `Source`, and each kind of view is a source made from others.
// Views of views thus stack sources, and skip the argument checks of the lists in between.

import { isList, type IFixedList } from '@growable/list';
import {
  checkSequence,
  isOwnList,
  plainStorage,
  RUN_AT,
  type Run,
  type Sequence,
} from '@growable/list/internal';

/** Items by index. Callers pass only integers in `[0, length)`. */
export interface Source<T> {
  readonly length: number;
  get(index: number): T;
  set(index: number, item: T): void;
  /** The run of plain storage that holds `index`, if there is one. */
  runAt?(index: number): Run<T> | undefined;
}

export type ReadonlySource<T> = Omit<Source<T>, 'set'>;

/** Where a view keeps its source: under a symbol, out of its users' reach. */
export const SOURCE: unique symbol = Symbol('source');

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

  get(index: number): T {
    return this.array[index];
  }

  set(index: number, item: T): void {
    this.array[index] = item;
  }
}

/** Its accesses repeat those it inherits, so that typed arrays do not slow views of plain ones. */
class TypedArraySource<T> extends ArraySource<T> {
  override get(index: number): T {
    return this.array[index];
  }

  override set(index: number, item: T): void {
    this.array[index] = item;
  }
}

class ListSource<T> implements Source<T> {
  private readonly list: IFixedList<T>;

  constructor(list: IFixedList<T>) {
    this.list = list;
  }

  get length(): number {
    return this.list.length;
  }

  get(index: number): T {
    return this.list.get(index);
  }

  set(index: number, item: T): void {
    this.list.set(index, item);
  }

  runAt(index: number): Run<T> | undefined {
    const run = isOwnList(this.list, plainStorage<T>()) ? this.list[RUN_AT](index) : undefined;
    return run?.layout === undefined ? undefined : run;
  }
}

/** The source behind an argument of the function named `caller`. */
export function sourceOf<T>(caller: string, value: Sequence<T>): Source<T> {
  checkSequence(caller, value);
  if (Array.isArray(value)) return new ArraySource(value as T[]);
  if (isList(value)) {
    return (value as { [SOURCE]?: Source<T> })[SOURCE] ?? new ListSource(value as IFixedList<T>);
  }
  return new TypedArraySource(value as T[]);
}
