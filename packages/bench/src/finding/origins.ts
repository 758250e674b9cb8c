// Where a place in the running code came from: its source file, and its package.

import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Place } from './protocol.js';

const MAP_COMMENT = /\/\/[#@] sourceMappingURL=(\S+)\s*$/;

/** A path, for a path or a file's URL. */
export function pathOf(file: string): string {
  return file.startsWith('file:') ? fileURLToPath(file) : file;
}

/** The place through its file's source map, or as it is if there is no map that can be read. */
export function originalPlace(place: Place): Place {
  try {
    const path = pathOf(place.file);
    const link = MAP_COMMENT.exec(readFileSync(path, 'utf8'))?.[1];
    if (link === undefined) return place;
    const isInline = link.startsWith('data:');
    const base = isInline ? pathToFileURL(path) : new URL(link, pathToFileURL(path));
    const text = isInline ? decodeData(link) : readFileSync(base, 'utf8');
    const payload = JSON.parse(text.trim()) as SourceMapPayload;
    const entry = new SourceMap(payload).findEntry(place.line - 1, place.column - 1);
    if (!('originalSource' in entry)) return place;
    const root = payload.sourceRoot ? payload.sourceRoot.replace(/\/?$/, '/') : '';
    const file = new URL(root + entry.originalSource, base).href;
    return { file, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
  } catch {
    return place;
  }
}

function decodeData(url: string): string {
  const data = url.slice(url.indexOf(',') + 1);
  return url.includes(';base64,')
    ? Buffer.from(data, 'base64').toString()
    : decodeURIComponent(data);
}

/** The name in the nearest `package.json` above a file that has one. */
export function packageOf(path: string): string | undefined {
  const folder = dirname(path);
  if (!isAbsolute(path) || folder === path) return undefined;
  try {
    const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim()) as {
      name?: unknown;
    };
    if (typeof name === 'string') return name;
  } catch {
    // Most folders have none.
  }
  return packageOf(folder);
}
