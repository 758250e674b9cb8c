import { checkFunction, describe, rangeError } from '@growable/core';
import type { WritableSequence } from '@growable/storage';
import { checkWritable, itemAt, setItemAt } from './sequence.js';

/**
 * Shuffles in place, with every order equally likely, and returns `list`. O(n).
 * @throws TypeError if `list` is read-only or `random` is no function.
 * @throws RangeError if `random` gives anything but a number in `[0, 1)`, or edits the list.
 */
export function shuffle<List extends WritableSequence<unknown>>(
  list: List,
  random: () => number = Math.random,
): List {
  checkWritable('shuffle', list);
  checkFunction('', 'shuffle', random);

  // Fisher and Yates. All the draws come first, so a generator that fails changes nothing.
  const { length } = list;
  const partners = new Uint32Array(length);
  for (let index = length - 1; index > 0; index--) {
    const draw: unknown = random();
    if (!(typeof draw === 'number' && draw >= 0 && draw < 1)) {
      throw rangeError('', 'shuffle', `random gave ${describe(draw)}, which is outside [0, 1)`);
    }
    partners[index] = draw * (index + 1);
  }
  if (list.length !== length) {
    throw rangeError('', 'shuffle', 'random changed the length of the list');
  }
  // A view throws for an end that its source has lost. The first swap tries the other end.
  if (length > 0) itemAt(list, 0);

  for (let index = length - 1; index > 0; index--) {
    const item = itemAt(list, index);
    setItemAt(list, index, itemAt(list, partners[index]));
    setItemAt(list, partners[index], item);
  }
  return list;
}
