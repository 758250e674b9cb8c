// Loaded by `--require` into every Node process and worker thread of the command that `find` runs.
//
// It listens for no signal, since that would change what one does. It saves as it goes instead, so
// a process that is killed loses only its last moments.

import { renameSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers';
import { types } from 'node:util';
import vm from 'node:vm';
import { threadId } from 'node:worker_threads';
import { FOLDER_VARIABLE, STARTED_FILE, type Method } from './finding/protocol.js';
import { Sampler } from './finding/sampler.js';
import { wrapMethods, type Hooks, type Wrapper } from './finding/wrappers.js';

const SAVE_EVERY_MILLISECONDS = 100;

// Taken now, before a test can fake them.
const [write, rename, later] = [writeFileSync, renameSync, setTimeout];
const now = performance.now.bind(performance);

function watch(folder: string): void {
  const file = join(folder, `${process.pid}-${threadId}-${Date.now()}`);
  const sampler = new Sampler();
  let savedAt = -Infinity;
  let isSaveDue = false;
  let isRecording = false;

  function save(): void {
    savedAt = now();
    isSaveDue = false;
    const sites = sampler.snapshot();
    if (sites.length === 0) return;
    ignoringErrors((): void => {
      write(file, JSON.stringify(sites));
      rename(file, `${file}.json`);
    });
  }

  function record(
    method: Method,
    length: number,
    start: number,
    began: number,
    wrapper: Wrapper,
  ): void {
    // Taking a stack may run a source-map library, whose own calls are not the program's.
    if (isRecording) return;
    isRecording = true;
    try {
      const ended = now();
      if (!sampler.add(method, length, start, ended - began, wrapper)) return;
      if (ended - savedAt >= SAVE_EVERY_MILLISECONDS) save();
      if (!isSaveDue) later(save, SAVE_EVERY_MILLISECONDS).unref();
      isSaveDue = true;
    } finally {
      isRecording = false;
    }
  }

  const hooks: Hooks = { isProxy: types.isProxy, now, record };
  wrapMethods(hooks);
  watchNewContexts(hooks);
  process.on('exit', save);
  ignoringErrors((): void => {
    write(join(folder, STARTED_FILE), '');
  });
}

function watchNewContexts(hooks: Hooks): void {
  const { runInContext } = vm;
  vm.createContext = new Proxy(vm.createContext, {
    apply(
      create: typeof vm.createContext,
      _this: unknown,
      args: Parameters<typeof create>,
    ): vm.Context {
      const isNew = typeof args[0] !== 'object' || !vm.isContext(args[0]);
      const context = create(...args);
      // A context that was handed its parent's `Array` has wrappers there already.
      if (isNew && runInContext('Array.prototype === [].__proto__', context) === true) {
        (runInContext(`'use strict'; (${String(wrapMethods)})`, context) as typeof wrapMethods)(
          hooks,
        );
      }
      return context;
    },
  });
  syncBuiltinESMExports();
}

/** A process may outlive the folder, or have no right to it. That must not become its problem. */
function ignoringErrors(action: () => void): void {
  try {
    action();
  } catch {
    // There is nobody to tell.
  }
}

const folder = process.env[FOLDER_VARIABLE];
if (folder !== undefined) watch(folder);
