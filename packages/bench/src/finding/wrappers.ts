import type { Method } from './protocol.js';

export interface Hooks {
  readonly isProxy: (value: unknown) => boolean;
  readonly now: () => number;
  /** Told of each call on a long array. `start` is where it edited, or `NaN` if that is unknown. */
  readonly record: (
    method: Method,
    length: number,
    start: number,
    began: number,
    wrapper: Wrapper,
  ) => void;
}

export type Wrapper = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Puts timing wrappers in place of the three methods. Its text is also run in each `vm` context, as
 * Jest's are, which has an `Array` of its own. So it may use nothing from outside itself.
 */
export function wrapMethods({ isProxy, now, record }: Hooks): void {
  /** On a shorter array, none of the three is worth replacing. */
  const LONG = 1000;
  /** Passing on more arguments than this could overflow a stack that had room for them once. */
  const MOST_FORWARDED = 20_000;
  const ITEMS_PER_PIECE = 500;
  const NONE: unknown[] = [];

  const { prototype, isArray } = Array;
  const { apply, defineProperty } = Reflect;
  const [slice, splice] = [prototype.slice, prototype.splice] as Wrapper[];

  /** `splice` or `unshift` with a great many items, a piece at a time. */
  function inPieces(array: unknown[], args: unknown[], method: Method): unknown {
    const isSplice = method === 'splice';
    const wanted = isSplice ? Math.trunc(args[0] as number) || 0 : 0;
    const start = wanted < 0 ? Math.max(array.length + wanted, 0) : Math.min(wanted, array.length);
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

  for (const method of ['shift', 'unshift', 'splice'] as const) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is applied to the array
    const original = prototype[method] as Wrapper;
    // As a method it has the original's name, and is no constructor either.
    const methods: Record<string, Wrapper> = {
      [method](this: unknown, ...args: unknown[]): unknown {
        if (method === 'shift') args = NONE;
        // To read the length of anything but a real array could run the program's own code.
        if (isProxy(this) || !isArray(this)) return apply(original, this, args);
        const { length } = this;
        const began = length < LONG ? -1 : now();
        const isHuge = args.length > MOST_FORWARDED;
        const result = isHuge ? inPieces(this, args, method) : apply(original, this, args);
        if (began !== -1) {
          const start = method !== 'splice' ? 0 : typeof args[0] === 'number' ? args[0] : NaN;
          record(method, length, start < 0 ? length + start : start, began, wrapper);
        }
        return result;
      },
    };
    const wrapper = methods[method];
    defineProperty(wrapper, 'length', { value: original.length });
    defineProperty(prototype, method, { value: wrapper });
  }
}
