// One heat's contestants and their times so far. Each pass adds the times of fresh processes.

import { UserError } from '@growable/report';
import type { Reply, Request } from './protocol.js';
import { bestPeer, type Entrant, type Heat, type Result, type Timing } from './results.js';
import { timingsOf, type Entry } from './timings.js';

const TURNS_PER_PASS = 3;

/** A range is clear if its top is at most this many times its bottom. */
const CLEAR = 1.3;

/** A slow contestant takes no more turns once it has had this many times its share. */
const ENOUGH = 5;

/** Setting up may take this many times the limit of a run. For a job, that is for each million items. */
export const SETUP_LIMITS = { job: 10, other: 100 };

/** Gives no reply if the contestant took more than `seconds`, and was stopped. */
export type Ask = (
  contestant: string,
  request: Request,
  seconds: number,
) => Promise<Reply | undefined>;

export class Race {
  readonly heat: Heat;
  private readonly timeLimit: number;
  private entries: Entry[];
  private readonly leftOut: Result['leftOut'][number][] = [];

  constructor(heat: Heat, timeLimit: number) {
    this.heat = heat;
    this.timeLimit = timeLimit;
    this.entries = heat.entrants.map((entrant: Entrant): Entry => ({
      ...entrant,
      samples: [],
      operations: 1,
    }));
  }

  /** Those whose figure is still unclear, with those that they are compared with. */
  get unclear(): string[] {
    const { timings } = this.result;
    const names = timings
      .filter(({ low, high }: Timing): boolean => high > CLEAR * low)
      .map(({ contestant }: Timing): string => contestant);
    return names.length === 0
      ? []
      : [timings[0].contestant, bestPeer(timings)?.contestant ?? '', ...names];
  }

  /** Each contestant warms up for about `seconds`, and is timed for as long. With no `names`, all run. */
  async run(pass: number, seconds: number, ask: Ask, names?: readonly string[]): Promise<void> {
    const { workload, size = 0, call, job } = this.heat;
    const limit =
      this.timeLimit * (job ? SETUP_LIMITS.job * Math.ceil(size / 1e6) : SETUP_LIMITS.other);
    const running = (): Entry[] =>
      this.entries.filter(
        ({ contestant, bound }: Entry): boolean => !bound && (names?.includes(contestant) ?? true),
      );
    const askAll = async (
      requestFor: (contestant: string) => Request,
    ): Promise<[Entry[], Reply[]]> => {
      const asked = running();
      const replies = await Promise.all(
        asked.map(({ contestant }: Entry): ReturnType<Ask> =>
          ask(contestant, requestFor(contestant), limit),
        ),
      );
      const late = { error: `it gave no answer in ${limit} s; if it does end, raise --time-limit` };
      // In order, so that a job's own error is blamed on the baseline.
      return [
        asked,
        asked.map((entry: Entry, at: number): Reply => this.receive(entry, replies[at] ?? late)),
      ];
    };

    await askAll((contestant: string): Request => ({
      action: 'prepare',
      workload,
      contestant,
      size,
      call,
    }));
    for (const entry of running()) {
      this.receive(
        entry,
        await ask(entry.contestant, { action: 'warm up', seconds }, seconds + this.timeLimit),
      );
    }
    const turnRequest = { action: 'time', seconds: seconds / TURNS_PER_PASS } as const;
    for (let turn = 0; turn < TURNS_PER_PASS; turn++) {
      for (const entry of turn % 2 === 0 ? running() : running().reverse()) {
        if (hasHadEnough(entry, pass, seconds)) continue;
        const { nanoseconds } = this.receive(
          entry,
          await ask(entry.contestant, turnRequest, limit + seconds),
        );
        if (nanoseconds !== undefined) (entry.samples[pass] ??= []).push(nanoseconds);
      }
    }
    if (pass === 0) this.compare(...(await askAll((): Request => ({ action: 'check' }))));
  }

  get result(): Result {
    const { workload, title, operation, size, call, job } = this.heat;
    const timings = timingsOf(this.entries);
    return { workload, title, operation, size, call, job, timings, leftOut: this.leftOut };
  }

  private receive(entry: Entry, reply: Reply | undefined): Reply {
    entry.operations = reply?.operations ?? entry.operations;
    entry.bytesPerItem ??= reply?.bytesPerItem;
    if (reply === undefined) entry.bound = (this.timeLimit * 1e9) / entry.operations;
    else if (reply.lack !== undefined) this.leaveOut(entry, reply.lack);
    else if (reply.error !== undefined) this.fail(entry, reply.error);
    return reply ?? {};
  }

  /** `Array` is right. If it did not finish, the commonest result is. */
  private compare(entries: Entry[], replies: Reply[]): void {
    const votes = ({ digest }: Reply): number =>
      digest === undefined
        ? 0
        : replies.filter((other: Reply): boolean => other.digest === digest).length;
    const hasArray = entries.at(0)?.contestant === 'Array';
    const right = hasArray
      ? replies[0]
      : replies.toSorted((a: Reply, b: Reply): number => votes(b) - votes(a))[0];
    for (const [index, { digest }] of replies.entries()) {
      if (digest === undefined || digest === right.digest) continue;
      this.fail(
        entries[index],
        `its items differ from ${hasArray ? "Array's" : "the others'"} after the same steps`,
      );
    }
  }

  /** Neither a peer's own bug ends the run, nor a user's job that asks too much of `MiniDeque`. */
  private fail(entry: Entry, error: string): void {
    const [{ role, contestant }, { workload, job }] = [entry, this.heat];
    if (role === 'peer' ? contestant === 'Array' : contestant !== 'MiniDeque' || !job || job.list) {
      throw new UserError(`${contestant} failed on ${workload}: ${error}`);
    }
    this.leaveOut(entry, error.split('\n')[0]);
  }

  private leaveOut(entry: Entry, reason: string): void {
    this.entries = this.entries.filter((other: Entry): boolean => other !== entry);
    this.leftOut.push({ contestant: entry.contestant, reason });
  }
}

function hasHadEnough({ samples, operations }: Entry, pass: number, seconds: number): boolean {
  const times = samples[pass] ?? [];
  const spent =
    (operations * times.reduce((sum: number, time: number): number => sum + time, 0)) / 1e9;
  return spent > ENOUGH * Math.max(seconds, 0.01);
}
