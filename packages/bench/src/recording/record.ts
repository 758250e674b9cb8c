import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { checkInteger, describe, toInteger, toPosition, typeError } from '@growable/list/internal';
import { Recorder } from './recorder.js';

const DEFAULT_LIMIT = 2_000_000;

/** Keeps the saved log under the size that the replay will read. */
const HIGHEST_LIMIT = 10_000_000;

/** What `record` accepts. */
export interface RecordOptions {
  /** The most operations to keep, at 16 bytes each: by default 2,000,000, and at most 10,000,000. */
  readonly limit?: number | undefined;
}

/** What `record` gives. */
export interface Recording<T> {
  /** Use this in place of the array. Everything done to it is done to the array. */
  readonly array: T[];
  /** Whether the limit was reached. The array goes on working, and a warning is emitted once. */
  readonly stopped: boolean;
  /**
   * Writes the log so far to `path`, gzipped if that ends in `.gz`. O(operations).
   * @throws Error if the file cannot be written.
   */
  readonly save: (path: string) => void;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Logs a call that has been made, given the array's length before and after it. */
type Logger = (
  recorder: Recorder,
  args: unknown[],
  result: unknown,
  before: number,
  after: number,
) => void;

function logSearch(recorder: Recorder, from: unknown, found: number, length: number): void {
  const start = toPosition(from, length);
  recorder.add('search', start, (found === -1 ? length : found + 1) - start);
}

/** The methods that are one operation. All others show as the reads and writes that they make. */
const LOGGERS: Readonly<Record<string, Logger>> = {
  push(recorder: Recorder, args: unknown[], _result: unknown, before: number): void {
    recorder.add('push', before, args.length);
  },
  unshift(recorder: Recorder, args: unknown[]): void {
    recorder.add('unshift', 0, args.length);
  },
  pop(recorder: Recorder, _args: unknown[], _result: unknown, before: number, after: number): void {
    recorder.add('pop', after, before - after);
  },
  shift(
    recorder: Recorder,
    _args: unknown[],
    _result: unknown,
    before: number,
    after: number,
  ): void {
    recorder.add('shift', 0, before - after);
  },
  splice(recorder: Recorder, args: unknown[], removed: unknown, before: number): void {
    recorder.add(
      'splice',
      toPosition(args[0], before),
      (removed as unknown[]).length,
      Math.max(args.length - 2, 0),
    );
  },
  slice(recorder: Recorder, args: unknown[], copy: unknown, before: number): void {
    recorder.add('copy', toPosition(args[0], before), (copy as unknown[]).length);
  },
  indexOf(recorder: Recorder, args: unknown[], found: unknown, before: number): void {
    logSearch(recorder, args[1], found as number, before);
  },
};

/**
 * A stand-in for `array` that logs the kind, position and count of each operation, and never a
 * value. Save the log, and `growable-bench --trace` says which list suits it. O(1) an operation.
 * @throws TypeError if `array` is no array, and RangeError if `limit` is out of range.
 */
export function record<T>(array: T[], { limit = DEFAULT_LIMIT }: RecordOptions = {}): Recording<T> {
  if (!Array.isArray(array)) throw typeError('', 'record', `${describe(array)} is not an array`);
  checkInteger('', 'record', 'limit', limit, 1, HIGHEST_LIMIT);
  const recorder = new Recorder(array.length, limit);
  return {
    array: standIn(array, recorder),
    get stopped(): boolean {
      return recorder.stopped;
    },
    save(path: string): void {
      recorder.catchUp(array.length);
      writeFileSync(
        path,
        path.endsWith('.gz') ? gzipSync(recorder.serialize()) : recorder.serialize(),
      );
    },
  };
}

function standIn<T>(array: T[], recorder: Recorder): T[] {
  const methods = new Map<string | symbol, Method>();
  for (const [name, log] of Object.entries(LOGGERS)) {
    methods.set(name, function (this: unknown, ...args: unknown[]): unknown {
      const method = Reflect.get(array, name) as Method;
      if (this !== proxy) return Reflect.apply(method, this, args);
      const before = array.length;
      recorder.catchUp(before);
      const result = Reflect.apply(method, array, args);
      log(recorder, args, result, before, array.length);
      return result;
    });
  }
  methods.set('includes', function (this: unknown, value: unknown, from: unknown): boolean {
    const items = this as unknown[];
    const isFoundByIndexOf = items.indexOf(value, toInteger(from)) !== -1;
    return (
      isFoundByIndexOf ||
      Array.prototype.includes.call(this === proxy ? array : items, value, toInteger(from))
    );
  });

  const proxy = new Proxy(array, {
    get(target: T[], key: string | symbol, receiver: unknown): unknown {
      const index = indexIn(key);
      if (index < target.length) {
        recorder.catchUp(target.length);
        recorder.add('get', index, 1);
      }
      return methods.get(key) ?? Reflect.get(target, key, receiver);
    },
    set(target: T[], key: string | symbol, value: unknown): boolean {
      const [index, before] = [indexIn(key), target.length];
      recorder.catchUp(before);
      if (!Reflect.set(target, key, value)) return false;
      if (index < before) recorder.add('set', index, 1);
      else if (index === before) recorder.add('push', index, 1);
      return true;
    },
  });
  return proxy;
}

/** The array index that a property key spells, or `Infinity`. */
function indexIn(key: string | symbol): number {
  return typeof key === 'string' && String(Number(key) >>> 0) === key ? Number(key) : Infinity;
}
