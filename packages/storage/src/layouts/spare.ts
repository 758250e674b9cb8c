// `spare` lends out the back slack, and `commit` takes in what was written there. If the slack moves
// or is overwritten in between, `commit` would take in other values. So the slot at which the lent
// slack starts is kept.

import { rangeError, type Owner } from '@growable/core';

/** Nothing was lent, or the slack has since moved or been overwritten. */
export const NO_SPARE = -1;

/** Throws unless `count` slots can be committed at `tail`. It gives what to keep once they are. */
export function spareAfterCommit(
  owner: Owner,
  spareAt: number,
  tail: number,
  count: number,
): number {
  if (count === 0) return spareAt;
  if (spareAt === tail) return tail + count;
  throw rangeError(
    owner,
    'commit',
    'the slack has moved since spare gave it out, or was never given out; call spare first',
  );
}
