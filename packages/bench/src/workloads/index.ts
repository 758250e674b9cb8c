import { basename } from 'node:path';
import type { EditingTrace } from '../traces/editing-trace.js';
import { generateTrace } from '../traces/generate.js';
import { readTrace } from '../traces/read-trace.js';
import { doubling, hostileSearch, ordinarySearch } from './algorithms.js';
import { prepend, records } from './bytes.js';
import { doublesMemory, typedQueue } from './doubles.js';
import { editing } from './editing.js';
import { fillAndDrain, longestPush, steadyQueue, unshifts } from './ends.js';
import { READING_WORKLOADS } from './reading.js';
import { dependentReads, randomReads, scatteredEdits, sortedInserts } from './scattered.js';
import { textEditing } from './text.js';
import { makingSegments, summingSegments } from './views.js';
import type { Workload } from './workload.js';

function replays(source: string, load: () => EditingTrace): Workload[] {
  return [editing(source, load), textEditing(source, load)];
}

/** The workloads that replay `traceFile`, or all the built-in ones if there is none. */
export function workloadsFor(traceFile: string | undefined): Workload[] {
  if (traceFile !== undefined)
    return replays(basename(traceFile), (): EditingTrace => readTrace(traceFile));
  return [
    steadyQueue,
    fillAndDrain,
    unshifts,
    ...READING_WORKLOADS,
    ...replays('a generated session', generateTrace),
    typedQueue,
    doublesMemory,
    records,
    prepend,
    makingSegments,
    summingSegments,
    doubling,
    ordinarySearch,
    hostileSearch,
    scatteredEdits,
    randomReads,
    dependentReads,
    sortedInserts,
    longestPush,
  ];
}
