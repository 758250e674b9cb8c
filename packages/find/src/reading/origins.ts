// From a place in the code that ran to the place that its user would edit.

import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import {
  AnyMap,
  LEAST_UPPER_BOUND,
  originalPositionFor,
  sourceContentFor,
  type TraceMap,
} from '@jridgewell/trace-mapping';
import { foldersAbove, isDependency, manifestIn, pathOf, readText } from '../files.js';
import type { Place, Script } from '../protocol.js';
import { SourceFile, type Position } from './source-file.js';

const MAP_COMMENT = /\/[/*][#@] sourceMappingURL=(data:[^\s*]+|.+?(?=\s*(?:\*\/|\s\/[/*]|$)))/gm;

/** As in `webpack://@acme/app/./src/a.js?1f2e`, where the path starts at the project's folder. */
const WEBPACK_NAME = /^webpack[\w-]*:\/\/(?:@[^/]+\/)?[^/]*\/([^?]*)/;

interface Mapping {
  readonly map: TraceMap;
  /** The names of its sources start here. */
  readonly folder: string;
}

export class Origins {
  private readonly inMemory: Map<string, SourceFile> = new Map();
  private readonly onDisk: Map<string, SourceFile> = new Map();
  private readonly mappings: Map<SourceFile, Mapping | undefined> = new Map();

  constructor(scripts: readonly Script[]) {
    for (const { file, text } of scripts) this.inMemory.set(file, new SourceFile(file, text));
  }

  /** The code that ran under a name. */
  ran(file: string): SourceFile {
    return this.inMemory.get(file) ?? this.read(file);
  }

  /** In the user's own code that is in the source. In a dependency it is in the file that runs. */
  of({ file, line, column }: Place): Position {
    const place = { source: this.ran(file), line, column };
    if (isDependency(file) && !this.inMemory.has(file)) return place;
    return this.mapped(place) ?? aligned(place, this.read(locate(file, process.cwd()))) ?? place;
  }

  private read(path: string, otherwise?: string): SourceFile {
    let source = this.onDisk.get(path);
    if (source?.text === undefined) {
      source = new SourceFile(path, readText(path) ?? otherwise);
      this.onDisk.set(path, source);
    }
    return source;
  }

  private mapped({ source, line, column }: Position): Position | undefined {
    if (!this.mappings.has(source)) this.mappings.set(source, mappingOf(source));
    const mapping = this.mappings.get(source);
    if (mapping === undefined || line < 1) return undefined;
    const { map, folder } = mapping;
    const wanted = { line, column: column - 1 };
    let found = originalPositionFor(map, wanted);
    if (found.source === null) {
      found = originalPositionFor(map, { ...wanted, bias: LEAST_UPPER_BOUND });
    }
    if (found.source === null) return undefined;
    const content = sourceContentFor(map, found.source) ?? undefined;
    const original = this.read(locate(found.source, folder), content);
    return { source: original, line: found.line, column: found.column + 1 };
  }
}

function mappingOf({ path, text = '' }: SourceFile): Mapping | undefined {
  const link = [...text.matchAll(MAP_COMMENT)].at(-1)?.[1];
  if (link === undefined) return undefined;
  const folder = isAbsolute(path) ? dirname(path) : process.cwd();
  try {
    if (link.startsWith('data:')) return { map: new AnyMap(decodeData(link)), folder };
    const mapPath = locate(link, folder);
    return { map: new AnyMap(readText(mapPath) ?? ''), folder: dirname(mapPath) };
  } catch {
    return undefined;
  }
}

function decodeData(url: string): string {
  const data = url.slice(url.indexOf(',') + 1);
  return url.includes(';base64,') ? Buffer.from(data, 'base64').toString() : unescape(data);
}

/** Tools write a file's name as a path, as a URL, or in webpack's way. */
function locate(name: string, folder: string): string {
  const inProject = WEBPACK_NAME.exec(name)?.[1];
  const paths =
    inProject === undefined
      ? [pathOf(name), unescape(name)].map((path: string): string => resolve(folder, path))
      : [process.cwd(), folder, dirname(folder)].map((top: string): string => join(top, inProject));
  return paths.find(existsSync) ?? paths[0];
}

/**
 * For code that was rewritten with no map. Lines are counted from the nearest one that stands in
 * both texts just once.
 */
function aligned({ source, line, column }: Position, written: SourceFile): Position | undefined {
  if (source === written) return undefined;
  const isUnique = (lines: readonly string[], text: string): boolean =>
    lines.includes(text) && lines.indexOf(text) === lines.lastIndexOf(text);
  for (const distance of [0, -1, 1, -2, 2, -3, 3]) {
    const text = source.lines[line - 1 + distance];
    if (isUnique(source.lines, text) && isUnique(written.lines, text)) {
      return { source: written, line: written.lines.indexOf(text) + 1 - distance, column };
    }
  }
  return undefined;
}

/** A dependency's folder in `node_modules`, or the name in the nearest `package.json` with one. */
export function packageOf(path: string): string | undefined {
  const installed = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)[\\/]/.exec(path)?.[1];
  if (installed !== undefined) return installed.replace('\\', '/');
  return foldersAbove(path)
    .map((folder: string): unknown => manifestIn(folder)?.name)
    .find((name: unknown): name is string => typeof name === 'string');
}
