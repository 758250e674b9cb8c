// Helpers for the plain arrays that a sorted list is made of.

export interface Place {
  readonly chunk: number;
  readonly slot: number;
}

/** More arguments than this could overflow the stack. */
const MOST_SPREAD = 1000;

const NO_ITEMS: never[] = [];

/**
 * An empty array. V8 remembers what was put in the arrays from one `[]`, so after a list of objects it
 * would box every number, at three times the memory. A slice has no such past.
 */
export function newChunk<T>(): T[] {
  return NO_ITEMS.slice();
}

/** Adds `source[from, to)` to `chunk`, and gives the chunk. */
export function append<T>(
  chunk: T[],
  source: readonly T[],
  from: number = 0,
  to: number = source.length,
): T[] {
  for (let slot = from; slot < to; slot++) chunk.push(source[slot]);
  return chunk;
}

/** `splice`, for any number of items. */
export function replaceIn<T>(array: T[], from: number, to: number, items: readonly T[]): void {
  if (items.length <= MOST_SPREAD) {
    array.splice(from, to - from, ...items);
    return;
  }
  const later = array.splice(from).slice(to - from);
  append(append(array, items), later);
}

/** The first slot that holds `item`, as `includes` compares, or -1. */
export function slotOf<T>(chunk: readonly T[], item: T): number {
  return Number.isNaN(item) ? chunk.findIndex(Number.isNaN) : chunk.indexOf(item);
}

/** Where `item` first is, found with no regard to the order. */
export function scanFor<T>(chunks: readonly T[][], item: T): Place | undefined {
  for (let chunk = 0; chunk < chunks.length; chunk++) {
    const slot = slotOf(chunks[chunk], item);
    if (slot !== -1) return { chunk, slot };
  }
  return undefined;
}

export function lastOf<T>(chunk: readonly T[]): T {
  return chunk[chunk.length - 1];
}

/**
 * How many of the first `count` numbers are below `key`, or with `orEqual` not above it. It has no
 * branch to mispredict, which makes adding 1.4 times as fast. On objects that is slower, since the
 * processor can then no longer fetch the next one ahead.
 */
export function countBelow(
  numbers: readonly number[],
  count: number,
  key: number,
  orEqual: boolean,
): number {
  let low = 0;
  for (let half = count >> 1; count > 0; count = half, half >>= 1) {
    const number = numbers[low + half];
    low += (count - half) & -Number(orEqual ? number <= key : number < key);
  }
  return low;
}
