// One contestant on one workload. It sets up, then times a round each time that it is asked to.

import { createHash } from 'node:crypto';
import { giveExperience } from './measuring/experience.js';
import type { Assignment, Failure, Ready, Request, Round, Weight } from './measuring/protocol.js';
import { collectGarbage, weigh } from './measuring/scales.js';
import { repeat, Timer } from './measuring/timer.js';
import { ALL_WORKLOADS, workloadsForTrace } from './workloads/index.js';
import type { Trial, Workload } from './workloads/workload.js';

const THROWAWAY_SIZE = 10;

const { workload, contestant, traceFile } = JSON.parse(process.argv[2]) as Assignment;
let size: number;
let trial: Trial;
let runTrial: Trial['run'];
let timer: Timer;
let result: unknown;

function prepare(call: string | undefined): Trial {
  const workloads = traceFile === undefined ? ALL_WORKLOADS : workloadsForTrace(traceFile);
  const found = workloads.find(({ name }: Workload): boolean => name === workload) as Workload;
  const setUp = found.contestants[contestant];
  // V8 takes the variables of a function that was made only once for constants. That flatters the
  // first size by up to a quarter, so a trial of the same code is made first and thrown away.
  if (found.sizes.length > 0) setUp(Math.min(size, THROWAWAY_SIZE), call);
  return setUp(size, call);
}

/**
 * No engine inlines through a `Proxy`. Without one, V8 inlines only the shorter contestants into the
 * timer, where their variables become constants, and Bun spends its five levels of inlining on the
 * timer's calls. Either changes a time by a third or more.
 */
function keptApart(work: Trial['run']): Trial['run'] {
  return new Proxy(work, {});
}

function run(): void {
  result = runTrial();
}

function hash(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex');
}

function report(seconds: number[]): Round {
  const digest = hash(trial.read === undefined ? result : trial.read(result));
  if (trial.expected !== undefined && digest !== hash(trial.expected)) {
    throw new Error('its result is not the one expected');
  }
  return {
    digest,
    samples: seconds.map((time: number): number => (time * 1e9) / trial.operations),
  };
}

function answer(request: Request): Ready | Round | Weight {
  if (request.action === 'prepare') {
    ({ size } = request);
    trial = prepare(request.call);
    runTrial = keptApart(trial.run);
    timer = new Timer(run);
    // Storing a young object costs more than storing an old one. So all start with old ones.
    collectGarbage();
    return { operations: trial.operations };
  }
  if (request.action === 'weigh') return { bytesPerItem: trial.build && weigh(trial.build, size) };
  if (request.action === 'time' && trial.ownTime === undefined) {
    return report(timer.sample(request.seconds));
  }
  repeat(run, request.seconds);
  return report(trial.ownTime === undefined ? [] : [trial.ownTime()]);
}

giveExperience(contestant);
process.on('message', (request: Request): void => {
  let message: Ready | Round | Weight | Failure;
  try {
    message = answer(request);
  } catch (error: unknown) {
    message = { error: (error as Error).message };
  }
  process.send?.(message);
});
