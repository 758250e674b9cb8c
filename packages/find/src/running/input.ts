// A trial runs the command many times, and each run must get the same standard input.

import { once } from 'node:events';
import { openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { isatty } from 'node:tty';

/** A pipe that stays silent for this long may never end, as a CI job's does. */
const PATIENCE_MILLISECONDS = 1000;

/** All of a file or a pipe. A terminal and a silent pipe are left for the first run to read. */
export async function readInput(): Promise<Buffer | undefined> {
  if (isatty(0)) return undefined;
  try {
    await once(process.stdin, 'readable', { signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) });
    return await buffer(process.stdin);
  } catch {
    process.stdin.destroy();
    return undefined;
  }
}

/** As a file, since a program cannot open `/dev/stdin` on one of Node's pipes. */
export function openInput(folder: string, input: Buffer): number {
  writeFileSync(join(folder, 'input'), input);
  return openSync(join(folder, 'input'), 'r');
}
