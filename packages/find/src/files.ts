// Users' files, any of which may be missing or unreadable.

import { readFileSync, statSync } from 'node:fs';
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
