// A contestant's worker in a browser.

import { workloadsOfModule } from '../loading/user-jobs.js';
import type { Assignment, Reply, Request } from '../measuring/protocol.js';
import { Runner } from '../measuring/runner.js';
import { JOBS } from '../workloads/jobs.js';
import type { Workload } from '../workloads/workload.js';

declare const self: { onmessage(event: { data: Request }): void; postMessage(reply: Reply): void };

async function workloadOf({ module, workload }: Assignment): Promise<Workload> {
  const all = module === undefined ? JOBS : await workloadsOfModule(module);
  return all.find(({ name }: Workload): boolean => name === workload) as Workload;
}

function time(run: () => void, runs: number): number {
  const began = performance.now();
  for (let done = 0; done < runs; done++) run();
  return (performance.now() - began) / 1000;
}

const runner = new Runner({ workloadOf, time });
self.onmessage = ({ data }: { data: Request }): void => {
  void runner.answer(data).then(self.postMessage.bind(self));
};
