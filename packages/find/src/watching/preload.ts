// Loaded by `--require` into every Node process and worker thread of the command that `find` runs.
//
// It listens for no signal, since that would change what one does. It saves as it goes instead, so
// a process that is killed loses only its last moments.

import type { Session } from 'node:inspector';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers';
import { types } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { optionsInEnvFiles, requiring } from '../node-options.js';
import { LONG, type Log } from '../protocol.js';
import { wrapByteCopies } from './bytes.js';
import { followChildren } from './children.js';
import { watchContexts } from './contexts.js';
import { Profiler } from './profiler.js';
import { Sampler } from './sampler.js';
import { FOLDER, ignoringErrors, saveAs, saveEach } from './saving.js';
import { wrapMethods, type Hooks } from './wrappers.js';

const SAVE_EVERY_MILLISECONDS = 100;

/** A slice of the profile runs this many times as long as it took to end the one before. */
const SLICE_PER_PAUSE = 50;
const LEAST_SLICE_MILLISECONDS = 250;

// Taken now, before a test can fake them.
const later = setTimeout;
const now = performance.now.bind(performance);
const cpuUsage = process.cpuUsage.bind(process);

class Watcher {
  private readonly sampler: Sampler = new Sampler(now, this.saveSoon.bind(this));
  private readonly lostOptions: boolean =
    process.env.NODE_OPTIONS === requiring(__filename) && !!optionsInEnvFiles(process.execArgv);
  private profiler: Profiler | undefined;
  private workersStarted: number = 0;
  private cpuMilliseconds: number = 0;
  private dueSave: NodeJS.Timeout | undefined;
  private savedAt: number = -Infinity;

  start(): void {
    const { apply, defineProperty, getPrototypeOf } = Reflect;
    const hooks: Hooks = {
      long: LONG,
      isArray: Array.isArray,
      isProxy: types.isProxy,
      reflect: { apply, defineProperty, getPrototypeOf },
      willShift: (length: number): void => this.profiler?.willShift(length),
      begin: this.sampler.begin.bind(this.sampler),
    };
    wrapMethods(hooks);
    wrapByteCopies(hooks);
    watchContexts(hooks);
    followChildren();
    syncBuiltinESMExports();
    process.on('worker', (): number => this.workersStarted++);
    process.on('exit', (): void => {
      this.endSlice(true);
    });
    this.save();
    ignoringErrors((): void => {
      // A Node that was built with no inspector throws here.
      const inspector = createRequire(__filename)('node:inspector') as { Session: typeof Session };
      this.profiler = new Profiler(new inspector.Session());
    });
    this.startSlice(now());
  }

  private saveSoon(): void {
    ignoringErrors((): void => {
      if (now() - this.savedAt >= SAVE_EVERY_MILLISECONDS) this.save();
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
      this.endSlice(false);
      this.startSlice(began);
    };
    later(next, Math.max(LEAST_SLICE_MILLISECONDS, SLICE_PER_PAUSE * (now() - pausedAt))).unref();
  }

  private endSlice(isExiting: boolean): void {
    ignoringErrors((): void => {
      if (this.profiler === undefined) return;
      saveEach('.script', this.profiler.stop(this.sampler.snapshot(), isExiting));
      const { user, system } = cpuUsage();
      this.cpuMilliseconds = (user + system) / 1000;
    });
    this.save();
  }

  private save(): void {
    this.savedAt = now();
    saveAs('.log', {
      isMainThread,
      workersStarted: this.workersStarted,
      lostOptions: this.lostOptions,
      cpuMilliseconds: this.cpuMilliseconds,
      sites: this.sampler.snapshot(),
      spots: this.profiler?.spots ?? [],
    } satisfies Log);
  }
}

if (FOLDER !== undefined && !('permission' in process)) new Watcher().start();
