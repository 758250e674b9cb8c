import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { isatty } from 'node:tty';
import { fileURLToPath } from 'node:url';
import { UserError } from '../user-error.js';
import { FOLDER_VARIABLE, STARTED_FILE, type Site } from './protocol.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Run {
  /** As a shell would give it: 128 more than the number of a signal that ended the command. */
  readonly exitCode: number;
  readonly milliseconds: number;
  /** Nothing, if no Node process ran. */
  readonly sites: Site[] | undefined;
}

/** Runs a command to its end, with the preload in every Node process under it. */
export async function runCommand(command: readonly string[]): Promise<Run> {
  const folder = mkdtempSync(join(tmpdir(), 'growable-find-'));
  const preload = fileURLToPath(new URL('../../cjs/preload.cjs', import.meta.url));
  const options = `--require ${JSON.stringify(preload)} ${process.env.NODE_OPTIONS ?? ''}`;
  try {
    const began = performance.now();
    const exitCode = await exitCodeOf(command, {
      ...process.env,
      NODE_OPTIONS: options.trim(),
      [FOLDER_VARIABLE]: folder,
    });
    const milliseconds = performance.now() - began;
    return {
      exitCode,
      milliseconds,
      sites: existsSync(join(folder, STARTED_FILE)) ? sitesIn(folder) : undefined,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

function exitCodeOf(
  [program, ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<number> {
  // The command must get each Ctrl-C once. A terminal sends it to both of us. With no terminal, the
  // command has a process group of its own, and we pass signals on to that.
  const detached = process.platform !== 'win32' && ![0, 1, 2].some(isatty);
  const child = spawn(program, args, { stdio: 'inherit', env, detached });
  const passOn = (signal: NodeJS.Signals): void => {
    if (child.exitCode !== null || child.signalCode !== null) return;
    if (detached) process.kill(-(child.pid as number), signal);
    else if (signal !== 'SIGINT') child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, passOn);

  return new Promise((resolve: (code: number) => void, reject: (error: Error) => void): void => {
    child.on('exit', (code: number | null, signal: NodeJS.Signals): void => {
      resolve(code ?? 128 + constants.signals[signal]);
    });
    child.on('error', ({ code, message }: NodeJS.ErrnoException): void => {
      const cause = { ENOENT: 'no such command', EACCES: 'no permission to run it' }[code ?? ''];
      reject(new UserError(`${program}: ${cause ?? message}`));
    });
  });
}

function sitesIn(folder: string): Site[] {
  return readdirSync(folder)
    .filter((name: string): boolean => name.endsWith('.json'))
    .flatMap(
      (name: string): Site[] => JSON.parse(readFileSync(join(folder, name), 'utf8')) as Site[],
    );
}
