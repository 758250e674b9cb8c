import { setTimeout } from 'node:timers/promises';
import { UserError } from '@growable/report';
import type { Heat } from '../plan.js';
import { ContestantProcess } from './contestant-process.js';
import type { Ready, Round, Weight } from './protocol.js';
import { estimate, type Estimate } from './statistics.js';

/** A busy spell of the machine can last a second, so many short rounds are better than a few long ones. */
const ROUNDS = 15;

/** A slow contestant stops after three rounds, if they took this many times too long. */
const ENOUGH = 5;

/** A workload of dozens of calls gives each this share of the usual time. */
const SHARE_PER_CALL = 0.25;

interface Settings {
  readonly traceFile: string | undefined;
  /** About how long each contestant warms up for, and is then timed for. */
  readonly seconds: number;
  /** A contestant that takes more seconds than this for one run is cut off. */
  readonly timeLimit: number;
}

/** Nanoseconds an operation. For a contestant that was cut off, the mean is a lower bound. */
export interface Timing extends Estimate, Weight {
  readonly contestant: string;
  readonly cutOff: boolean;
}

interface Entry {
  readonly contestant: string;
  readonly worker: ContestantProcess;
  readonly samples: number[];
  spentMs: number;
  weight?: Weight;
}

/** The timings of one call of a workload that has many, or else of its whole heat. */
export interface Measurement {
  readonly call: string | undefined;
  readonly timings: Timing[];
}

/**
 * Measures the heats of one workload, and gives each as it ends. A contestant keeps its process from
 * size to size and from call to call, unless it is cut off.
 */
export async function* measure(
  heats: readonly Heat[],
  settings: Settings,
): AsyncGenerator<[Heat, Measurement[]]> {
  const [{ workload }] = heats;
  const { traceFile } = settings;
  const seconds = settings.seconds * (workload.calls === undefined ? 1 : SHARE_PER_CALL);
  const workers = new Map<string, ContestantProcess>();
  const enter = (contestant: string): Entry => {
    let worker = workers.get(contestant);
    if (worker === undefined || worker.isStopped) {
      worker = new ContestantProcess({ workload: workload.name, contestant, traceFile });
      workers.set(contestant, worker);
    }
    return { contestant, worker, samples: [], spentMs: 0 };
  };
  try {
    for (const heat of heats) {
      const measurements: Measurement[] = [];
      for (const call of workload.calls ?? [undefined]) {
        const entries = heat.contestants.map(enter);
        measurements.push({
          call,
          timings: await race(heat, call, entries, { ...settings, seconds }),
        });
      }
      yield [heat, measurements];
    }
  } finally {
    for (const worker of workers.values()) worker.stop();
  }
}

/**
 * Times every contestant. They take turns, round by round and in alternating order, so that a
 * slow moment on the machine falls on all of them. Every result is checked against the first.
 */
async function race(
  { workload, size = 0 }: Heat,
  call: string | undefined,
  entries: Entry[],
  { seconds, timeLimit }: Settings,
): Promise<Timing[]> {
  const [{ operations }] = await Promise.all(
    entries.map(({ worker }: Entry): Promise<Ready> =>
      worker.ask({ action: 'prepare', size, call }),
    ),
  );
  const finishers: Entry[] = [];
  for (const entry of entries) {
    if (await warmsUpInTime(entry.worker, seconds, timeLimit)) finishers.push(entry);
    else entry.worker.stop();
  }
  await timeRounds(call ?? workload.name, finishers, seconds);
  await Promise.all(
    finishers.map(async (entry: Entry): Promise<void> => {
      entry.weight = await entry.worker.ask<Weight>({ action: 'weigh' });
    }),
  );
  return entries.map(({ contestant, samples, weight }: Entry): Timing =>
    samples.length > 0
      ? { contestant, cutOff: false, ...estimate(samples), ...weight }
      : { contestant, cutOff: true, mean: (timeLimit * 1e9) / operations, margin: 0, best: 0 },
  );
}

async function warmsUpInTime(
  worker: ContestantProcess,
  seconds: number,
  timeLimit: number,
): Promise<boolean> {
  const outcome = await Promise.race([
    worker.ask({ action: 'warm up', seconds }),
    setTimeout((seconds + timeLimit) * 1000, 'late', { ref: false }),
  ]);
  return outcome !== 'late';
}

async function timeRounds(name: string, entries: Entry[], seconds: number): Promise<void> {
  let reference: Round | undefined;
  for (let round = 0; round < ROUNDS; round++) {
    for (const entry of round % 2 === 0 ? entries : entries.toReversed()) {
      if (round >= 3 && entry.spentMs > ENOUGH * seconds * 1000) continue;
      const began = performance.now();
      const result = await entry.worker.ask<Round>({ action: 'time', seconds: seconds / ROUNDS });
      entry.spentMs += performance.now() - began;
      for (const sample of result.samples) entry.samples.push(sample);
      reference ??= result;
      if (result.digest !== reference.digest) {
        throw new UserError(`${entry.contestant} and ${entries[0].contestant} disagree on ${name}`);
      }
    }
  }
}
