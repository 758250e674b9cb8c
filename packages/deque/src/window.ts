import {
  checkFunction,
  checkInteger,
  rangeError,
  TYPED_LIMIT,
  type End,
  type Slots,
} from '@growable/core';
import type { ListOptions } from '@growable/list';

/** What a `Deque`'s constructor accepts. */
export interface DequeOptions<T> extends ListOptions {
  /** Makes a sliding window: once it is this long, adding at one end evicts from the other. */
  readonly maxLength?: number | undefined;
  /** Called once for each evicted item, after the edit. If it throws, the edit stands. */
  readonly onEvict?: ((item: T) => void) | undefined;
}

/** Taken from a method, whose parameter is bivariant, so a `Deque<Dog>` is a `Deque<Animal>`. */
export type EvictionListener<T> = { listen(item: T): void }['listen'];

/** How long a deque may be, and who hears of what it evicts. */
export interface Window<T> {
  readonly maxLength: number;
  readonly onEvict: EvictionListener<T> | undefined;
  /** The length at which adding an item simply drops another, with nobody to tell. Otherwise -1. */
  readonly slidesAt: number;
  /** The largest ring that the deque may grow to. */
  readonly mostSlots: number;
}

export const UNBOUNDED: Window<unknown> = {
  maxLength: Infinity,
  onEvict: undefined,
  slidesAt: -1,
  mostSlots: Infinity,
};

/** A window that is resized may be resized again, so its ring may be this many times as long. */
const RESIZED_ROOM = 1.5;

/** Input of unknown length is read in blocks of this many items, or a 1,024th of the window. */
const SMALLEST_BLOCK = 256;

export function windowOf<T>(
  deque: object,
  method: 'constructor' | 'maxLength',
  maxLength: number,
  onEvict: EvictionListener<T> | undefined,
): Window<T> {
  if (maxLength !== Infinity) {
    checkInteger(deque, method, 'maxLength', maxLength, 0, Infinity);
  }
  if (onEvict !== undefined) checkFunction(deque, method, onEvict);
  const slides = onEvict === undefined && maxLength > 0 && maxLength <= TYPED_LIMIT;
  const mostSlots = method === 'constructor' ? maxLength : Math.ceil(RESIZED_ROOM * maxLength);
  return { maxLength, onEvict, slidesAt: slides ? maxLength | 0 : -1, mostSlots };
}

export function overflowError<T>(
  deque: object,
  method: string,
  length: number,
  { maxLength }: Window<T>,
): RangeError {
  const problem = `${length} items would pass maxLength ${maxLength}`;
  return rangeError(deque, method, `${problem}; only push, unshift and their bulk forms evict`);
}

/**
 * The blocks of `items` that can stay in a window, and up to one more. The input is read to its
 * end in blocks, which `stage` converts, so it may be far longer than would fit in memory.
 */
export function survivorsOf<T>(
  items: Iterable<T>,
  side: End,
  maxLength: number,
  stage: (block: T[]) => Slots<T>,
): Slots<T>[] {
  const blocks: Slots<T>[] = [];
  let held = 0;
  const keep = (block: Slots<T>): void => {
    if (side === 'front' && held >= maxLength) return;
    blocks.push(block);
    held += block.length;
    if (held - blocks[0].length >= maxLength) held -= (blocks.shift() as Slots<T>).length;
  };
  const blockSize = Math.max(maxLength >> 10, SMALLEST_BLOCK);
  let values: T[] = [];
  for (const item of items) {
    if (values.push(item) < blockSize) continue;
    keep(stage(values));
    values = [];
  }
  keep(stage(values));
  return blocks;
}

/** Reports every item even if `onEvict` throws, so that none goes unseen. Then it rethrows. */
export function tellAll<T>({ onEvict }: Window<T>, batches: Iterable<T>[]): void {
  let failure: { error: unknown } | undefined;
  for (const batch of batches) {
    for (const item of batch) {
      try {
        onEvict?.(item);
      } catch (error: unknown) {
        failure ??= { error };
      }
    }
  }
  if (failure !== undefined) throw failure.error;
}
