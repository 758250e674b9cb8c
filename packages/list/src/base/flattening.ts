import { checkLimit } from '../arguments/checks.js';
import type { Owner } from '../arguments/errors.js';
import { isList } from '../is-list.js';
import { PLAIN_LIMIT } from '../storage/plain-storage.js';

/** How many arguments one native call is given, which is far fewer than the stack can take. */
const ARGUMENTS_PER_CALL = 4096;

/** Appends `value` to `result`, spreading arrays and lists `depth` levels down. */
export function flattenInto(
  owner: Owner,
  method: string,
  result: unknown[],
  value: unknown,
  depth: number,
): void {
  if (depth > 0 && (Array.isArray(value) || isList(value))) {
    value.forEach((item: unknown): void => {
      flattenInto(owner, method, result, item, depth - 1);
    });
  } else {
    checkLimit(owner, method, result.length + 1, PLAIN_LIMIT);
    result.push(value);
  }
}

/** `Array.prototype.concat` of a list of `length` items, with lists spread like arrays. */
export function concatenate(
  list: { toArray(): unknown[] },
  length: number,
  others: unknown[],
): unknown[] {
  for (const other of others) length += Array.isArray(other) || isList(other) ? other.length : 1;
  checkLimit(list, 'concat', length, PLAIN_LIMIT);

  let result = list.toArray();
  const arrays = others.map((other: unknown): unknown => (isList(other) ? other.toArray() : other));
  for (let done = 0; done < arrays.length; done += ARGUMENTS_PER_CALL) {
    result = result.concat(...arrays.slice(done, done + ARGUMENTS_PER_CALL));
  }
  return result;
}
