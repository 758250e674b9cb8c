// What every run of the command has: a preload in each Node process, and a folder for it to write to.

import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { closeSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from '@growable/report';
import spawn from 'cross-spawn';
import { asksForSandbox, nodeFlagsIn, optionsInEnvFiles, requiring } from '../node-options.js';
import { FOLDER_VARIABLE } from '../protocol.js';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'no such command',
  ENOTDIR: 'no such command',
  EACCES: 'no permission to run it',
};

export async function inTemporaryFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'growable-find-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** The path of a file that the build puts beside this one. */
export function builtFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

function usersOptions(command: readonly string[]): string {
  return process.env.NODE_OPTIONS ?? optionsInEnvFiles(nodeFlagsIn(command)) ?? '';
}

export function isSandboxed(command: readonly string[]): boolean {
  return asksForSandbox(nodeFlagsIn(command), usersOptions(command));
}

export function environmentFor(
  command: readonly string[],
  preload: string,
  folder: string,
): NodeJS.ProcessEnv {
  if (isSandboxed(command)) return process.env;
  const NODE_OPTIONS = `${requiring(builtFile(preload))} ${usersOptions(command)}`.trim();
  return { ...process.env, NODE_OPTIONS, [FOLDER_VARIABLE]: folder };
}

/**
 * Gives the exit code as a shell would: 128 more than the number of a signal that ended it. It
 * closes any of the three descriptors that is not our own.
 */
export function launch(
  [program, ...args]: readonly string[],
  stdio: readonly number[],
  options: SpawnOptions,
  onStart: (child: ChildProcess) => void,
): Promise<number> {
  return new Promise((resolve: (code: number) => void, reject: (error: Error) => void): void => {
    const child = spawn(program, args, { ...options, stdio: [...stdio] }).on('error', reject);
    child.on('close', (code: number | null, signal: NodeJS.Signals): void => {
      resolve(code ?? exitCodeFor(signal));
    });
    onStart(child);
  })
    .catch((error: unknown): never => {
      const { code = '', message } = error as NodeJS.ErrnoException;
      throw new UserError(`${program}: ${CAUSES[code] ?? message}`);
    })
    .finally((): void => {
      for (const descriptor of stdio) if (descriptor > 2) closeSync(descriptor);
    });
}

export function exitCodeFor(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** What the preloads saved in the files whose names end so. */
export function readAll(folder: string, ending: string): unknown[] {
  return readdirSync(folder)
    .filter((name: string): boolean => name.endsWith(ending))
    .map((name: string): unknown => JSON.parse(readFileSync(join(folder, name), 'utf8')));
}
