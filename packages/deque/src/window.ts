import type { ListOptions } from '@growable/list';
import { checkFunction, checkInteger, outOfLine } from '@growable/list/internal';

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

export const windowFor = /* @__PURE__ */ outOfLine(
  <T>(deque: object, options: DequeOptions<T>): Window<T> => {
    const { maxLength = Infinity, onEvict } = options;
    if (maxLength !== Infinity) {
      checkInteger(deque, 'constructor', 'maxLength', maxLength, 0, Infinity);
    }
    if (onEvict !== undefined) checkFunction(deque, 'constructor', onEvict);
    return { maxLength, onEvict };
  },
);
