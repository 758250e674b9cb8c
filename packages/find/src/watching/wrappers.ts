import type { Method } from '../protocol.js';

export interface Hooks {
  readonly isArray: (value: unknown) => value is unknown[];
  readonly isProxy: (value: unknown) => boolean;
  readonly reflect: Pick<typeof Reflect, 'apply' | 'defineProperty' | 'getPrototypeOf'>;
  readonly now: () => number;
  /** Told of each call on a long array, and says whether to time it. `start` may be `NaN`. */
  readonly count: (method: Method, length: number, start: number) => boolean;
  readonly addTime: (method: Method, length: number, began: number, wrapper: Wrapper) => void;
}

export type Wrapper = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Puts timing wrappers in place of the three methods. Its text is also run in each `vm` context, as
 * Jest's are, which has an `Array` of its own. So it may use nothing from outside itself, not
 * even a global, which the program may have replaced.
 */
export function wrapMethods({ isArray, isProxy, reflect, now, count, addTime }: Hooks): void {
  /** On a shorter array, none of the three is worth replacing. */
  const LONG = 1000;
  /** Passing on more arguments than this could overflow a stack that had room for them once. */
  const MOST_FORWARDED = 20_000;
  const ITEMS_PER_PIECE = 500;

  const { apply, defineProperty, getPrototypeOf } = reflect;
  const prototype = getPrototypeOf([]) as unknown[];
  const { shift, slice, splice, unshift } = prototype as unknown as Record<string, Wrapper>;
  const originals = { shift, splice, unshift };

  /** `splice` or `unshift` with a great many items, a piece at a time. */
  function inPieces(array: unknown[], args: unknown[], method: Method): unknown {
    const isSplice = method === 'splice';
    const { length } = array;
    const wanted = isSplice ? +(args[0] as string) || 0 : 0;
    const start =
      wanted <= -length
        ? 0
        : wanted >= length
          ? length
          : (wanted | 0) + (wanted <= -1 ? length : 0);
    const removed = isSplice ? apply(splice, array, [start, args[1]]) : undefined;
    for (
      let skipped = isSplice ? 2 : 0, from = skipped;
      from < args.length;
      from += ITEMS_PER_PIECE
    ) {
      const piece = apply(slice, args, [from, from + ITEMS_PER_PIECE]) as unknown[];
      apply(splice, array, [start + from - skipped, 0, ...piece]);
    }
    return isSplice ? removed : array.length;
  }

  function watch(method: Method, array: unknown[], args: unknown[]): unknown {
    const { length } = array;
    const start = method !== 'splice' ? 0 : typeof args[0] === 'number' ? args[0] : NaN;
    const isTimed = length >= LONG && count(method, length, start < 0 ? length + start : start);
    const began = isTimed ? now() : 0;
    const isHuge = args.length > MOST_FORWARDED;
    const result = isHuge ? inPieces(array, args, method) : apply(originals[method], array, args);
    if (isTimed) addTime(method, length, began, wrappers[method]);
    return result;
  }

  /** To read the length of anything but a real array could run the program's own code. */
  function needsWatching(target: unknown, argumentCount: number): target is unknown[] {
    if (isProxy(target) || !isArray(target)) return false;
    return target.length >= LONG || argumentCount > MOST_FORWARDED;
  }

  // Three functions, not one made three times, so that the engine can inline each one's original.
  // As methods they have the originals' names, and are no constructors either.
  const wrappers: Record<Method, Wrapper> = {
    shift(): unknown {
      return needsWatching(this, 0) ? watch('shift', this, []) : apply(shift, this, []);
    },
    unshift(...args: unknown[]): unknown {
      if (needsWatching(this, args.length)) return watch('unshift', this, args);
      return apply(unshift, this, args);
    },
    splice(...args: unknown[]): unknown {
      if (needsWatching(this, args.length)) return watch('splice', this, args);
      return apply(splice, this, args);
    },
  };
  for (const method of ['shift', 'unshift', 'splice'] as const) {
    defineProperty(wrappers[method], 'length', { value: originals[method].length });
    defineProperty(prototype, method, { value: wrappers[method] });
  }
}
