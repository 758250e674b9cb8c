import {
  allocateArray,
  checkFunction,
  checkLimit,
  exactOrderOf,
  PLAIN_LIMIT,
  type Compare,
} from '@growable/core';
import { checkSequence, type Sequence } from '@growable/storage';
import { itemAt } from './sequence.js';

/**
 * A new sorted array of the items of two sorted sources. Of equal items, those of `a` come first.
 * O(n + m).
 * @throws TypeError if a source is no list, array or typed array, if `compare` is no function or
 * gives no number, or if there is no `compare` and the default order does not take the items.
 * @throws RangeError past 2^26 items.
 */
export function mergeSorted<T>(a: Sequence<T>, b: Sequence<T>, compare?: Compare<T>): T[] {
  checkSequence('mergeSorted', a);
  checkSequence('mergeSorted', b);
  if (compare !== undefined) checkFunction('', 'mergeSorted', compare);
  const [aLength, bLength] = [a.length, b.length];
  checkLimit('', 'mergeSorted', aLength + bLength, PLAIN_LIMIT);

  const merged = allocateArray<T>(aLength + bLength);
  let inA = 0;
  let inB = 0;
  while (inA < aLength && inB < bLength) {
    const fromA = itemAt(a, inA);
    const fromB = itemAt(b, inB);
    if (exactOrderOf(fromA, fromB, compare) > 0) merged[inA + inB++] = fromB;
    else merged[inB + inA++] = fromA;
  }
  for (; inA < aLength; inA++) merged[inA + inB] = itemAt(a, inA);
  for (; inB < bLength; inB++) merged[inA + inB] = itemAt(b, inB);
  return merged;
}
