// Times each real program on its stock package, and with a list swapped into that. They run on the
// runtime that runs this.
//
//     pnpm run bench:programs [FILE.json]

import { writeFileSync } from 'node:fs';
import {
  median,
  PROGRAMS,
  runProgram,
  stockProject,
  swappedProject,
  versionOf,
} from './programs.js';

const SIZES = [10, 100, 10_000, 100_000];

/** Both sides run enough rounds to take the stock one this many ms. In fewer, one collection shows. */
const PROCESS_TIME = 1000;

/** Untimed rounds, in which the engine optimises the program. */
const WARM_UPS = 1000;

/** Processes for each side. They take turns, and each pair gives one speed. */
const TURNS = 3;

/** It shows what brackets cost. */
const WITH_BRACKETS = { ...PROGRAMS[1], reads: {}, keepsBrackets: true };

const rows = [];
for (const program of [...PROGRAMS, WITH_BRACKETS]) {
  const projects = [stockProject(program), swappedProject(program)];
  for (const size of SIZES) {
    const { milliseconds } = await runProgram(
      projects[0],
      size,
      Math.ceil(10_000 / size),
      WARM_UPS,
    );
    const rounds = Math.ceil(PROCESS_TIME / milliseconds);
    const times = [[], []];
    for (let turn = 0; turn < 2 * TURNS; turn++) {
      const result = await runProgram(projects[turn % 2], size, rounds, WARM_UPS);
      times[turn % 2].push(result.milliseconds);
    }
    const [stockMs, swappedMs] = times.map((all) => Number(median(all).toPrecision(3)));
    const { name, List, keepsBrackets } = program;
    const speeds = times[0].map((time, turn) => Number((time / times[1][turn]).toPrecision(2)));
    const range = { speed: median(speeds), low: Math.min(...speeds), high: Math.max(...speeds) };
    rows.push({
      name,
      version: versionOf(program),
      List,
      keepsBrackets,
      size,
      stockMs,
      swappedMs,
      ...range,
    });
  }
}
console.table(rows);
if (process.argv[2] !== undefined) writeFileSync(process.argv[2], JSON.stringify(rows));
