// Users' files, any of which may be missing or unreadable.

import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

/** What ends a line of JavaScript. */
export const LINE_END = /\r\n|[\n\r\u2028\u2029]/;

const ENCODINGS: Partial<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** Without its byte-order mark. A pipe is not read, since that would take the program's input. */
export function readText(path: string): string | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
    const bytes = readFileSync(path);
    return new TextDecoder(ENCODINGS[bytes.toString('hex', 0, 2)]).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The path of a file's URL. Any other name stays as it is. */
export function pathOf(name: string): string {
  try {
    // A % that starts no escape was meant as itself.
    return name.startsWith('file:')
      ? fileURLToPath(name.replace(/%(?![\da-f]{2})/gi, '%25'))
      : name;
  } catch {
    return name;
  }
}

export function isDependency(path: string): boolean {
  return path.split(/[\\/]/).includes('node_modules');
}

/** The folders that a path is in, the nearest first. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return isAbsolute(path) && folder !== path ? [folder, ...foldersAbove(folder)] : [];
}

/** A folder's `package.json`. Most folders have none. */
export function manifestIn(folder: string): { name?: unknown; type?: unknown } | undefined {
  try {
    return JSON.parse(readText(`${folder}/package.json`) ?? '') as object;
  } catch {
    return undefined;
  }
}

/** From the current folder, if it is in there. */
export function shown(path: string): string {
  const near = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return near.startsWith('..') ? path : near;
}
