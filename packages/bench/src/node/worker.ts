// A contestant's process on Node and Bun, where Benchmark.js does the timing.

import Benchmark from 'benchmark';
import type { Assignment, Request } from '../measuring/protocol.js';
import { Runner, type Turn } from '../measuring/runner.js';
import { DEFAULT_WORKLOADS, workloadsFrom } from '../workloads/index.js';
import type { Workload } from '../workloads/workload.js';
import { collectGarbage, weigh } from './scales.js';

async function workloadOf(assignment: Assignment): Promise<Workload> {
  const isIt = ({ name }: Workload): boolean => name === assignment.workload;
  // The other workloads' peers are slow to load.
  const usual = assignment.module === undefined ? DEFAULT_WORKLOADS.find(isIt) : undefined;
  return usual ?? ((await workloadsFrom(assignment)).find(isIt) as Workload);
}

/** One sample. Benchmark.js makes more runs if these turn out to take less than `minTime` seconds. */
function time(run: () => void, initCount: number, minTime: number): Turn {
  // It pastes a function's source into its loop if it can. A bound function has none.
  const options = { initCount, minTime, maxTime: 0, minSamples: 1 };
  const { error, count, stats } = new Benchmark(run.bind(undefined), options).run();
  if (stats.sample.length === 0) throw error;
  return { runs: count, seconds: count * stats.sample[stats.sample.length - 1] };
}

// Benchmark.js chooses its clock now, while the other contestants are starting too.
time(Date.now, 1, 1e-9);

const runner = new Runner({ workloadOf, time, collectGarbage, weigh });
process.on('message', (request: Request): void => {
  void runner.answer(request).then((reply: object): unknown => process.send?.(reply));
});
