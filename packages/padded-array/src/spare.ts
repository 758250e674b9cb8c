// `spare` lends out the back slack, and `commit` takes in what was written there. If the slack moves
// or is overwritten in between, `commit` would take in other values. So the slot at which the lent
// slack starts is kept, or one of these two marks.

import { rangeError, type Owner } from '@growable/core';

/** Nothing was ever lent. The slack of a wrapped array can be written to with no `spare`. */
export const NO_SPARE = -1;
const LOST_SPARE = -2;

/** What to keep once the slack has moved, or has been overwritten. */
export function withoutSpare(spareAt: number): number {
  return spareAt === NO_SPARE ? NO_SPARE : LOST_SPARE;
}

/** Throws unless `count` slots can be committed at `tail`. It gives what to keep once they are. */
export function spareAfterCommit(
  owner: Owner,
  spareAt: number,
  tail: number,
  count: number,
): number {
  if (spareAt === NO_SPARE || count === 0) return spareAt;
  if (spareAt === tail) return tail + count;
  throw rangeError(
    owner,
    'commit',
    'the slack has moved since spare gave it out; call spare again',
  );
}
