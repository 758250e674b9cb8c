import type { ListOptions } from '@growable/list';
import {
  checkIndex,
  checkInteger,
  checkOptions,
  mapped,
  PLAIN_LIMIT,
  StoredList,
  type Run,
} from '@growable/list/internal';
import { Chunks } from './chunks.js';

/** An option for tests, which reach every split and merge with tiny chunks. */
export const CHUNK_SIZE: unique symbol = Symbol('chunkSize');

interface ChunkOptions extends ListOptions {
  readonly [CHUNK_SIZE]?: number;
}

/** Smaller chunks are quicker to edit and larger ones to find; see chunks.ts. */
const DEFAULT_CHUNK_SIZE = 512;

/** The engine folds a module's own constant into the hot paths, but not an imported one. */
const LIMIT = PLAIN_LIMIT;

/**
 * A list for edits that may fall anywhere. It keeps its items in many small arrays, so it never
 * makes one large allocation. Both ends cost amortised O(1), and an edit in the middle O(sqrt n)
 * or better. `get` and `set` cost O(1) near an earlier access, and otherwise O(log n).
 */
export class ChunkedList<T> extends StoredList<T> {
  private readonly chunks: Chunks<T>;

  /**
   * A list of `items`. O(n).
   * @throws RangeError if `capacity` is no valid size, or past the limit.
   * @throws TypeError if `items` is not iterable.
   */
  constructor(items?: Iterable<T>, options?: ListOptions) {
    super();
    if (options !== undefined) checkOptions(this, options);
    const chunkOptions: ChunkOptions | undefined = options;
    this.chunks = new Chunks(chunkOptions?.[CHUNK_SIZE] ?? DEFAULT_CHUNK_SIZE);
    this.$populate(items, options);
  }

  /**
   * A list of `items`, each passed through `mapFn` if there is one, as by `Array.from`. O(n).
   * @throws RangeError past the limit, and TypeError if `mapFn` is not a function.
   */
  static from<T>(items: Iterable<T> | ArrayLike<T>): ChunkedList<T>;
  static from<T, U>(
    items: Iterable<T> | ArrayLike<T>,
    mapFn: (value: T, index: number) => U,
  ): ChunkedList<U>;
  static from<T, U>(
    items: Iterable<T> | ArrayLike<T>,
    mapFn?: (value: T, index: number) => U,
  ): ChunkedList<U> {
    return new this(mapped(this, items, mapFn));
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): ChunkedList<T> {
    return new this(items);
  }

  override get capacity(): number {
    return this.chunks.capacity;
  }

  override get(index: number): T {
    const { chunks } = this;
    checkIndex(this, 'get', index, chunks.length);
    return chunks.get(index);
  }

  override push(...items: T[]): number {
    const { chunks } = this;
    if (items.length !== 1 || chunks.length === LIMIT) {
      return this.$addAll('push', 'back', items);
    }
    chunks.push(items[0]);
    return chunks.length;
  }

  override unshift(...items: T[]): number {
    const { chunks } = this;
    if (items.length !== 1 || chunks.length === LIMIT) {
      return this.$addAll('unshift', 'front', items);
    }
    chunks.unshift(items[0]);
    return chunks.length;
  }

  override pop(): T | undefined {
    return this.chunks.length === 0 ? undefined : this.chunks.pop();
  }

  override shift(): T | undefined {
    return this.chunks.length === 0 ? undefined : this.chunks.shift();
  }

  override insert(index: number, item: T): void {
    const { chunks } = this;
    const { length } = chunks;
    checkInteger(this, 'insert', 'index', index, 0, length);
    if (length === LIMIT) this.$checkLength('insert', length + 1);
    if (index === length) chunks.push(item);
    else if (index === 0) chunks.unshift(item);
    else chunks.insert(index, item);
  }

  override removeAt(index: number): T {
    const { chunks } = this;
    checkIndex(this, 'removeAt', index, chunks.length);
    if (index === 0) return chunks.shift();
    return index === chunks.length - 1 ? chunks.pop() : chunks.removeAt(index);
  }

  override reserve(minCapacity: number): void {
    super.reserve(minCapacity);
    this.chunks.reserve(minCapacity);
  }

  override shrinkToFit(): void {
    this.chunks.shrinkToFit();
  }

  protected get itemCount(): number {
    return this.chunks.length;
  }

  protected itemAt(index: number): T {
    return this.chunks.get(index);
  }

  protected setItemAt(index: number, item: T): void {
    this.chunks.set(index, item);
  }

  protected replaceItems(start: number, end: number, items: T[]): void {
    const { chunks } = this;
    const removed = end - start;
    // A short edit at an end goes item by item, which touches no other chunk.
    const isShort = removed <= chunks.chunkSize;
    if (removed === items.length) {
      this.$write(start, items);
    } else if (isShort && end === chunks.length) {
      for (let left = removed; left > 0; left--) chunks.pop();
      for (let index = 0; index < items.length; index++) chunks.push(items[index]);
    } else if (isShort && start === 0) {
      for (let left = removed; left > 0; left--) chunks.shift();
      for (let index = items.length - 1; index >= 0; index--) chunks.unshift(items[index]);
    } else {
      chunks.replace(start, end, items);
    }
  }

  protected $options(): ChunkOptions {
    return { capacity: this.chunks.reserved, [CHUNK_SIZE]: this.chunks.chunkSize };
  }

  protected $runAt(index: number): Run<T> {
    return this.chunks.runAt(index);
  }
}
