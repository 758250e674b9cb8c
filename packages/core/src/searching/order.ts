// How two keys are put in order: by default, or by a user's comparator.

import { describe } from '../checking/errors.js';

/** The keys that the default order takes. One list may mix only numbers and BigInts. */
export type Orderable =
  number | bigint | string | boolean | null | undefined | { valueOf(): number };

/** Negative if `a` comes first, positive if `b` does, and otherwise zero. */
export type Compare<A, B = A> = (a: A, b: B) => number;

/** Keys that have no place among the others. They come last, in this order, in both directions. */
const LAST_KEYS: readonly unknown[] = [NaN, null, undefined];

/**
 * The order of two keys, by `compare` or else by default.
 * @throws TypeError if they have none, or if `compare` gives no number.
 */
export function orderOf<A, B>(
  a: A,
  b: B,
  compare: Compare<A, B> | undefined,
  isDescending: boolean = false,
): number {
  if (compare === undefined || a === undefined || b === undefined) {
    return compare === undefined ? defaultOrder(a, b, isDescending) : undefinedLast(a, b);
  }
  // As in `sort`, NaN is a tie. Subtracting one infinity from another gives it.
  const order = answerOf(compare, a, b) || 0;
  return isDescending ? 0 - order : order;
}

/** What `compare` gives, as a number. Throws if it gives anything else, such as a boolean. */
export function answerOf<A, B>(compare: Compare<A, B>, a: A, b: B): number {
  const answer = compare(a, b);
  return typeof answer === 'number' ? answer : toNumber(answer, a, b);
}

/**
 * `orderOf`, asked both ways round. A comparator such as `a > b ? 1 : -1` sorts correctly but never
 * says that two keys are equal. It gives equal keys one answer both ways, and those cancel out.
 */
export function exactOrderOf<K>(
  a: K,
  b: K,
  compare: Compare<K> | undefined,
  isDescending: boolean = false,
): number {
  const order = orderOf(a, b, compare, isDescending);
  if (compare === undefined) return order;
  return Math.sign(order) - Math.sign(orderOf(b, a, compare, isDescending));
}

/** Throws unless the default order takes `key`. */
export function checkOrderable(key: unknown): void {
  if (kindOf(key) === undefined) throw noOrderError(`${describe(key)} has no order of its own`);
}

function defaultOrder(a: unknown, b: unknown, isDescending: boolean): number {
  // Numbers have comparisons of their own, which strings cannot then slow down.
  if (typeof a === 'number' && typeof b === 'number' && !Number.isNaN(a - b)) {
    return isDescending ? b - a : a - b;
  }
  if (typeof a === 'string' && typeof b === 'string') {
    return a === b ? 0 : a < b === isDescending ? 1 : -1;
  }
  return orderOfOthers(a, b, isDescending);
}

function orderOfOthers(a: unknown, b: unknown, isDescending: boolean): number {
  const left = valueOf(a);
  const right = valueOf(b);
  const leftKind = kindOf(a, left);
  const rightKind = kindOf(b, right);
  if (leftKind === rightKind && leftKind !== undefined && leftKind !== 'last') {
    const order =
      Number((left as number) > (right as number)) - Number((left as number) < (right as number));
    return isDescending ? 0 - order : order;
  }
  checkOrderable(a);
  checkOrderable(b);
  if (leftKind === 'last' || rightKind === 'last') return lateness(left) - lateness(right);
  throw noOrderError(`${describe(a)} and ${describe(b)} are of two kinds, and have no order`);
}

/** As in `Array`'s `sort`, a comparator is never given `undefined`. */
function undefinedLast(a: unknown, b: unknown): number {
  return Number(a === undefined) - Number(b === undefined);
}

function lateness(value: unknown): number {
  return LAST_KEYS.findIndex((last: unknown): boolean => Object.is(last, value));
}

/** What is compared in place of `key`, such as a date's time. */
function valueOf(key: unknown): unknown {
  const isObject = typeof key === 'object' && key !== null;
  return isObject ? (key as { valueOf?(): unknown }).valueOf?.() : key;
}

/** Keys of one kind have an order. Any other would be compared as text, where 10 is before 9. */
function kindOf(key: unknown, value: unknown = valueOf(key)): string | undefined {
  if (key === null || key === undefined || Number.isNaN(value)) return 'last';
  const kind = typeof key;
  if (kind === 'object') return typeof value === 'number' ? kind : undefined;
  if (kind === 'symbol' || kind === 'function') return undefined;
  return kind === 'bigint' ? 'number' : kind;
}

function toNumber(result: unknown, a: unknown, b: unknown): number {
  if (typeof result === 'bigint') return Number(result);
  const problem = `compare gave ${describe(result)} for ${describe(a)} and ${describe(b)}`;
  throw new TypeError(`${problem}; it must give a negative number, a positive number or 0`);
}

function noOrderError(problem: string): TypeError {
  return new TypeError(`${problem}; pass a compare function`);
}
