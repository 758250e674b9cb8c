// The default order: `<` and `>`, with `NaN` after every other value and `undefined` last.

import { describe } from './errors.js';

/** The types that `<` can order. */
export type Orderable =
  number | bigint | string | boolean | null | undefined | { valueOf(): number | bigint | string };

/** An object with no prototype has none of them. */
interface Conversions {
  [Symbol.toPrimitive]?(hint: string): unknown;
  valueOf?(): unknown;
  toString?(): unknown;
}

/** Stands for a value that `<` can make nothing of. */
const OPAQUE: unique symbol = Symbol();

/**
 * Negative if `a` comes first, positive if `b` does, and zero if they are equal.
 * @throws TypeError if they have no order.
 */
export function naturalOrder(a: unknown, b: unknown): number {
  // Numbers have comparisons of their own, which strings cannot then slow down.
  if (typeof a === 'number' && typeof b === 'number' && !Number.isNaN(a - b)) return a - b;
  return orderOfOthers(a, b);
}

function orderOfOthers(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : Number(a !== b);
  const order = orderOrNaN(a, b);
  if (!Number.isNaN(order)) return order;
  checkOrderable(a);
  checkOrderable(b);
  throw noOrderError(`${describe(a)} and ${describe(b)} have no order`);
}

export function haveOrder(a: unknown, b: unknown): boolean {
  return !Number.isNaN(orderOrNaN(a, b));
}

export function checkOrderable(value: unknown): void {
  if (comparedAs(value) === OPAQUE) {
    throw noOrderError(`${describe(value)} has no order of its own`);
  }
}

export function noOrderError(problem: string): TypeError {
  return new TypeError(`${problem}; pass a compare function`);
}

function orderOrNaN(a: unknown, b: unknown): number {
  const left = comparedAs(a);
  const right = comparedAs(b);
  if (left === OPAQUE || right === OPAQUE) return NaN;
  if (rankOf(left) + rankOf(right) > 0) return rankOf(left) - rankOf(right);
  if (left < right) return -1;
  if (left > right) return 1;
  // Neither holds of 1 and 'a'.
  return left <= right ? 0 : NaN;
}

function rankOf(value: unknown): number {
  return value === undefined ? 2 : Number(Number.isNaN(value));
}

/** What `<` compares in place of `value`, such as a date's time. The text `[object Object]` says nothing. */
function comparedAs(value: unknown): number | typeof OPAQUE {
  const isObject = typeof value === 'object' && value !== null;
  const primitive = isObject ? primitiveOf(value) : value;
  const isDefaultText = isObject && typeof primitive === 'string' && primitive.includes('[object ');
  const isOpaque =
    isDefaultText || typeof primitive === 'symbol' || typeof primitive === 'function';
  // Any primitive may be compared as a number is.
  return isOpaque ? OPAQUE : (primitive as number);
}

function primitiveOf(value: object): unknown {
  const methods = value as Conversions;
  const converted = methods[Symbol.toPrimitive]?.('number') ?? methods.valueOf?.() ?? value;
  return typeof converted === 'object' ? (methods.toString?.() ?? OPAQUE) : converted;
}
