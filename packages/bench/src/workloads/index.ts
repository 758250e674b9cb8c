import { basename } from 'node:path';
import type { EditingTrace } from '../traces/editing-trace.js';
import { generateTeamTrace, generateTrace } from '../traces/generate.js';
import { readTrace } from '../traces/read-trace.js';
import { doubling, hostileSearch, ordinarySearch } from './algorithms.js';
import { prepend, records } from './bytes.js';
import { copyingOut, doublesMemory, typedQueue } from './doubles.js';
import { shortEdits } from './edits.js';
import { editing } from './editing.js';
import {
  emptyQueue,
  fillAndDrain,
  longestPush,
  slidingWindow,
  steadyQueue,
  unshifts,
} from './ends.js';
import { everyday } from './everyday.js';
import { JOBS } from './jobs.js';
import { editAndRead, newlines, scatteredText } from './large-text.js';
import { logReplay } from './log-replay.js';
import { messages, reusedMessages } from './messages.js';
import { READING_WORKLOADS } from './reading.js';
import { AGES, type Age } from './replaying.js';
import { dependentReads, randomReads, scatteredEdits } from './scattered.js';
import { smallLists } from './small.js';
import { SORTED_WORKLOADS, sortedInserts } from './sorted.js';
import { textEditing, textPositions } from './text.js';
import { makingSegments, summingSegments } from './views.js';
import type { Workload } from './workload.js';

const GENERATED = 'a generated session';

/** What runs when nothing is asked for: the jobs, and then what reading costs. */
export const DEFAULT_WORKLOADS: readonly Workload[] = [
  ...JOBS,
  ...READING_WORKLOADS.filter(({ name }: Workload): boolean =>
    ['get', 'brackets', 'for-of'].includes(name),
  ),
];

export const ALL_WORKLOADS: readonly Workload[] = [
  ...JOBS,
  everyday,
  steadyQueue,
  slidingWindow,
  fillAndDrain,
  unshifts,
  smallLists,
  ...READING_WORKLOADS,
  ...AGES.map((age: Age): Workload => editing(GENERATED, generateTrace, age)),
  textEditing(GENERATED, generateTrace),
  shortEdits,
  scatteredEdits,
  typedQueue,
  records,
  messages,
  reusedMessages,
  summingSegments,
  ordinarySearch,
  emptyQueue,
  editing('three generated writers who take turns', generateTeamTrace, 'new', 'team-editing'),
  textPositions(GENERATED, generateTrace),
  scatteredText,
  newlines,
  editAndRead,
  doublesMemory,
  copyingOut,
  prepend,
  makingSegments,
  doubling,
  hostileSearch,
  randomReads,
  dependentReads,
  sortedInserts,
  ...SORTED_WORKLOADS,
  longestPush,
];

/** The workloads that replay a trace. The last two are on every list, new and long-lived. */
export function workloadsForTrace(path: string): Workload[] {
  const trace = readTrace(path);
  const name = basename(path);
  if ('operations' in trace) return AGES.map((age: Age): Workload => logReplay(name, trace, age));
  const load = (): EditingTrace => trace;
  return [
    textEditing(name, load),
    textPositions(name, load),
    ...AGES.map((age: Age): Workload => editing(name, load, age)),
  ];
}
