import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from '@growable/report';
import spawn from 'cross-spawn';
import { readText } from '../files.js';
import { FOLDER_VARIABLE, PERMISSION_FLAG, type Log, type Script } from '../protocol.js';
import { relaySignals } from './signals.js';

export interface Run {
  readonly program: string;
  /** Whether it asked for Node's permission model, and so was left alone. */
  readonly isSandboxed: boolean;
  /** As a shell would give it: 128 more than the number of a signal that ended the command. */
  readonly exitCode: number;
  readonly milliseconds: number;
  /** Of every process under it, watched or not. Only Linux tells this. */
  readonly cpuMilliseconds: number | undefined;
  readonly logs: readonly Log[];
  readonly scripts: readonly Script[];
}

/** Runs a command to its end, with the preload in every Node process under it. */
export async function runCommand(command: readonly string[]): Promise<Run> {
  const { NODE_OPTIONS = '' } = process.env;
  const isSandboxed = PERMISSION_FLAG.test([NODE_OPTIONS, ...command].join(' '));
  const folder = mkdtempSync(join(tmpdir(), 'growable-find-'));
  const preload = fileURLToPath(new URL('preload.cjs', import.meta.url));
  const watching = {
    NODE_OPTIONS: `--require ${JSON.stringify(preload)} ${NODE_OPTIONS}`.trim(),
    [FOLDER_VARIABLE]: folder,
  };
  try {
    const [began, cpuBefore] = [performance.now(), cpuOfChildren()];
    const exitCode = await exitCodeOf(command, {
      ...process.env,
      ...(isSandboxed ? {} : watching),
    });
    const cpu = cpuOfChildren() - cpuBefore;
    return {
      program: command[0],
      isSandboxed,
      exitCode,
      milliseconds: performance.now() - began,
      cpuMilliseconds: Number.isNaN(cpu) ? undefined : cpu,
      logs: readAll(folder, '.log') as Log[],
      scripts: readAll(folder, '.script') as Script[],
    };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

function exitCodeOf(
  [program, ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<number> {
  const child = spawn(program, args, { stdio: 'inherit', env });
  relaySignals(child);
  return new Promise((resolve: (code: number) => void, reject: (error: Error) => void): void => {
    child.on('close', (code: number | null, signal: NodeJS.Signals): void => {
      resolve(code ?? 128 + constants.signals[signal]);
    });
    child.on('error', ({ code, message }: NodeJS.ErrnoException): void => {
      const cause = { ENOENT: 'no such command', EACCES: 'no permission to run it' }[code ?? ''];
      reject(new UserError(`${program}: ${cause ?? message}`));
    });
  });
}

/** In milliseconds, of those that have ended, or `NaN`. See cutime and cstime in proc(5). */
function cpuOfChildren(): number {
  const fields = readText('/proc/self/stat')?.split(') ').at(-1)?.split(' ') ?? [];
  return 10 * (Number(fields[13]) + Number(fields[14]));
}

function readAll(folder: string, extension: string): unknown[] {
  return readdirSync(folder)
    .filter((name: string): boolean => name.endsWith(extension))
    .map((name: string): unknown => JSON.parse(readFileSync(join(folder, name), 'utf8')));
}
