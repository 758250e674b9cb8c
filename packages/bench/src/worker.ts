// One contestant on one workload. It sets up, then times a round each time that it is asked to.

import { createHash } from 'node:crypto';
import type { Assignment, Failure, Ready, Request, Round, Weight } from './measuring/protocol.js';
import { weigh } from './measuring/scales.js';
import { repeat, sample } from './measuring/timer.js';
import { useEveryList } from './measuring/use-every-list.js';
import { isOurs } from './workloads/contestants.js';
import { ALL_WORKLOADS, workloadsForTrace } from './workloads/index.js';
import type { Trial, Workload } from './workloads/workload.js';

let result: unknown;

function prepare({ workload, contestant, size, traceFile }: Assignment): Trial {
  if (isOurs(contestant)) useEveryList();
  const workloads = traceFile === undefined ? ALL_WORKLOADS : workloadsForTrace(traceFile);
  const found = workloads.find(({ name }: Workload): boolean => name === workload) as Workload;
  return found.contestants[contestant](size);
}

function hash(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex');
}

function report(trial: Trial, seconds: number[]): Round {
  const digest = hash(trial.read === undefined ? result : trial.read(result));
  if (trial.expected !== undefined && digest !== hash(trial.expected)) {
    throw new Error('its result is not the one expected');
  }
  return {
    digest,
    samples: seconds.map((time: number): number => (time * 1e9) / trial.operations),
  };
}

function reply(answer: () => Ready | Round | Weight): void {
  let message: Ready | Round | Weight | Failure;
  try {
    message = answer();
  } catch (error: unknown) {
    message = { error: (error as Error).message };
  }
  process.send?.(message);
}

reply((): Ready => {
  const assignment = JSON.parse(process.argv[2]) as Assignment;
  const trial = prepare(assignment);
  const run = (): void => {
    result = trial.run();
  };
  process.on('message', ({ action, seconds }: Request): void => {
    reply((): Round | Weight => {
      if (action === 'weigh') {
        return { bytesPerItem: trial.build && weigh(trial.build, assignment.size) };
      }
      if (action === 'time' && trial.ownTime === undefined) {
        return report(trial, sample(run, seconds));
      }
      repeat(run, seconds);
      return report(trial, trial.ownTime === undefined ? [] : [trial.ownTime()]);
    });
  });
  return { operations: trial.operations };
});
