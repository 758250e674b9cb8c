import type { ListOptions } from '@growable/list';
import { checkFunction, checkInteger } from '@growable/list/internal';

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
}

export const UNBOUNDED: Window<unknown> = { maxLength: Infinity, onEvict: undefined };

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
  return { maxLength, onEvict };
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
