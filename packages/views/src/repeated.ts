import { type IReadonlyList } from '@growable/list';
import { checkInteger, checkLimit } from '@growable/core';
import type { Sequence } from '@growable/storage';
import { DerivedSource, sourceOf, VIEW_LIMIT, type ReadonlySource } from './source.js';
import { ReadonlyView } from './view.js';

class Repetition<T> extends DerivedSource implements ReadonlySource<T> {
  readonly source: ReadonlySource<T>;
  private readonly times: number;

  constructor(source: ReadonlySource<T>, times: number) {
    super();
    this.source = source;
    this.times = times;
  }

  get length(): number {
    return this.source.length * this.times;
  }

  get(index: number): T {
    return this.source.get(Math.floor(index / this.times));
  }
}

/**
 * A live view with each item `times` times in a row: `a b` as `a a b b`. O(1).
 * @throws RangeError unless `times` is a positive integer, or past 2^32 - 1 items.
 * @throws TypeError if `source` is no list, array or typed array.
 */
export function repeated<T>(source: Sequence<T>, times: number): IReadonlyList<T> {
  const repetition = new Repetition(sourceOf('repeated', source), times);
  checkInteger('', 'repeated', 'times', times, 1, Infinity);
  checkLimit('', 'repeated', repetition.length, VIEW_LIMIT);
  return new ReadonlyView(repetition);
}
