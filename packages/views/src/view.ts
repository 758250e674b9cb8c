import { LIST_GUARD, orderOf, type Compare, type Slots } from '@growable/core';
import { AbstractFixedList, AbstractReadonlyList, type IReadonlyList } from '@growable/list';
import { isWritable, type Sequence } from '@growable/storage';
import { ListSource, type Match, type ReadonlySource, type Source } from './source.js';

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
    return search(this.$source, value, start, end, 'first') ?? super.$indexOf(value, start, end);
  }

  override $lastIndexOf(value: T, end: number): number {
    return search(this.$source, value, 0, end, 'last') ?? super.$lastIndexOf(value, end);
  }

  protected override $indexAsIncludes(value: T, start: number): number {
    return (
      search(this.$source, value, start, this.itemCount, 'any') ??
      super.$indexAsIncludes(value, start)
    );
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
    return search(this.$source, value, start, end, 'first') ?? super.$indexOf(value, start, end);
  }

  override $lastIndexOf(value: T, end: number): number {
    return search(this.$source, value, 0, end, 'last') ?? super.$lastIndexOf(value, end);
  }

  protected override $indexAsIncludes(value: T, start: number): number {
    return (
      search(this.$source, value, start, this.itemCount, 'any') ??
      super.$indexAsIncludes(value, start)
    );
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

  protected override $fill(item: T, start: number, end: number): void {
    this.$probe(start, end);
    super.$fill(item, start, end);
  }

  protected override $write(start: number, items: Slots<T>): void {
    this.$probe(start, start + items.length);
    super.$write(start, items);
  }

  /** Throws if the source has lost items of this range, which must come before any write. */
  private $probe(start: number, end: number): void {
    if (start >= end) return;
    this.itemAt(start);
    this.itemAt(end - 1);
  }
}

/** A view over `source`, which is read-only if the `original` that it was made from is. */
export function viewOver<T>(source: Source<T>, original: Sequence<T>): IReadonlyList<T> {
  return isWritable(original) ? new View(source) : new ReadonlyView(source);
}

/** The order of a typed array's `sort`, where -0 comes before 0. */
function byNumber(a: unknown, b: unknown): number {
  return orderOf(a, b, undefined) || Number(Object.is(b, -0)) - Number(Object.is(a, -0));
}

// A list copies and searches far faster than a view can read it. Each gives nothing if there is no quick way.

function sliceOfList<T>(
  source: ReadonlySource<T>,
  method: string,
  start: number,
  end: number,
): T[] | undefined {
  const span = source.span?.();
  return span?.list.$toArray(method, span.start + start, span.start + end);
}

function search<T>(
  source: ReadonlySource<T>,
  value: T,
  start: number,
  end: number,
  match: Match,
): number | undefined {
  return start < end && !Number.isNaN(value)
    ? source.search?.(value, start, end, match)
    : undefined;
}
