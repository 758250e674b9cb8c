import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** For each WeakRef, whether a full collection frees its target. */
export async function isCollected(refs) {
  // A WeakRef keeps its target until the current task ends.
  await setTimeout(0);
  collectGarbage();
  return refs.map((ref) => ref.deref() === undefined);
}
