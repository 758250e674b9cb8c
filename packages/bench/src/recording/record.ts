import { checkInteger, describe, typeError } from '@growable/core';
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Recorder } from './recorder.js';
import { standIn } from './stand-in.js';

const DEFAULT_LIMIT = 2_000_000;

/** Keeps the saved log under the size that the replay will read. */
const HIGHEST_LIMIT = 10_000_000;

/** What `record` accepts. */
export interface RecordOptions {
  /** The most operations to keep, at 16 bytes each: 2,000,000 by default, up to 10,000,000. */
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
      const log = recorder.serialize();
      writeFileSync(path, path.endsWith('.gz') ? gzipSync(log) : log);
    },
  };
}
