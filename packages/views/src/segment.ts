import { type IFixedList, type IReadonlyList } from '@growable/list';
import { checkRange } from '@growable/core';
import { isWritable, type Sequence, type WritableSequence } from '@growable/storage';
import { ArraySegment } from './array-segment.js';
import { Selection } from './selection.js';
import { ArraySource, sourceOf } from './source.js';
import { viewOver } from './view.js';

/**
 * A live view of the items in `[start, end)`, by default all. O(1), and a segment of a segment
 * reads as fast as one. Its length is fixed: reading what the source has lost is a `RangeError`.
 * @throws RangeError unless the bounds are integers with `0 <= start <= end <= source.length`.
 * @throws TypeError if `source` is no list, array or typed array.
 */
export function segment<T>(
  source: WritableSequence<T>,
  start?: number,
  end?: number,
): IFixedList<T>;
export function segment<T>(source: Sequence<T>, start?: number, end?: number): IReadonlyList<T>;
export function segment<T>(source: Sequence<T>, start: number = 0, end?: number): IReadonlyList<T> {
  const whole = sourceOf('segment', source);
  const stop = end === undefined ? whole.length : end;
  checkRange('', 'segment', start, stop, whole.length);
  const selection = new Selection(whole, start, 1, stop - start);
  const { source: inner, step } = selection;
  const isOfArray = inner instanceof ArraySource && Array.isArray(inner.array) && step === 1;
  return isOfArray && isWritable(source)
    ? new ArraySegment(selection, inner.array as T[])
    : viewOver(selection, source);
}
