import { checkNothingMore } from '@growable/core';
import type { Sequence, WritableSequence } from '@growable/storage';
import { DerivedSource, sourceOf, type Source } from './source.js';
import { viewOver, type ReadableView, type WritableView } from './view.js';

class Reversal<T> extends DerivedSource implements Source<T> {
  readonly source: Source<T>;

  constructor(source: Source<T>) {
    super();
    this.source = source;
  }

  get length(): number {
    return this.source.length;
  }

  get(index: number): T {
    return this.source.get(this.length - 1 - index);
  }

  set(index: number, item: T): void {
    this.source.set(this.length - 1 - index, item);
  }
}

/**
 * A live view of `source` from back to front, which follows its length. O(1).
 * @throws TypeError if `source` is no list, array or typed array.
 */
export function reversed<T>(source: WritableSequence<T>): WritableView<T>;
export function reversed<T>(source: Sequence<T>): ReadableView<T>;
export function reversed<T>(source: Sequence<T>, ...more: unknown[]): ReadableView<T> {
  checkNothingMore('', 'reversed', more);
  return viewOver(new Reversal(sourceOf('reversed', source)), source);
}
