import { type IFixedList, type IReadonlyList } from '@growable/list';
import { checkInteger } from '@growable/core';
import type { Sequence, WritableSequence } from '@growable/storage';
import { Selection } from './selection.js';
import { sourceOf } from './source.js';
import { viewOver } from './view.js';

/**
 * A live view of every `step`-th item from `start` on, such as a column of a flat matrix. O(1).
 * Its length is fixed, at `count` or at as many as fit: reading what the source has lost is a
 * `RangeError`.
 * @throws RangeError unless `start` is in `[0, source.length]`, and `step` and `count` are positive
 * integers that stay inside the source.
 * @throws TypeError if `source` is no list, array or typed array.
 */
export function strided<T>(
  source: WritableSequence<T>,
  start: number,
  step: number,
  count?: number,
): IFixedList<T>;
export function strided<T>(
  source: Sequence<T>,
  start: number,
  step: number,
  count?: number,
): IReadonlyList<T>;
export function strided<T>(
  source: Sequence<T>,
  start: number,
  step: number,
  count?: number,
): IReadonlyList<T> {
  const whole = sourceOf('strided', source);
  checkInteger('', 'strided', 'start', start, 0, whole.length);
  checkInteger('', 'strided', 'step', step, 1, Number.MAX_SAFE_INTEGER);
  const fitting = Math.ceil((whole.length - start) / step);
  if (count !== undefined) checkInteger('', 'strided', 'count', count, 1, fitting);
  return viewOver(new Selection(whole, start, step, count ?? fitting), source);
}
