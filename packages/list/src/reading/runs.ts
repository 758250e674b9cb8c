// A list shows its storage as runs: stretches of items that lie side by side in one buffer.
// Bulk work makes one virtual call for each run, and then loops over slots or calls native code.

import type { LayoutStamp } from '../layout/layout-stamp.js';
import { outOfLine } from '../out-of-line.js';
import type { Access, Storage } from '../storage/storage.js';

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
