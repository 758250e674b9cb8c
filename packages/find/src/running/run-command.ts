import type { ChildProcess } from 'node:child_process';
import { readText } from '../files.js';
import type { Log, Script } from '../protocol.js';
import { openInput } from './input.js';
import { environmentFor, inTemporaryFolder, isSandboxed, launch, readAll } from './launch.js';
import { relaySignals } from './signals.js';

export interface Run {
  readonly program: string;
  /** Whether it asked for Node's permission model, and so was left alone. */
  readonly isSandboxed: boolean;
  readonly exitCode: number;
  /** Whether `find` was sent a signal meanwhile, as by Ctrl-C. */
  readonly wasSignalled: boolean;
  /** Whether a signal ended it. */
  readonly wasKilled: boolean;
  readonly milliseconds: number;
  /** Of every process under it, watched or not. Only Linux tells this. */
  readonly cpuMilliseconds: number | undefined;
  readonly logs: readonly Log[];
  readonly scripts: readonly Script[];
}

/** Runs a command to its end, and watches every Node process under it. */
export function runCommand(command: readonly string[], input?: Buffer): Promise<Run> {
  return inTemporaryFolder(async (folder: string): Promise<Run> => {
    const env = environmentFor(command, 'preload.js', folder);
    const [began, cpuBefore] = [performance.now(), cpuOfChildren()];
    let [wasSignalled, wasKilled] = [false, false];
    const stdio = [input === undefined ? 0 : openInput(folder, input), 1, 2];
    const exitCode = await launch(command, stdio, { env }, (child: ChildProcess): void => {
      relaySignals(child, (): boolean => (wasSignalled = true));
      child.on('exit', (code: number | null): boolean => (wasKilled = code === null));
    });
    const cpu = cpuOfChildren() - cpuBefore;
    return {
      program: command[0],
      isSandboxed: isSandboxed(command),
      exitCode,
      wasSignalled,
      wasKilled,
      milliseconds: performance.now() - began,
      cpuMilliseconds: Number.isNaN(cpu) ? undefined : cpu,
      logs: readAll(folder, '.log') as Log[],
      scripts: readAll(folder, '.script') as Script[],
    };
  });
}

/** In milliseconds, of those that have ended, or `NaN`. See cutime and cstime in proc(5). */
function cpuOfChildren(): number {
  const fields = readText('/proc/self/stat')?.split(') ').at(-1)?.split(' ') ?? [];
  return 10 * (Number(fields[13]) + Number(fields[14]));
}
