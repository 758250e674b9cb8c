// Copying items out of a list and back in, run by run.

import { checkFunction, checkLimit } from '../arguments/checks.js';
import { allocateArray, PLAIN_LIMIT, plainStorage } from '../storage/plain-storage.js';
import type { Slots } from '../storage/storage.js';
import { forEachRun, RUN_AT, STORAGE, type Run, type RunSource } from './runs.js';

/** The items in `[start, end)`, in a new buffer of the list's storage. */
export function snapshot<T>(list: RunSource<T>, start: number, end: number): Slots<T> {
  const storage = list[STORAGE]();
  if (start >= end) return storage.allocate(0);
  const run = list[RUN_AT](start);
  if (run.access === storage && end <= run.end) {
    return storage.slice(run.buffer as Slots<T>, start + run.offset, end + run.offset);
  }
  const items = storage.allocate(end - start);
  forEachRun(list, start, end, (part: Run<T>, from: number, to: number, done: number): void => {
    part.access.copy(part.buffer, from, to, items, done);
  });
  return items;
}

/** All the items, sorted in a buffer of their own, so a comparator that throws changes nothing. */
export function sortedSnapshot<T>(
  list: RunSource<T>,
  method: string,
  compare: ((a: T, b: T) => number) | undefined,
): Slots<T> {
  if (compare !== undefined) checkFunction(list, method, compare);
  checkLimit(list, method, list.length, list[STORAGE]().limit);
  const items = snapshot(list, 0, list.length);
  items.sort(compare);
  return items;
}

/** The items in `[start, end)`, in a new plain array. */
export function toPlainArray<T>(
  list: RunSource<T>,
  method: string,
  start: number,
  end: number,
): T[] {
  checkLimit(list, method, end - start, PLAIN_LIMIT);
  const storage = list[STORAGE]();
  if (storage === plainStorage()) return snapshot(list, start, end) as T[];
  const items = allocateArray<T>(Math.max(end - start, 0));
  forEachRun(list, start, end, (run: Run<T>, from: number, to: number, done: number): void => {
    storage.copyToArray(run.buffer as Slots<T>, from, to, items, done);
  });
  return items;
}

/** Writes staged items over those from `start` on. */
export function overwrite<T>(list: RunSource<T>, start: number, items: Slots<T>): void {
  const end = start + items.length;
  forEachRun(list, start, end, (run: Run<T>, from: number, to: number, done: number): void => {
    run.access.paste(items, done, done + to - from, run.buffer, from);
  });
}
