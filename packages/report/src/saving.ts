import { accessSync, constants, existsSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { UserError } from './user-error.js';

/** Finds out before a long run, not after it, that its results could not be saved. */
export function checkOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly (string | undefined)[],
): void {
  const taken = inputs.flatMap((path: string | undefined): string[] =>
    path === undefined ? [] : [resolve(path)],
  );
  for (const path of outputs) {
    if (path === undefined) continue;
    if (taken.includes(resolve(path))) {
      throw new UserError(`${path}: this file is named twice, and would be overwritten`);
    }
    taken.push(resolve(path));
    const exists = existsSync(path);
    if (exists && statSync(path).isDirectory()) {
      throw new UserError(`${path}: this is a folder, not a file`);
    }
    try {
      accessSync(exists ? path : dirname(path), constants.W_OK);
    } catch {
      throw new UserError(`${path}: its folder is missing or cannot be written to`);
    }
  }
}

export function save(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error: unknown) {
    throw new UserError(`${path}: ${(error as Error).message}`);
  }
}
