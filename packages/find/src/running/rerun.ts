// A run for a trial: out of the user's sight, within limits, and with nothing left behind.

import { spawnSync, type ChildProcess } from 'node:child_process';
import { existsSync, openSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatSeconds } from '@growable/report';
import { readText } from '../files.js';
import { PLAN_FILE, type Plan, type Sighting } from '../loading/plan.js';
import { FOLDER_VARIABLE, type Script } from '../protocol.js';
import { openInput } from './input.js';
import { environmentFor, inTemporaryFolder, launch, readAll } from './launch.js';
import { SIGNALS } from './signals.js';

const MOST_OUTPUT_BYTES = 2 ** 28;
const CHECK_EVERY_MILLISECONDS = 100;

export interface Rerun {
  /** Why it was stopped, as it reads after "The command". */
  readonly stopped: string | undefined;
  /** The signal that `find` was sent meanwhile. */
  readonly signal: NodeJS.Signals | undefined;
  readonly exitCode: number;
  readonly milliseconds: number;
  /** In Latin-1, which has a character for each byte. */
  readonly stdout: string;
  readonly stderr: string;
  readonly sightings: readonly Sighting[];
  readonly scripts: readonly Script[];
  /** The files that were loaded with marks or with edits. */
  readonly loaded: readonly string[];
  /** Whether it loaded an ES module by `require`, on a Node that hides what that imports. */
  readonly requiresModules: boolean;
}

/** With no plan, the command runs as the user would run it, with nothing preloaded. */
export function rerun(
  command: readonly string[],
  input: Buffer | undefined,
  plan: Plan | undefined,
  limitMilliseconds: number,
): Promise<Rerun> {
  return inTemporaryFolder(async (folder: string): Promise<Rerun> => {
    if (plan !== undefined) writeFileSync(join(folder, PLAN_FILE), JSON.stringify(plan));
    const outputs = [join(folder, 'stdout'), join(folder, 'stderr')];
    const stdio = [
      openInput(folder, input ?? Buffer.alloc(0)),
      ...outputs.map((path: string): number => openSync(path, 'a')),
    ];
    const env = plan
      ? environmentFor(command, 'trial-preload.js', folder)
      : { ...process.env, [FOLDER_VARIABLE]: folder };
    let child: ChildProcess | undefined;
    let stopped: string | undefined;
    let signal: NodeJS.Signals | undefined;
    const stop = (cause: string): void => {
      stopped ??= cause;
      killAll(child, folder);
    };
    const interrupt = (received: NodeJS.Signals): void => {
      signal = received;
      stop('was interrupted');
    };

    const began = performance.now();
    const watchdog = setInterval((): void => {
      if (performance.now() - began > limitMilliseconds) {
        stop(`was stopped after ${formatSeconds(limitMilliseconds)}`);
      } else if (outputs.some((path: string): boolean => statSync(path).size > MOST_OUTPUT_BYTES)) {
        stop(`was stopped after ${MOST_OUTPUT_BYTES / 2 ** 20} MB of output`);
      }
    }, CHECK_EVERY_MILLISECONDS);
    for (const each of SIGNALS) process.on(each, interrupt);
    try {
      // It leads a process group of its own, which can be killed as one.
      const options = { env, detached: process.platform !== 'win32' };
      const exitCode = await launch(command, stdio, options, (started: ChildProcess): void => {
        child = started;
      });
      const milliseconds = performance.now() - began;
      killAll(child, folder);
      const [stdout, stderr] = outputs.map((path: string): string =>
        stopped ? '' : readFileSync(path, 'latin1'),
      );
      return {
        stopped,
        signal,
        exitCode,
        milliseconds,
        stdout,
        stderr,
        sightings: readAll(folder, '.sightings').flat() as Sighting[],
        scripts: readAll(folder, '.script') as Script[],
        loaded: readAll(folder, '.loaded') as string[],
        requiresModules: readAll(folder, '.required').length > 0,
      };
    } finally {
      clearInterval(watchdog);
      for (const each of SIGNALS) process.off(each, interrupt);
    }
  });
}

/** On Linux, a process that has left the group is still known by its environment. */
function killAll(leader: ChildProcess | undefined, folder: string): void {
  if (leader?.pid === undefined) return;
  // Windows may have given the id of a process that has ended to another.
  if (process.platform === 'win32' && leader.exitCode === null) {
    spawnSync('taskkill', ['/pid', String(leader.pid), '/t', '/f']);
  }
  const strays = (existsSync('/proc') ? readdirSync('/proc') : []).filter(
    (pid: string): boolean =>
      /^\d+$/.test(pid) &&
      !!readText(`/proc/${pid}/environ`)?.includes(`${FOLDER_VARIABLE}=${folder}\0`),
  );
  for (const pid of [-leader.pid, ...strays.map(Number)]) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
}
