// How our own methods read their arguments: strictly.
// Each check is small enough to inline, and builds its error out of line.

import { describe, limitError, rangeError, typeError, type Owner } from './errors.js';

/** Every engine has strings this long. */
const SURELY_FITS = 2 ** 27;

/** Throws unless `value` is an integer in `min..max`, both included. */
export function checkInteger(
  owner: Owner,
  method: string,
  name: string,
  value: number,
  min: number,
  max: number,
): void {
  if (!(Number.isInteger(value) && value >= min && value <= max)) {
    throw integerError(owner, method, name, value, min, max);
  }
}

/** Throws unless there is an item at `index`. */
export function checkIndex(owner: Owner, method: string, index: number, length: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < length)) {
    throw integerError(owner, method, 'index', index, 0, length - 1);
  }
}

/** Throws unless `[start, end)` lies within `length` items. */
export function checkRange(
  owner: Owner,
  method: string,
  start: number,
  end: number,
  length: number,
): void {
  checkInteger(owner, method, 'start', start, 0, length);
  checkInteger(owner, method, 'end', end, start, length);
}

/** Throws unless `size` is a number of items that storage with this limit can hold. */
export function checkSize(
  owner: Owner,
  method: string,
  name: string,
  size: number,
  limit: number,
): void {
  if (Number.isInteger(size)) checkLimit(owner, method, size, limit);
  checkInteger(owner, method, name, size, 0, limit);
}

/** Throws if a list or a result of `length` items would pass `limit`. */
export function checkLimit(owner: Owner, method: string, length: number, limit: number): void {
  if (length > limit) throw limitError(owner, method, limit, length);
}

/** Throws if the engine has no string that long, before any work is spent on making one. */
export function checkStringLength(owner: Owner, method: string, length: number): void {
  if (length <= SURELY_FITS) return;
  try {
    // No engine tells its limit in another way. V8 answers without writing the string out.
    ' '.repeat(length);
  } catch {
    const problem = `a text of length ${length} is more than this engine's strings can hold`;
    throw rangeError(owner, method, `${problem}; read it in parts`);
  }
}

export function checkFunction(owner: Owner, method: string, value: unknown): void {
  if (typeof value !== 'function') {
    throw typeError(owner, method, `${describe(value)} is not a function`);
  }
}

/** The function that a loop calls, with `thisArg` as its `this`. Throws if there is none. */
export function checkedCallback<Callback>(
  owner: Owner,
  method: string,
  callback: Callback,
  thisArg: unknown,
): Callback {
  checkFunction(owner, method, callback);
  if (thisArg === undefined) return callback;
  return Function.prototype.bind.call(callback as () => unknown, thisArg) as Callback;
}

function integerError(
  owner: Owner,
  method: string,
  name: string,
  value: number,
  min: number,
  max: number,
): RangeError {
  const fault = Number.isInteger(value) ? 'is outside' : 'is not an integer in';
  const range = max >= min ? `${min}..${max}` : `an empty ${name === 'index' ? 'list' : 'range'}`;
  return rangeError(owner, method, `${name} ${describe(value)} ${fault} ${range}`);
}
