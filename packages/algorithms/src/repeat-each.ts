import { checkInteger, checkLimit, LARGEST_FAST_ALLOCATION, PLAIN_LIMIT } from '@growable/core';
import { listBehind } from '@growable/storage';
import { checkGrowable, itemAt, setItemAt, type GrowableSequence } from './sequence.js';

/**
 * Repeats each item `times` times in a row, in place: `a b` becomes `a a b b`. O(result).
 * @throws RangeError unless `times` is a positive integer, or past the list's limit.
 * @throws TypeError if `sequence` cannot grow.
 */
export function repeatEach<T>(sequence: GrowableSequence<T>, times: number): void {
  // An `asArray` proxy would refuse a longer length, as that leaves holes.
  const list = (listBehind(sequence) ?? sequence) as GrowableSequence<T>;
  checkGrowable('repeatEach', list);
  checkInteger('', 'repeatEach', 'times', times, 1, Infinity);
  const count = list.length;
  if (count === 0 || times === 1) return;
  growTo(list, count * times);

  // From the back, so that no item is overwritten before it has been read.
  let target = count * times;
  for (let index = count - 1; index >= 0; index--) {
    const item = itemAt(list, index);
    for (let copy = 0; copy < times; copy++) setItemAt(list, --target, item);
  }
}

function growTo<T>(list: GrowableSequence<T>, length: number): void {
  const filler = itemAt(list, 0);
  if (!Array.isArray(list)) {
    list.resize(length, filler);
    return;
  }
  checkLimit('', 'repeatEach', length, PLAIN_LIMIT);
  if (length <= LARGEST_FAST_ALLOCATION) list.length = length;
  while (list.length < length) list.push(filler);
}
