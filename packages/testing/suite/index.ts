import { describeBrackets } from './brackets.js';
import { describeCallbacks } from './callbacks.js';
import { describeCommands } from './commands.js';
import { describeCosts } from './costs.js';
import { describeEdits } from './edits.js';
import { describeFailures } from './failures.js';
import { describeTraps } from './traps.js';
import { describeForeignMemory } from './foreign-memory.js';
import { describeHostManners } from './host.js';
import { describeLimit } from './limit.js';
import { describeMemory } from './memory.js';
import { describeOneBuffer } from './one-buffer.js';
import { describeReads } from './reads.js';
import { withDefaults, type SubjectOptions } from './subject.js';
import { describeTypedStorage } from './typed.js';
import { describeWrites } from './writes.js';

export { effect, reactive } from '@vue/reactivity';
export { detach } from './foreign-memory.js';
export { isCollected } from './garbage.js';
export { withLimit } from './limit.js';
export { attempt, range, same, seededRandom } from './oracle.js';
export { runInChild } from './child.js';
export { bufferLayouts } from './subject.js';
export { TYPED_KINDS } from '../model/index.js';
export { MAIN_KINDS, otherKinds, typedSubject } from './typed.js';
export { callsOf, countWork, countWrites, storageMethodsOf } from './work.js';

/** The conformance suite: everything that the subject's tier promises, with Array as the oracle. */
export function describeConformance(options: SubjectOptions) {
  const subject = withDefaults(options);
  describe(`${subject.name} conforms`, () => {
    describeReads(subject);
    describeHostManners(subject);
    describeBrackets(subject);
    if (subject.tier === 'readonly') return;
    describeWrites(subject);
    if (subject.tier === 'fixed') return;
    describeEdits(subject);
    describeCommands(subject);
    describeCallbacks(subject);
    describeFailures(subject);
    describeTraps(subject);
    describeLimit(subject);
    if (subject.managesStorage && !subject.tinyChunks) describeCosts(subject);
    if (subject.managesStorage && !subject.chunkSize) describeOneBuffer(subject);
    describeMemory(subject);
    if (!subject.typed) return;
    describeTypedStorage(subject);
    describeForeignMemory(subject);
  });
}
