// A list shows its storage as runs: stretches of items that lie side by side in one buffer.
// Bulk work makes one virtual call for each run, and then loops over slots or calls native code.

import { checkFunction, checkLimit } from '../arguments/checks.js';
import { allocateArray, PLAIN_LIMIT, plainStorage } from '../storage/plain-storage.js';
import type { Access, Slots, Storage } from '../storage/storage.js';
import type { LayoutStamp } from '../layout/layout-stamp.js';
import { outOfLine } from '../out-of-line.js';

// Symbols, so that these stay out of users' sight and cannot clash with a subclass's own names.
export const RUN_AT: unique symbol = Symbol('runAt');
export const STORAGE: unique symbol = Symbol('storage');

/** The items with indexes in `[start, end)`, each at slot `index + offset` of `buffer`. */
export interface Run<T> {
  readonly access: Access<T>;
  readonly buffer: unknown;
  readonly start: number;
  readonly end: number;
  readonly offset: number;
  /** The run holds while this stamp stays the same. Only a list that is its own buffer has none. */
  readonly layout: LayoutStamp | undefined;
}

export interface RunSource<T> {
  readonly length: number;
  /** The run that holds `index`, which must be in range. */
  [RUN_AT](index: number): Run<T>;
  /** The storage that this list's items are staged and copied in. */
  [STORAGE](): Storage<T>;
}

export const runOutOfLine = /* @__PURE__ */ outOfLine(
  <T>(list: RunSource<T>, index: number): Run<T> => list[RUN_AT](index),
);

/** Whether `items` is a list from this copy of the package, on `storage`. */
export function isOwnList<T>(items: unknown, storage: Storage<T>): items is RunSource<T> {
  return (items as Partial<RunSource<T>>)[STORAGE]?.() === storage;
}

/** Calls `visit` with each run's share of `[start, end)`: its slots, and the items before them. */
export function forEachRun<T>(
  list: RunSource<T>,
  start: number,
  end: number,
  visit: (run: Run<T>, from: number, to: number, done: number) => void,
): void {
  for (let index = start; index < end;) {
    const run = list[RUN_AT](index);
    const stop = Math.min(run.end, end);
    visit(run, index + run.offset, stop + run.offset, index - start);
    index = stop;
  }
}

/** The items in `[start, end)`, in a new buffer of the list's storage. */
export function snapshot<T>(list: RunSource<T>, start: number, end: number): Slots<T> {
  const storage = list[STORAGE]();
  if (start >= end) return storage.allocate(0);
  const run = list[RUN_AT](start);
  if (run.access === storage && end <= run.end) {
    return storage.slice(run.buffer as Slots<T>, start + run.offset, end + run.offset);
  }
  const items = storage.allocate(end - start);
  forEachRun(
    list,
    start,
    end,
    ({ access, buffer }: Run<T>, from: number, to: number, done: number): void => {
      access.copy(buffer, from, to, items, done);
    },
  );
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
  if (list[STORAGE]() === plainStorage()) return snapshot(list, start, end) as T[];
  const items = allocateArray<T>(Math.max(end - start, 0));
  forEachRun(list, start, end, (run: Run<T>, from: number, to: number, done: number): void => {
    run.access.copyToArray(run.buffer, from, to, items, done);
  });
  return items;
}

/** Writes staged items over those from `start` on. */
export function overwrite<T>(list: RunSource<T>, start: number, items: Slots<T>): void {
  forEachRun(
    list,
    start,
    start + items.length,
    (run: Run<T>, from: number, to: number, done: number): void => {
      run.access.paste(items, done, done + to - from, run.buffer, from);
    },
  );
}
