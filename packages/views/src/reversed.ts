import { type IFixedList, type IReadonlyList } from '@growable/list';
import type { Sequence, WritableSequence } from '@growable/storage';
import { DerivedSource, sourceOf, type Match, type Source } from './source.js';
import { viewOver } from './view.js';

const OPPOSITES = { first: 'last', last: 'first', any: 'any' } as const;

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

  search(value: T, start: number, end: number, match: Match): number | undefined {
    const { length } = this;
    const found = this.source.search?.(value, length - end, length - start, OPPOSITES[match]);
    return found === undefined || found === -1 ? found : length - 1 - found;
  }
}

/**
 * A live view of `source` from back to front, which follows its length. O(1).
 * @throws TypeError if `source` is no list, array or typed array.
 */
export function reversed<T>(source: WritableSequence<T>): IFixedList<T>;
export function reversed<T>(source: Sequence<T>): IReadonlyList<T>;
export function reversed<T>(source: Sequence<T>): IReadonlyList<T> {
  return viewOver(new Reversal(sourceOf('reversed', source)), source);
}
