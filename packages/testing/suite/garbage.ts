import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** For each WeakRef, whether a full collection frees its target. It waits for `expected` of them. */
export async function isCollected(refs, expected = refs.length) {
  let collected;
  // A WeakRef keeps its target until the task ends. So may a compiler job that is under way, and on a
  // busy machine that can take long.
  for (const pause of [0, 20, 100, 500, 3000]) {
    await setTimeout(pause);
    collectGarbage();
    collected = refs.map((ref) => ref.deref() === undefined);
    if (collected.filter(Boolean).length >= expected) break;
  }
  return collected;
}
