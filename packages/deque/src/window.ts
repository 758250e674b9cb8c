import { checkFunction, checkInteger, rangeError, TYPED_LIMIT } from '@growable/core';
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
}

export const UNBOUNDED: Window<unknown> = { maxLength: Infinity, onEvict: undefined, slidesAt: -1 };

export function windowOf<T>(
  deque: object,
  method: string,
  maxLength: number,
  onEvict: EvictionListener<T> | undefined,
): Window<T> {
  if (maxLength !== Infinity) {
    checkInteger(deque, method, 'maxLength', maxLength, 0, Infinity);
  }
  if (onEvict !== undefined) checkFunction(deque, method, onEvict);
  const slides = onEvict === undefined && maxLength > 0 && maxLength <= TYPED_LIMIT;
  return { maxLength, onEvict, slidesAt: slides ? maxLength | 0 : -1 };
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
