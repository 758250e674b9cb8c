import {
  allocateArray,
  checkFunction,
  checkLimit,
  naturalOrder,
  PLAIN_LIMIT,
} from '@growable/core';
import { checkSequence, type Sequence } from '@growable/storage';
import type { Comparator } from './order.js';
import { itemAt } from './sequence.js';

/**
 * A new sorted array of the items of two sorted sources. Of equal items, those of `a` come first.
 * The default order is `<` and `>`, then `NaN`, then `undefined`. O(n + m).
 * @throws TypeError if a source is no list, array or typed array, or `compare` no function,
 * or if there is no `compare` and the items have no order of their own.
 * @throws RangeError past 2^26 items.
 */
export function mergeSorted<T>(
  a: Sequence<T>,
  b: Sequence<T>,
  compare: Comparator<T> = naturalOrder,
): T[] {
  checkSequence('mergeSorted', a);
  checkSequence('mergeSorted', b);
  checkFunction('', 'mergeSorted', compare);
  const [aLength, bLength] = [a.length, b.length];
  checkLimit('', 'mergeSorted', aLength + bLength, PLAIN_LIMIT);

  const merged = allocateArray<T>(aLength + bLength);
  let inA = 0;
  let inB = 0;
  while (inA < aLength && inB < bLength) {
    const fromA = itemAt(a, inA);
    const fromB = itemAt(b, inB);
    if (compare(fromA, fromB) > 0) merged[inA + inB++] = fromB;
    else merged[inB + inA++] = fromA;
  }
  for (; inA < aLength; inA++) merged[inA + inB] = itemAt(a, inA);
  for (; inB < bLength; inB++) merged[inA + inB] = itemAt(b, inB);
  return merged;
}
