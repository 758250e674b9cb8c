// Runs mixed operations on every list, window and buffer against its model, for a long time.
//
//     pnpm run soak [operations] [seed]

import { inspect } from 'node:util';
import * as growable from 'growable';
import { findFault, generateSteps, shrink, subjectsOf } from '../packages/testing/model/index.js';

const STEPS_PER_EPISODE = 5000;

const [total = 100_000_000, firstSeed = Date.now() % 2 ** 30] = process.argv.slice(2).map(Number);
if (!Number.isInteger(total) || total < 1 || !Number.isInteger(firstSeed) || firstSeed < 0) {
  console.error('usage: pnpm run soak [operations] [seed], both whole numbers');
  process.exit(2);
}

console.log(`${total} operations from seed ${firstSeed}`);
const subjects = subjectsOf(growable);
const episodes = Math.ceil(total / STEPS_PER_EPISODE);
for (let seed = firstSeed; seed < firstSeed + episodes; seed++) {
  const subject = subjects[seed % subjects.length];
  const steps = generateSteps(seed, STEPS_PER_EPISODE);
  if (findFault(subject, steps) === undefined) continue;

  console.error(
    `${subject.name} failed. Repeat it with: pnpm run soak ${STEPS_PER_EPISODE} ${seed}`,
  );
  const print = (name, args) =>
    console.error(`${name}(${args.map((arg) => inspect(arg)).join(', ')});`);
  console.error(findFault(subject, shrink(subject, steps), print));
  process.exit(1);
}
console.log(`${episodes * STEPS_PER_EPISODE} operations agreed with their models`);
