// A contestant's worker in a browser.

import { workloadsOfModule } from '../loading/user-jobs.js';
import type { Assignment, Reply, Request } from '../measuring/protocol.js';
import { Runner, type Turn } from '../measuring/runner.js';
import { JOBS } from '../workloads/jobs.js';
import type { Workload } from '../workloads/workload.js';

declare const self: { onmessage(event: { data: Request }): void; postMessage(reply: Reply): void };

async function workloadOf({ module, workload }: Assignment): Promise<Workload> {
  const all = module === undefined ? JOBS : await workloadsOfModule(module);
  return all.find(({ name }: Workload): boolean => name === workload) as Workload;
}

function time(run: () => void, runs: number): Turn {
  // The last contestant's turn has emptied the processor's caches.
  if (runs > 1) run();
  const began = performance.now();
  for (let done = 0; done < runs; done++) run();
  return { runs, seconds: (performance.now() - began) / 1000 };
}

/** A page cannot ask for a collection, so it brings several about with 128 MB of garbage. */
function collectGarbage(): void {
  const kept: unknown[] = [];
  for (let step = 0; step < 2 ** 15; step++) kept[step & 1] = new Array<number>(1000).fill(step);
}

const runner = new Runner({ workloadOf, time, collectGarbage });
self.onmessage = ({ data }: { data: Request }): void => {
  void runner.answer(data).then(self.postMessage.bind(self));
};
