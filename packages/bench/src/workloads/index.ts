import { workloadsOfModule } from '../loading/user-jobs.js';
import type { Source } from '../measuring/protocol.js';
import { JOBS } from './jobs.js';
import { READING_WORKLOADS } from './reading.js';
import { shortLived } from './short-lived.js';
import type { Workload } from './workload.js';

/** What runs when nothing is asked for: the jobs, and then what a short-lived list and reading cost. */
export const DEFAULT_WORKLOADS: readonly Workload[] = [
  ...JOBS,
  shortLived,
  ...READING_WORKLOADS.filter(({ name }: Workload): boolean => name !== 'item'),
];

export async function workloadsFrom({ module, traceFile }: Source): Promise<readonly Workload[]> {
  if (module !== undefined) return workloadsOfModule(module);
  const { OTHER_WORKLOADS, workloadsForTrace } = await import('./others.js');
  if (traceFile !== undefined) return workloadsForTrace(traceFile);
  return [...JOBS, shortLived, ...READING_WORKLOADS, ...OTHER_WORKLOADS];
}
