import { LIST_GUARD, orderOf, type Compare, type Slots } from '@growable/core';
import {
  AbstractFixedList,
  AbstractReadonlyList,
  type IFixedList,
  type IReadonlyList,
} from '@growable/list';
import { isWritable, type Sequence } from '@growable/storage';
import { ListSource, type ReadonlySource, type Source } from './source.js';

/** The interfaces lack `item`, since users may have implemented them without it. */
type WithItem<T> = {
  /** The item at `index`, or `undefined` if that is no index of the view. It costs what `get` does. */
  item(index: number): T | undefined;
};

export type ReadableView<T> = IReadonlyList<T> & WithItem<T>;
export type WritableView<T> = IFixedList<T> & WithItem<T>;

/** A list over a source, with no method that writes. */
export class ReadonlyView<T> extends AbstractReadonlyList<T> {
  override $guard: symbol = LIST_GUARD;
  readonly $source: ReadonlySource<T>;

  constructor(source: ReadonlySource<T>) {
    super();
    this.$source = source;
  }

  protected get itemCount(): number {
    return this.$source.length;
  }

  protected itemAt(index: number): T {
    return this.$source.get(index);
  }

  override $toArray(method: string, start: number, end: number): T[] {
    return sliceOfList(this.$source, method, start, end) ?? super.$toArray(method, start, end);
  }

  override $indexOf(value: T, start: number, end: number): number {
    return indexInList(this.$source, value, start, end) ?? super.$indexOf(value, start, end);
  }

  protected override $sorted(method: string, compare: Compare<T> | undefined): Slots<T> {
    return super.$sorted(
      method,
      compare === undefined && this.$source.isTyped ? byNumber : compare,
    );
  }

  protected override get $declaresGuard(): boolean {
    return true;
  }

  override get $evicted(): number {
    return this.$source.evicted;
  }

  /** Only a view of a whole window, in its order, has items that move as the window's do. */
  override $indexAfterEvicting(index: number, count: number): number {
    if (this.$source instanceof ListSource) return super.$indexAfterEvicting(index, count);
    throw this.$slidError();
  }
}

/** A list over a source, whose writes go through to it. */
export class View<T> extends AbstractFixedList<T> {
  override $guard: symbol = LIST_GUARD;
  readonly $source: Source<T>;

  constructor(source: Source<T>) {
    super();
    this.$source = source;
  }

  protected get itemCount(): number {
    return this.$source.length;
  }

  protected itemAt(index: number): T {
    return this.$source.get(index);
  }

  protected setItemAt(index: number, item: T): void {
    this.$source.set(index, item);
  }

  override $toArray(method: string, start: number, end: number): T[] {
    return sliceOfList(this.$source, method, start, end) ?? super.$toArray(method, start, end);
  }

  override $indexOf(value: T, start: number, end: number): number {
    return indexInList(this.$source, value, start, end) ?? super.$indexOf(value, start, end);
  }

  protected override $sorted(method: string, compare: Compare<T> | undefined): Slots<T> {
    return super.$sorted(
      method,
      compare === undefined && this.$source.isTyped ? byNumber : compare,
    );
  }

  protected override get $declaresGuard(): boolean {
    return true;
  }

  override get $evicted(): number {
    return this.$source.evicted;
  }

  override $indexAfterEvicting(): number {
    throw this.$slidError();
  }
}

/** A view over `source`, which is read-only if the `original` that it was made from is. */
export function viewOver<T>(source: Source<T>, original: Sequence<T>): ReadableView<T> {
  return isWritable(original) ? new View(source) : new ReadonlyView(source);
}

/** The order of a typed array's `sort`, where -0 comes before 0. */
function byNumber(a: unknown, b: unknown): number {
  return orderOf(a, b, undefined) || Number(Object.is(b, -0)) - Number(Object.is(a, -0));
}

// A list copies and searches far faster than a view can read it. Each gives nothing for no list.

function sliceOfList<T>(
  source: ReadonlySource<T>,
  method: string,
  start: number,
  end: number,
): T[] | undefined {
  const span = source.span?.();
  return span?.list.$toArray(method, span.start + start, span.start + end);
}

function indexInList<T>(
  source: ReadonlySource<T>,
  value: T,
  start: number,
  end: number,
): number | undefined {
  const span = source.span?.();
  if (span === undefined) return undefined;
  const found = span.list.$indexOf(value, span.start + start, span.start + end);
  return found === -1 ? -1 : found - span.start;
}
