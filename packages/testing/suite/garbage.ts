import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** For each WeakRef, whether a full collection frees its target. */
export async function isCollected(refs) {
  // A WeakRef keeps its target until the task ends, and so may a compiler job that is under way.
  for (const pause of [0, 20, 50]) {
    await setTimeout(pause);
    collectGarbage();
    if (refs.every((ref) => ref.deref() === undefined)) break;
  }
  return refs.map((ref) => ref.deref() === undefined);
}
