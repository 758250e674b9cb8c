// The workloads outside the default run, and those that replay a trace.

import { basename } from 'node:path';
import type { EditingTrace } from '../traces/editing-trace.js';
import { generateTrace } from '../traces/generate.js';
import { readTrace } from '../traces/read-trace.js';
import { records } from './bytes.js';
import { doublesMemory, typedQueue } from './doubles.js';
import { editing } from './editing.js';
import { shortEdits } from './edits.js';
import { emptyQueue, fillAndDrain, slidingWindow, unshifts } from './ends.js';
import { everyday } from './everyday.js';
import { scatteredText } from './large-text.js';
import { logReplay } from './log-replay.js';
import { messages } from './messages.js';
import { randomReads } from './random-reads.js';
import { summingSegments } from './reading.js';
import { AGES, type Age } from './replaying.js';
import { smallLists } from './short-lived.js';
import { SORTED_WORKLOADS } from './sorted.js';
import { textEditing, textPositions } from './text.js';
import type { Workload } from './workload.js';

/** The last two are on every list, new and long-lived. */
function replaysOf(source: string, load: () => EditingTrace): Workload[] {
  const onLists = AGES.map((age: Age): Workload => editing(source, load, age));
  return [textEditing(source, load), textPositions(source, load), ...onLists];
}

export const OTHER_WORKLOADS: readonly Workload[] = [
  everyday,
  randomReads,
  shortEdits,
  summingSegments,
  ...SORTED_WORKLOADS,
  emptyQueue,
  slidingWindow,
  fillAndDrain,
  unshifts,
  smallLists,
  typedQueue,
  doublesMemory,
  ...replaysOf('a generated session', generateTrace),
  scatteredText,
  records,
  messages,
];

export function workloadsForTrace(path: string): Workload[] {
  const [trace, name] = [readTrace(path), basename(path)];
  if ('operations' in trace) return AGES.map((age: Age): Workload => logReplay(name, trace, age));
  return replaysOf(name, (): EditingTrace => trace);
}
