// Bulk input is staged before an edit begins: read to its end, checked against the limit and
// converted. All user code has run by then, so the edit cannot fail halfway, and a list that is
// inserted into itself is read before it changes.

import { ListBase } from '../base/list-base.js';
import { isList } from '../is-list.js';
import { PLAIN_LIMIT } from '../storage/plain-storage.js';
import type { Slots, Storage } from '../storage/storage.js';
import { checkFunction, checkLimit } from './checks.js';
import { describe, typeError, type Owner } from './errors.js';

/**
 * An iterable of unknown size is collected in blocks of this many items. One array would need
 * twice the memory each time it grew, and an endless iterable could then exhaust the heap before
 * it reached the limit.
 */
const BLOCK_SIZE = 2 ** 16;

/** Reads `items` into a buffer of `storage`, for a list that will hold `kept` others as well. */
export function stage<T>(
  owner: Owner,
  method: string,
  items: Iterable<T>,
  storage: Storage<T>,
  kept: number,
): Slots<T> {
  const iterate = (items as Partial<Iterable<T>> | null | undefined)?.[Symbol.iterator];
  if (typeof iterate !== 'function') {
    throw typeError(owner, method, `${describe(items)} is not iterable`);
  }
  checkLimit(owner, method, kept + knownSize(items), storage.limit);
  if (isOrdinaryArray(items)) return storage.from(items);
  if (items instanceof ListBase && items.$storage === storage) {
    return (items as ListBase<T>).$snapshot(method, 0, knownSize(items));
  }
  return collect(owner, method, items, storage, kept);
}

/** Whether reading `items` by index gives what iterating it would. */
export function isOrdinaryArray<T>(items: Iterable<T>): items is T[] {
  return Array.isArray(items) && items[Symbol.iterator] === Array.prototype[Symbol.iterator];
}

/** The items for a list's static `from`, which reads its arguments as `Array.from` does. */
export function mapped<T, U>(
  List: object,
  items: Iterable<T> | ArrayLike<T>,
  mapFn: ((value: T, index: number) => U) | undefined,
): Iterable<U> {
  if (mapFn !== undefined) checkFunction(List, 'from', mapFn);
  if ((items as unknown) === undefined || (items as unknown) === null) {
    throw typeError(List, 'from', `${describe(items)} is not iterable`);
  }
  const isIterable = Array.isArray(items) || Symbol.iterator in Object(items);
  const size = isIterable ? knownSize(items as Iterable<T>) : (items as ArrayLike<T>).length;
  checkLimit(List, 'from', size, PLAIN_LIMIT);
  const source = isIterable ? (items as Iterable<T>) : Array.prototype.values.call(items);
  return mapFn === undefined ? (source as Iterable<U>) : mapLazily(source as Iterable<T>, mapFn);
}

function* mapLazily<T, U>(items: Iterable<T>, mapFn: (value: T, index: number) => U): Iterable<U> {
  let index = 0;
  for (const item of items) yield mapFn(item, index++);
}

/** How many items an iterable is certain to give, or 0 if it does not say. */
function knownSize(items: Iterable<unknown>): number {
  const isIndexed = Array.isArray(items) || ArrayBuffer.isView(items) || isList(items);
  if (isIndexed) return (items as unknown as ArrayLike<unknown>).length;
  // A code point is at most two code units.
  return typeof items === 'string' ? Math.ceil(items.length / 2) : 0;
}

function collect<T>(
  owner: Owner,
  method: string,
  items: Iterable<T>,
  storage: Storage<T>,
  kept: number,
): Slots<T> {
  const blocks: Slots<T>[] = [];
  let block: T[] = [];
  let count = 0;
  for (const item of items) {
    checkLimit(owner, method, kept + ++count, storage.limit);
    if (block.push(item) === BLOCK_SIZE) {
      blocks.push(storage.from(block));
      block = [];
    }
  }
  if (blocks.push(storage.from(block)) === 1) return blocks[0];

  const staged = storage.allocate(count);
  blocks.forEach((part: Slots<T>, index: number): void => {
    storage.copy(part, 0, part.length, staged, index * BLOCK_SIZE);
  });
  return staged;
}
