// One contestant's side of the protocol, on any runtime.

import { workloadsOfModule } from '../loading/user-jobs.js';
import { loadPeer } from '../workloads/contestants.js';
import { Lack, type Trial, type Workload } from '../workloads/workload.js';
import { giveExperience } from './experience.js';
import { failureOf, type Assignment, type Reply, type Request } from './protocol.js';

const nothing = (): Reply => ({});

const THROWAWAY_SIZE = 10;

/** In seconds. A browser's clock moves in steps of up to 20 µs. */
const SHORTEST_TURN = 0.0008;

export interface Turn {
  readonly runs: number;
  readonly seconds: number;
}

/** What differs from runtime to runtime. */
export interface Host {
  workloadOf(assignment: Assignment): Promise<Workload>;
  /** Times at least so many runs, which should take at least so long. Untimed ones may come first. */
  time(run: () => void, runs: number, seconds: number): Turn;
  collectGarbage(): void;
  weigh?(build: () => unknown, size: number): number;
}

export class Runner {
  private readonly host: Host;
  private workload: Workload | undefined;
  private trial: Trial = { operations: 1, run: nothing };
  private runTrial: Trial['run'] = this.trial.run;
  /** What `untimed` gave before each run of this turn. */
  private marks: number[] = [];
  private size: number = 0;
  private secondsPerRun: number = Infinity;
  private result: unknown;

  constructor(host: Host) {
    this.host = host;
  }

  async answer(request: Request): Promise<Reply> {
    try {
      if (request.action === 'load') return await workloadsOfModule(request.module).then(nothing);
      if (request.action === 'prepare') return await this.prepare(request);
      if (request.action === 'check') return this.check();
      return request.action === 'time' ? this.time(request.seconds) : this.warmUp(request.seconds);
    } catch (error: unknown) {
      return error instanceof Lack ? { lack: error.message } : { error: failureOf(error) };
    }
  }

  private readonly run = (): void => {
    if (this.trial.untimed) this.marks.push(this.trial.untimed());
    this.result = this.runTrial();
  };

  private async prepare(request: Request & { action: 'prepare' }): Promise<Reply> {
    const { contestant, size, call } = request;
    if (this.workload === undefined) {
      await loadPeer(contestant);
      giveExperience(contestant);
      this.workload = await this.host.workloadOf(request);
      // V8 takes the variables of a function that was made only once for constants. That flatters the
      // first size by up to a quarter, so a trial is made first and thrown away. A job does so itself.
      const { sizes, job, contestants } = this.workload;
      if (sizes.length > 0 && !job) contestants[contestant](Math.min(size, THROWAWAY_SIZE), call);
    }
    this.size = size;
    this.trial = this.workload.contestants[contestant](size, call);
    // No engine inlines through a `Proxy`. Without one, V8 inlines only the shorter contestants into the
    // timer, and Bun spends its five levels of inlining on the timer. Either changes a time by a third.
    this.runTrial = new Proxy(this.trial.run, {});
    // The container starts long-lived, as most do.
    this.host.collectGarbage();
    return { operations: this.trial.operations };
  }

  private warmUp(seconds: number): Reply {
    const deadline = performance.now() + seconds * 1000;
    let now = performance.now();
    for (let began = now; now < deadline; began = now) {
      this.run();
      now = performance.now();
      this.secondsPerRun = Math.max(now - began, 0.001) / 1000;
    }
    return {};
  }

  private time(wanted: number): Reply {
    const length = Math.max(wanted, SHORTEST_TURN);
    this.marks = [];
    const expected = Math.ceil(length / this.secondsPerRun) || 1;
    const { runs, seconds } = this.host.time(this.run, expected, length / 2);
    const untimed = (this.trial.untimed?.() ?? 0) - (this.marks.at(-runs) ?? 0);
    this.secondsPerRun = Math.max(seconds, SHORTEST_TURN / 10) / runs;
    return {
      nanoseconds: Math.max(seconds * 1e9 - untimed * 1e6, 1) / (runs * this.trial.operations),
    };
  }

  private check(): Reply {
    const { trial, result } = this;
    const digest = hash(trial.read === undefined ? result : trial.read(result));
    if (trial.expected !== undefined && digest !== hash(trial.expected)) {
      throw new Error('its result is not the one expected');
    }
    return { digest, bytesPerItem: trial.build && this.host.weigh?.(trial.build, this.size) };
  }
}

/** FNV-1a, of the data as JSON. A user's items may hold a BigInt, or link to each other. */
function hash(data: unknown): number {
  const seen = new Set<unknown>();
  const text = JSON.stringify([data], (_key: string, value: unknown): unknown => {
    if (typeof value !== 'object') return typeof value === 'bigint' ? String(value) : value;
    return seen.size < seen.add(value).size || Array.isArray(value) ? value : null;
  });
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return sum;
}
