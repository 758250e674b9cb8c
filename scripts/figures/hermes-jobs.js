// The benchmark's jobs, as a program for Hermes, which has no processes and a clock of 1 ms.

/* global print */

import { JOBS } from '../../packages/bench/dist/esm/workloads/jobs.js';
import { LISTS } from '../../packages/bench/dist/esm/workloads/ours.js';

const ROUNDS = 5;
const MILLISECONDS_PER_ROUND = 30;

/** In nanoseconds an operation. */
function time({ run, operations }) {
  const began = Date.now();
  let runs = 0;
  do {
    run();
    runs++;
  } while (Date.now() - began < MILLISECONDS_PER_ROUND);
  return (1e6 * (Date.now() - began)) / (runs * operations);
}

for (const job of JOBS) {
  for (const size of job.sizes) {
    const entries = ['Array', ...Object.keys(LISTS)].map((contestant) => ({
      contestant,
      trial: job.contestants[contestant](size),
      samples: [],
    }));
    if (new Set(entries.map(({ trial }) => trial.read())).size > 1) {
      throw new Error(`the contestants disagree on ${job.name}`);
    }
    for (let round = 0; round < ROUNDS; round++) {
      for (const { trial, samples } of entries) samples.push(time(trial));
    }
    const timings = entries.map(({ contestant, samples }) => ({ contestant, samples }));
    print(JSON.stringify({ workload: job.name, size, timings }));
  }
}
