// The default order: `<` and `>`, with `NaN` after every other value and `undefined` last.

import { describe } from './errors.js';

type Primitive = number | bigint | string | boolean | null | undefined;

/** Negative if `a` comes first, positive if `b` does, and zero if they are equal. */
export function naturalOrder(a: unknown, b: unknown): number {
  // Numbers have comparisons of their own, which strings cannot then slow down.
  if (typeof a === 'number' && typeof b === 'number') {
    return Number(a > b) - Number(a < b) || (a === b ? 0 : rankOf(a) - rankOf(b));
  }
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1;
  return orderOfPrimitives(toComparable(a), toComparable(b));
}

function orderOfPrimitives(a: Primitive, b: Primitive): number {
  if (rankOf(a) + rankOf(b) > 0) return rankOf(a) - rankOf(b);
  const [left, right] = [a as number, b as number];
  if (left < right) return -1;
  if (left > right) return 1;
  if (left <= right) return 0;
  throw noOrderError(`${describe(a)} and ${describe(b)} have no order`);
}

function rankOf(value: Primitive): number {
  return value === undefined ? 2 : Number(Number.isNaN(value));
}

/**
 * What `<` compares in place of `value`, such as a date's time. It throws where that says nothing of
 * the value, as the text `[object Object]` does.
 */
export function toComparable(value: unknown): Primitive {
  const primitive = typeof value === 'object' && value !== null ? primitiveOf(value) : value;
  const isOpaque =
    primitive !== value && typeof primitive === 'string' && primitive.includes('[object ');
  if (isOpaque || typeof primitive === 'symbol' || Object(primitive) === primitive) {
    throw noOrderError(`${describe(value)} has no order of its own`);
  }
  return primitive as Primitive;
}

function primitiveOf(value: object): unknown {
  const methods = value as Partial<Record<PropertyKey, (hint?: string) => unknown>>;
  const converted = methods[Symbol.toPrimitive]?.('number') ?? methods.valueOf?.() ?? value;
  return Object(converted) === converted ? (methods.toString?.() ?? value) : converted;
}

function noOrderError(problem: string): TypeError {
  return new TypeError(`${problem}; pass a compare function`);
}
