import type { Visitor } from '../interfaces/readonly-list.js';
import type { Slots } from '../storage/storage.js';
import { Reader } from './reader.js';
import { STORAGE, type RunSource } from './runs.js';
import { snapshot } from './snapshots.js';

/** The one edit that `removeWhere` comes to: `[start, end)` is replaced by `survivors`. */
interface Sifted<T> {
  readonly start: number;
  readonly end: number;
  readonly survivors: Slots<T>;
}

/** Asks `predicate` about every item, and changes nothing. */
export function sift<T, List extends RunSource<T>>(
  list: List,
  predicate: Visitor<T, List, unknown>,
): Sifted<T> {
  const storage = list[STORAGE]();
  const { length } = list;
  const reader = new Reader(list);
  const judged = storage.allocate(length);
  const doomed = new Uint8Array(length);
  for (let index = 0; index < length && reader.has(index); index++) {
    const item = reader.item(index);
    if (predicate(item, index, list)) {
      doomed[index] = 1;
      storage.store(judged, index, item);
    }
  }

  // A predicate that edits the list must not cost it an item that was never accepted.
  for (let index = 0; index < length; index++) {
    if (doomed[index] === 0) continue;
    const isUnmoved =
      reader.has(index) && Object.is(reader.item(index), storage.load(judged, index));
    if (!isUnmoved) doomed[index] = 0;
  }

  const start = Math.max(doomed.indexOf(1), 0);
  const end = doomed.lastIndexOf(1) + 1;
  const items = snapshot(list, start, end);
  let kept = 0;
  for (let slot = 0; slot < end - start; slot++) {
    if (doomed[start + slot] === 0) storage.store(items, kept++, storage.load(items, slot));
  }
  return { start, end, survivors: storage.slice(items, 0, kept) };
}
