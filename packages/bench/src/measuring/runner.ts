// One contestant's side of the protocol, on any runtime.

import { loadPeer } from '../workloads/contestants.js';
import { Lack, type Trial, type Workload } from '../workloads/workload.js';
import { giveExperience } from './experience.js';
import { failureOf, type Assignment, type Reply, type Request } from './protocol.js';

const THROWAWAY_SIZE = 10;

/** In seconds. A browser's clock moves in steps of up to 20 µs. */
const SHORTEST_TURN = 0.0008;

/** What differs from runtime to runtime. */
export interface Host {
  workloadOf(assignment: Assignment): Promise<Workload>;
  /** The seconds that so many runs take. */
  time(run: () => void, runs: number): number;
  collectGarbage?(): void;
  weigh?(build: () => unknown, size: number): number;
}

export class Runner {
  private readonly host: Host;
  private workload: Workload | undefined;
  private trial: Trial = { operations: 1, run: (): void => undefined };
  private runTrial: Trial['run'] = this.trial.run;
  private size: number = 0;
  private secondsPerRun: number = Infinity;
  private result: unknown;

  constructor(host: Host) {
    this.host = host;
    // The timer sets itself up on a trial that does nothing.
    host.time(this.run, 1);
  }

  async answer(request: Request): Promise<Reply> {
    try {
      if (request.action === 'prepare') return await this.prepare(request);
      if (request.action === 'check') return this.check();
      return request.action === 'time' ? this.time(request.seconds) : this.warmUp(request.seconds);
    } catch (error: unknown) {
      return error instanceof Lack ? { lack: error.message } : { error: failureOf(error) };
    }
  }

  private readonly run = (): void => {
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
    this.host.collectGarbage?.();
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
    const runs = Math.ceil(Math.max(wanted, SHORTEST_TURN) / this.secondsPerRun) || 1;
    // The last contestant's turn has emptied the processor's caches.
    if (runs > 1) this.run();
    const before = this.trial.untimed?.() ?? 0;
    const seconds = this.host.time(this.run, runs);
    const untimed = (this.trial.untimed?.() ?? 0) - before;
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

/** FNV-1a, of the data as JSON. */
function hash(data: unknown): number {
  const text = JSON.stringify([data]);
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return sum;
}
