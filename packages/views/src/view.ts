import { AbstractFixedList, AbstractReadonlyList, type IReadonlyList } from '@growable/list';
import { isWritable, RUN_AT, type Run, type Sequence } from '@growable/list/internal';
import { SOURCE, type ReadonlySource, type Source } from './source.js';

/** A list over a source, with no method that writes. */
export class ReadonlyView<T> extends AbstractReadonlyList<T> {
  readonly [SOURCE]: ReadonlySource<T>;

  constructor(source: ReadonlySource<T>) {
    super();
    this[SOURCE] = source;
  }

  protected get itemCount(): number {
    return this[SOURCE].length;
  }

  protected itemAt(index: number): T {
    return this[SOURCE].get(index);
  }

  override [RUN_AT](index: number): Run<T> {
    return this[SOURCE].runAt?.(index) ?? super[RUN_AT](index);
  }
}

/** A list over a source, whose writes go through to it. */
export class View<T> extends AbstractFixedList<T> {
  readonly [SOURCE]: Source<T>;

  constructor(source: Source<T>) {
    super();
    this[SOURCE] = source;
  }

  protected get itemCount(): number {
    return this[SOURCE].length;
  }

  protected itemAt(index: number): T {
    return this[SOURCE].get(index);
  }

  protected setItemAt(index: number, item: T): void {
    this[SOURCE].set(index, item);
  }

  override [RUN_AT](index: number): Run<T> {
    return this[SOURCE].runAt?.(index) ?? super[RUN_AT](index);
  }
}

/** A view over `source`, which is read-only if the `original` that it was made from is. */
export function viewOver<T>(source: Source<T>, original: Sequence<T>): IReadonlyList<T> {
  return isWritable(original) ? new View(source) : new ReadonlyView(source);
}
