// How Array's own methods read their arguments: forgivingly.

/** An end of a list. */
export type End = 'front' | 'back';

/** The standard's ToIntegerOrInfinity: `NaN` is 0, and a BigInt or a symbol is a `TypeError`. */
export function toInteger(value: unknown): number {
  return Math.trunc(value as number) || 0;
}

/** A position in `[0, length]`, where a negative one counts from the end. */
export function toPosition(value: unknown, length: number): number {
  const position = toInteger(value);
  return position < 0 ? Math.max(length + position, 0) : Math.min(position, length);
}

/** The same for the end of a range, which is `length` when left out. */
export function toEnd(value: unknown, length: number): number {
  return value === undefined ? length : toPosition(value, length);
}

const ZERO = 48;

/** The whole number that a property key spells, with no sign and no leading zero, or -1. */
export function toArrayIndex(key: string | symbol): number {
  if (typeof key !== 'string' || key === '') return -1;
  let index = 0;
  for (let at = 0; at < key.length; at++) {
    const digit = key.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9 || (at > 0 && index === 0)) return -1;
    index = 10 * index + digit;
  }
  return index;
}

/** Where the range that a splice removes from `start` on ends. Its number of arguments matters. */
export function toSpliceEnd(
  argumentCount: number,
  deleteCount: unknown,
  start: number,
  length: number,
): number {
  if (argumentCount < 2) return argumentCount === 0 ? start : length;
  return Math.min(start + Math.max(toInteger(deleteCount), 0), length);
}
