// Loaded by `--require` into every Node process and worker thread of the command that `find` runs.
//
// It listens for no signal, since that would change what one does. It saves as it goes instead, so
// a process that is killed loses only its last moments.

import { renameSync, writeFileSync } from 'node:fs';
import type { Session } from 'node:inspector';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers';
import { types } from 'node:util';
import { isMainThread, threadId } from 'node:worker_threads';
import { optionsInEnvFiles, requiring } from '../node-options.js';
import { FOLDER_VARIABLE, type Log, type Method, type Script } from '../protocol.js';
import { followChildren } from './children.js';
import { watchContexts } from './contexts.js';
import { Profiler } from './profiler.js';
import { Sampler } from './sampler.js';
import { wrapMethods, type Hooks, type Wrapper } from './wrappers.js';

const SAVE_EVERY_MILLISECONDS = 100;

/** A slice of the profile runs this many times as long as it took to end the one before. */
const SLICE_PER_PAUSE = 50;
const LEAST_SLICE_MILLISECONDS = 250;

// Taken now, before a test can fake them.
const [write, rename, later, stringify] = [writeFileSync, renameSync, setTimeout, JSON.stringify];
const now = performance.now.bind(performance);
const cpuUsage = process.cpuUsage.bind(process);

class Watcher {
  private readonly stem: string;
  private readonly sampler: Sampler = new Sampler();
  private readonly lostOptions: boolean =
    process.env.NODE_OPTIONS === requiring(__filename) && !!optionsInEnvFiles(process.execArgv);
  private profiler: Profiler | undefined;
  private workersStarted: number = 0;
  private scriptsSaved: number = 0;
  private cpuMilliseconds: number = 0;
  private dueSave: NodeJS.Timeout | undefined;
  private savedAt: number = -Infinity;

  constructor(folder: string) {
    this.stem = join(folder, `${process.pid}-${threadId}-${Date.now()}`);
  }

  start(): void {
    const { apply, defineProperty, getPrototypeOf } = Reflect;
    const hooks: Hooks = {
      isArray: Array.isArray,
      isProxy: types.isProxy,
      reflect: { apply, defineProperty, getPrototypeOf },
      now,
      count: this.sampler.count.bind(this.sampler),
      addTime: this.addTime.bind(this),
    };
    wrapMethods(hooks);
    watchContexts(hooks);
    followChildren();
    syncBuiltinESMExports();
    process.on('worker', (): number => this.workersStarted++);
    process.on('exit', (): void => {
      this.endSlice();
      ignoringErrors((): void => {
        this.saveScripts(this.profiler?.undecidedScripts() ?? []);
      });
    });
    this.save();
    ignoringErrors((): void => {
      // A Node that was built with no inspector throws here.
      const inspector = createRequire(__filename)('node:inspector') as { Session: typeof Session };
      this.profiler = new Profiler(new inspector.Session());
    });
    this.startSlice(now());
  }

  private addTime(method: Method, length: number, began: number, wrapper: Wrapper): void {
    const ended = now();
    ignoringErrors((): void => {
      if (!this.sampler.addTime(method, length, ended - began, wrapper)) return;
      if (ended - this.savedAt >= SAVE_EVERY_MILLISECONDS) this.save();
      // The calls since then are saved once the thread is free.
      this.dueSave ??= later((): void => {
        this.dueSave = undefined;
        this.save();
      }, SAVE_EVERY_MILLISECONDS).unref();
    });
  }

  private startSlice(pausedAt: number): void {
    this.profiler?.start();
    const next = (): void => {
      const began = now();
      this.endSlice();
      this.startSlice(began);
    };
    later(next, Math.max(LEAST_SLICE_MILLISECONDS, SLICE_PER_PAUSE * (now() - pausedAt))).unref();
  }

  private endSlice(): void {
    ignoringErrors((): void => {
      if (this.profiler === undefined) return;
      this.saveScripts(this.profiler.stop(this.sampler.snapshot()));
      const { user, system } = cpuUsage();
      this.cpuMilliseconds = (user + system) / 1000;
    });
    this.save();
  }

  private save(): void {
    this.savedAt = now();
    this.saveAs('.log', {
      isMainThread,
      workersStarted: this.workersStarted,
      lostOptions: this.lostOptions,
      cpuMilliseconds: this.cpuMilliseconds,
      sites: this.sampler.snapshot(),
      spots: this.profiler?.spots ?? [],
    } satisfies Log);
  }

  private saveScripts(scripts: readonly Script[]): void {
    for (const script of scripts) this.saveAs(`-${this.scriptsSaved++}.script`, script);
  }

  /** In two steps, so that no file is read half written. */
  private saveAs(ending: string, content: object): void {
    ignoringErrors((): void => {
      write(this.stem, stringify(content));
      rename(this.stem, this.stem + ending);
    });
  }
}

/** Our own failures, such as a folder that is gone, are not the program's. */
function ignoringErrors(action: () => void): void {
  try {
    action();
  } catch {
    // The report finds the gap, by the processor time that no log accounts for.
  }
}

const folder = process.env[FOLDER_VARIABLE];
if (folder !== undefined && !('permission' in process)) new Watcher(folder).start();
