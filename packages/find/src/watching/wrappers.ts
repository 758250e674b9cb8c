import type { Method } from '../protocol.js';

export type Wrapper = (this: unknown, ...args: unknown[]) => unknown;

/** Stops the clock. A call that had to be made in several pieces is charged for one. */
export type Finish = (wrapper: Wrapper, pieces?: number) => void;

export interface Hooks {
  readonly long: number;
  readonly isArray: (value: unknown) => value is unknown[];
  readonly isProxy: (value: unknown) => boolean;
  readonly reflect: Pick<typeof Reflect, 'apply' | 'defineProperty' | 'getPrototypeOf'>;
  /** Told of each `shift`, with the array's length. */
  readonly willShift: (length: number) => void;
  /** Told of each call on a long array, and with a `length` of 0 of each edit of anything else. */
  readonly begin: (
    method: Method,
    array: object,
    length: number,
    args: unknown[],
  ) => Finish | undefined;
}

/**
 * Puts timing wrappers in place of Array's edits and searches. Its text is also run in each `vm`
 * context, as Jest's are, which has an `Array` of its own. So it may use nothing from outside
 * itself, not even a global, which the program may have replaced.
 */
export function wrapMethods({ long, isArray, isProxy, reflect, willShift, begin }: Hooks): void {
  /** Passing on more arguments than this could overflow a stack that had room for them once. */
  const MOST_FORWARDED = 20_000;
  const SMALLEST_PIECE = 100;

  const { apply, defineProperty, getPrototypeOf } = reflect;
  const prototype = getPrototypeOf([]) as Record<string, Wrapper>;
  const { shift, unshift, splice, indexOf, lastIndexOf, includes, slice } = prototype;
  const originals = { shift, unshift, splice, indexOf, lastIndexOf, includes };
  type Name = keyof typeof originals;

  /** Inserts the items in as few pieces as the stack has room for, and gives their number. */
  function insert(array: unknown[], start: number, items: unknown[]): number {
    try {
      apply(splice, array, [start, 0, ...items]);
      return 1;
    } catch (error: unknown) {
      if (items.length <= SMALLEST_PIECE) throw error;
      const half = items.length >> 1;
      const first = insert(array, start, apply(slice, items, [0, half]) as unknown[]);
      return first + insert(array, start + half, apply(slice, items, [half]) as unknown[]);
    }
  }

  function editInPieces(name: Name, array: unknown[], args: unknown[], finish?: Finish): unknown {
    const isSplice = name === 'splice';
    const { length } = array;
    const wanted = isSplice ? +(args[0] as string) || 0 : 0;
    const start =
      wanted <= -length
        ? 0
        : wanted >= length
          ? length
          : (wanted | 0) + (wanted <= -1 ? length : 0);
    const removed = isSplice ? apply(splice, array, [start, args[1]]) : undefined;
    const pieces = insert(array, start, apply(slice, args, [isSplice ? 2 : 0]) as unknown[]);
    finish?.(wrappers[name], pieces);
    return isSplice ? removed : array.length;
  }

  function watch(name: Name, target: unknown, args: unknown[]): unknown {
    const length = lengthOf(target);
    const isShort = length >= 0 && length < long;
    const finish = isShort
      ? undefined
      : begin(name, target as object, length < 0 ? 0 : length, args);
    if (length >= 0 && args.length > MOST_FORWARDED) {
      return editInPieces(name, target as unknown[], args, finish);
    }
    const result = apply(originals[name], target, args);
    finish?.(wrappers[name]);
    return result;
  }

  /** It is -1 for anything but a real array, since to read that could run the program's own code. */
  function lengthOf(target: unknown): number {
    return isProxy(target) || !isArray(target) ? -1 : target.length;
  }

  function isSmallEdit(target: unknown, argumentCount: number): boolean {
    const length = lengthOf(target);
    return length >= 0 && length < long && argumentCount <= MOST_FORWARDED;
  }

  /** A `Set` cannot do a search that starts from an index. */
  function isLongSearch(target: unknown, argumentCount: number): boolean {
    return argumentCount === 1 && lengthOf(target) >= long;
  }

  // Six functions, not one made six times, so that the engine can inline each one's original.
  // As methods they have the originals' names, and are no constructors either.
  const wrappers: Record<Name, Wrapper> = {
    shift(): unknown {
      const length = lengthOf(this);
      willShift(length);
      return length >= 0 && length < long ? apply(shift, this, []) : watch('shift', this, []);
    },
    unshift(...args: unknown[]): unknown {
      if (isSmallEdit(this, args.length)) return apply(unshift, this, args);
      return watch('unshift', this, args);
    },
    splice(...args: unknown[]): unknown {
      if (isSmallEdit(this, args.length)) return apply(splice, this, args);
      return watch('splice', this, args);
    },
    indexOf(...args: unknown[]): unknown {
      if (isLongSearch(this, args.length)) return watch('indexOf', this, args);
      return apply(indexOf, this, args);
    },
    lastIndexOf(...args: unknown[]): unknown {
      if (isLongSearch(this, args.length)) return watch('lastIndexOf', this, args);
      return apply(lastIndexOf, this, args);
    },
    includes(...args: unknown[]): unknown {
      if (isLongSearch(this, args.length)) return watch('includes', this, args);
      return apply(includes, this, args);
    },
  };
  const names = ['shift', 'unshift', 'splice', 'indexOf', 'lastIndexOf', 'includes'] as const;
  for (const name of names) {
    defineProperty(wrappers[name], 'length', { value: originals[name].length });
    defineProperty(prototype, name, { value: wrappers[name] });
  }
}
