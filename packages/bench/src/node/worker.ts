// A contestant's process on Node and Bun, where Benchmark.js does the timing.

import Benchmark from 'benchmark';
import type { Assignment, Request } from '../measuring/protocol.js';
import { Runner } from '../measuring/runner.js';
import { DEFAULT_WORKLOADS, workloadsFrom } from '../workloads/index.js';
import type { Workload } from '../workloads/workload.js';
import { collectGarbage, weigh } from './scales.js';

async function workloadOf(assignment: Assignment): Promise<Workload> {
  const isIt = ({ name }: Workload): boolean => name === assignment.workload;
  // The other workloads' peers are slow to load.
  const usual = assignment.module === undefined ? DEFAULT_WORKLOADS.find(isIt) : undefined;
  return usual ?? ((await workloadsFrom(assignment)).find(isIt) as Workload);
}

/** Benchmark.js's loop, which it calls on the benchmark, with the global object and its clock. */
type Loop = (global: object, clock: { ns: unknown }) => { elapsed: number };

let benchmark: Benchmark | undefined;

/** Benchmark.js takes longer to compile its loop than a turn lasts, so one loop is kept. */
function time(run: () => void, runs: number): number {
  // It pastes a function's source into its loop if it can. A bound function has none.
  benchmark ??= new Benchmark(run.bind(undefined), {
    minTime: 1e-9,
    maxTime: -1,
    minSamples: 1,
  }).run();
  benchmark.count = runs;
  return (benchmark.compiled as Loop).call(benchmark, globalThis, { ns: process.hrtime }).elapsed;
}

const runner = new Runner({ workloadOf, time, collectGarbage, weigh });
process.on('message', (request: Request): void => {
  void runner.answer(request).then((reply: object): unknown => process.send?.(reply));
});
