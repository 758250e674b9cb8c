import { itemAccess } from '../storage/item-access.js';
import { plainStorage } from '../storage/plain-storage.js';
import type { Access } from '../storage/storage.js';
import { LayoutStamp } from '../layout/layout-stamp.js';
import { runOutOfLine, type RunSource } from './runs.js';

const NO_LAYOUT = new LayoutStamp();

/**
 * Reads a list item by item while user code runs between the reads. It keeps the current run, and
 * asks the list for another only on leaving it or after the list has been edited.
 */
export class Reader<T> {
  private readonly list: RunSource<T>;
  private access: Access<T> = itemAccess();
  private isPlain: boolean = false;
  private buffer: unknown = undefined;
  private start: number = 0;
  private end: number = 0;
  private offset: number = 0;
  private layout: LayoutStamp = NO_LAYOUT;
  private version: number = 0;

  constructor(list: RunSource<T>) {
    this.list = list;
  }

  /** Whether the list has an item at `index` now. `index` must not be negative. */
  has(index: number): boolean {
    if (index < this.end && index >= this.start && this.layout.version === this.version) {
      return true;
    }
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-boolean-literal-compare -- tells the engine that both paths give a boolean
    return this.seek(index) === true;
  }

  /** The item at the index that `has` just confirmed. */
  item(index: number): T {
    if (this.isPlain) return (this.buffer as T[])[(index + this.offset) | 0];
    return this.access.load(this.buffer, index + this.offset);
  }

  private seek(index: number): boolean {
    if (index >= this.list.length) return false;
    if (this.buffer === this.list) return true;
    const run = runOutOfLine(this.list, index);
    this.access = run.access;
    this.isPlain = run.access === plainStorage();
    this.buffer = run.buffer;
    this.offset = run.offset;
    if (run.layout === undefined) {
      this.end = 0;
    } else {
      this.start = run.start;
      this.end = run.end;
      this.layout = run.layout;
      this.version = run.layout.version;
    }
    return true;
  }
}
