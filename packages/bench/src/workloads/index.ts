import { basename } from 'node:path';
import { generateTrace } from '../traces/generate.js';
import { readTrace } from '../traces/read-trace.js';
import type { EditingTrace } from '../traces/editing-trace.js';
import { editing } from './editing.js';
import { fillAndDrain, steadyQueue, unshifts } from './ends.js';
import { READING_WORKLOADS } from './reading.js';
import type { Workload } from './workload.js';

/** The workloads that replay `traceFile`, or all the built-in ones if there is none. */
export function workloadsFor(traceFile: string | undefined): Workload[] {
  if (traceFile !== undefined) {
    return [editing(basename(traceFile), (): EditingTrace => readTrace(traceFile))];
  }
  return [
    steadyQueue,
    fillAndDrain,
    unshifts,
    ...READING_WORKLOADS,
    editing('a generated session', generateTrace),
  ];
}
