import { checkLimit, joinArrays, PLAIN_LIMIT, totalLength, type Owner } from '@growable/core';
import type { IReadonlyList } from './interfaces/readonly-list.js';
import { isList } from './is-list.js';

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
  checkLimit(values[0] as Owner, 'concat', totalLength(parts), PLAIN_LIMIT);
  return joinArrays(parts.map((part: Part): unknown[] => (isList(part) ? part.toArray() : part)));
}

/** The items that `concat` takes from one argument. */
function toPart(value: unknown): Part {
  const isPlain = Array.isArray(value) && !(Symbol.isConcatSpreadable in value);
  return isPlain || isList(value) ? (value as Part) : ([] as unknown[]).concat(value);
}
