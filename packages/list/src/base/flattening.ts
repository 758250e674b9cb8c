import { checkLimit } from '../arguments/checks.js';
import type { Owner } from '../arguments/errors.js';
import type { IReadonlyList } from '../interfaces/readonly-list.js';
import { isList } from '../is-list.js';
import { joinArrays, PLAIN_LIMIT } from '../storage/plain-storage.js';

type Part = IReadonlyList<unknown> | unknown[];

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

/** `Array.prototype.concat` of a list and the values after it, with lists spread like arrays. */
export function concatenate(values: unknown[]): unknown[] {
  const parts = values.map(toPart);
  let length = 0;
  for (const part of parts) length += part.length;
  checkLimit(values[0] as Owner, 'concat', length, PLAIN_LIMIT);
  return joinArrays(parts.map((part: Part): unknown[] => (isList(part) ? part.toArray() : part)));
}

/** The items that `concat` takes from one argument. */
function toPart(value: unknown): Part {
  const isPlain = Array.isArray(value) && !(Symbol.isConcatSpreadable in value);
  return isPlain || isList(value) ? (value as Part) : ([] as unknown[]).concat(value);
}
