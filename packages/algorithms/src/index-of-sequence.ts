import { checkInteger, Matcher, searchBytes, typedArrayKind } from '@growable/core';
import type { ITypedList } from '@growable/list';
import { checkSequence, type Sequence } from '@growable/storage';
import { itemAt, sliceOf } from './sequence.js';

/**
 * The first index at or after `from` where the items of `pattern` stand in a row, by `===`, or -1.
 * An empty pattern is found at `from`. O(n + m) for any input, and far less on ordinary bytes.
 * @throws RangeError unless `from` is an integer in `[0, source.length]`.
 * @throws TypeError if `source` or `pattern` is no list, array or typed array.
 */
export function indexOfSequence<T>(
  source: Sequence<T>,
  pattern: Sequence<T>,
  from: number = 0,
): number {
  checkSequence('indexOfSequence', source);
  checkSequence('indexOfSequence', pattern);
  const { length } = source;
  checkInteger('', 'indexOfSequence', 'from', from, 0, length);
  if (pattern.length > length - from) return -1;
  if (pattern.length === 0) return from;

  const items = sliceOf('indexOfSequence', pattern, 0, pattern.length);
  const pieces = bytesOf(source, from);
  if (pieces !== undefined) {
    return items.every(isByte) ? searchBytes(pieces, items as number[], from) : -1;
  }

  const matcher = new Matcher(items);
  for (let index = from, matched = 0; index < length; index++) {
    matched = matcher.advance(matched, itemAt(source, index));
    if (matched === items.length) return index + 1 - matched;
  }
  return -1;
}

/** The source from `from` on as byte arrays, if it is one or is a list on them. */
function bytesOf(source: Sequence<unknown>, from: number): Uint8Array[] | undefined {
  if (typedArrayKind(source) === 'Uint8Array') {
    // Not its own `subarray` or `indexOf`, which a subclass may have changed.
    const { buffer, byteOffset, length } = source as Uint8Array;
    return [new Uint8Array(buffer, byteOffset + from, length - from)];
  }
  const pieces = 'toTypedArray' in source ? (source as ITypedList<Uint8Array>).segments(from) : [];
  return typedArrayKind(pieces[0]) === 'Uint8Array' ? pieces : undefined;
}

function isByte(value: unknown): boolean {
  return typeof value === 'number' && (value & 0xff) === value;
}
