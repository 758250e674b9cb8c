// Reading bulk input, which may be endless, or longer than a list may be.

import { hasBrand, LIST_BRAND } from '../appearance/brands.js';
import { checkLimit } from '../checking/checks.js';
import { describe, typeError, type Owner } from '../checking/errors.js';

/**
 * An iterable of unknown size is collected in blocks of this many items. One array would need
 * twice the memory each time it grew, and an endless iterable could then exhaust the heap before
 * it reached the limit.
 */
const BLOCK_SIZE = 2 ** 16;

/** Throws unless `items` is iterable and, as far as it says, fits within `limit` beside `kept` others. */
export function checkInput(
  owner: Owner,
  method: string,
  items: Iterable<unknown>,
  kept: number,
  limit: number,
): void {
  checkIterable(owner, method, items);
  checkLimit(owner, method, kept + knownSize(items), limit);
}

export function checkIterable(owner: Owner, method: string, items: Iterable<unknown>): void {
  const iterate = (items as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator];
  if (typeof iterate !== 'function') {
    throw typeError(owner, method, `${describe(items)} is not iterable`);
  }
}

/** Whether reading `items` by index gives what iterating it would. */
export function isOrdinaryArray<T>(items: Iterable<T>): items is T[] {
  return Array.isArray(items) && items[Symbol.iterator] === Array.prototype[Symbol.iterator];
}

/** How many items an iterable is certain to give, or 0 if it does not say. */
export function knownSize(items: Iterable<unknown>): number {
  const isIndexed =
    Array.isArray(items) || ArrayBuffer.isView(items) || hasBrand(items, LIST_BRAND);
  return isIndexed ? (items as unknown as ArrayLike<unknown>).length : 0;
}

/** Reads `items` to their end or to the limit, and gives one or more blocks, each made by `pack`. */
export function readInBlocks<T, Block>(
  owner: Owner,
  method: string,
  items: Iterable<T>,
  kept: number,
  limit: number,
  pack: (items: T[]) => Block,
): Block[] {
  const blocks: Block[] = [];
  let block: T[] = [];
  for (const item of items) {
    checkLimit(owner, method, ++kept, limit);
    if (block.push(item) === BLOCK_SIZE) {
      blocks.push(pack(block));
      block = [];
    }
  }
  blocks.push(pack(block));
  return blocks;
}
