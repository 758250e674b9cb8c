import { checkFunction } from '../arguments/checks.js';
import type { Visitor } from '../interfaces/readonly-list.js';
import { Reader } from './reader.js';
import { RUN_AT, type RunSource } from './runs.js';

export const FORWARD = 1;
export const BACKWARD = -1;

/** The first index of `value` by `===`, from `start` on, or -1. */
export function search<T>(list: RunSource<T>, value: T, start: number): number {
  for (let index = start; index < list.length;) {
    const { access, buffer, end, offset } = list[RUN_AT](index);
    const slot = access.indexOf(buffer, index + offset, end + offset, value);
    if (slot !== -1) return slot - offset;
    index = end;
  }
  return -1;
}

/** The same, except that `NaN` is found too. */
export function searchAsIncludes<T>(list: RunSource<T>, value: T, start: number): number {
  if (!Number.isNaN(value)) return search(list, value, start);
  const reader = new Reader(list);
  for (let index = start; reader.has(index); index++) {
    if (Number.isNaN(reader.item(index))) return index;
  }
  return -1;
}

/** Whether `predicate` gives `answer` for some item. */
export function anyAnswers<T, List extends RunSource<T>>(
  list: List,
  method: string,
  answer: boolean,
  predicate: Visitor<T, List, unknown>,
  thisArg: unknown,
): boolean {
  checkFunction(list, method, predicate);
  const reader = new Reader(list);
  for (let index = 0, length = list.length; index < length && reader.has(index); index++) {
    if (Boolean(predicate.call(thisArg, reader.item(index), index, list)) === answer) return true;
  }
  return false;
}

/** The first item that `predicate` accepts, going in the direction of `step`. */
export function findEntry<T, List extends RunSource<T>>(
  list: List,
  method: string,
  step: typeof FORWARD | typeof BACKWARD,
  predicate: Visitor<T, List, unknown>,
  thisArg: unknown,
): { index: number; item: T | undefined } {
  checkFunction(list, method, predicate);
  const reader = new Reader(list);
  const { length } = list;
  for (let index = step === FORWARD ? 0 : length - 1; index >= 0 && index < length; index += step) {
    // Unlike its other methods, Array's `find` family visits an index that has gone.
    const item = reader.has(index) ? reader.item(index) : undefined;
    if (predicate.call(thisArg, item as T, index, list)) return { index, item };
  }
  return { index: -1, item: undefined };
}
