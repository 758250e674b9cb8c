import type { ListOptions } from '@growable/list';
import { flattened, listOf, mapped, PLAIN_LIMIT } from '@growable/list/internal';
import { Chunks } from './chunks.js';

/** An option for tests, which reach every split and merge with tiny chunks. */
export const CHUNK_SIZE: unique symbol = Symbol('chunkSize');

interface ChunkOptions extends ListOptions {
  readonly [CHUNK_SIZE]?: number;
}

/** The engine folds a module's own constant into the hot paths, but not an imported one. */
const LIMIT = PLAIN_LIMIT;

/**
 * A list for edits that may fall anywhere. It keeps its items in many small arrays, so it never
 * makes one large allocation. Both ends cost amortised O(1), and an edit in the middle O(sqrt n)
 * or better. `get` and `set` cost O(1) near an earlier access, and otherwise O(log n).
 */
export class ChunkedList<T> extends flattened(Chunks)<T> {
  /**
   * A list of `items`. O(n).
   * @throws RangeError if `capacity` is no valid size, or past the limit.
   * @throws TypeError if `items` is not iterable.
   */
  constructor(items?: Iterable<T>, options?: ListOptions) {
    super();
    const forTests: ChunkOptions | undefined = options;
    this.$chunkSize = forTests?.[CHUNK_SIZE] ?? this.$chunkSize;
    if (items !== undefined || options !== undefined) this.$populate(items, options);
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
    return listOf(this<U>, mapped(this, items, mapFn));
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): ChunkedList<T> {
    return listOf(this<T>, items);
  }

  override get capacity(): number {
    return this.$capacity;
  }

  override push(...items: T[]): number {
    if (arguments.length !== 1 || this.itemCount === LIMIT) {
      return this.$addAll('push', 'back', items);
    }
    this.$addLast(items[0]);
    return this.itemCount;
  }

  override unshift(...items: T[]): number {
    if (arguments.length !== 1 || this.itemCount === LIMIT) {
      return this.$addAll('unshift', 'front', items);
    }
    this.$addFirst(items[0]);
    return this.itemCount;
  }

  override pop(): T | undefined {
    return this.itemCount === 0 ? undefined : this.$takeLast();
  }

  override shift(): T | undefined {
    return this.itemCount === 0 ? undefined : this.$takeFirst();
  }

  override reserve(minCapacity: number): void {
    super.reserve(minCapacity);
    this.$reserved = Math.max(this.$reserved, minCapacity);
    this.$topUp();
  }

  override shrinkToFit(): void {
    const table = this.$beginEdit();
    this.$reserved = table.spares.length = 0;
    this.$recut(table, table.first, table.last);
  }

  protected override $insert(method: string, index: number, item: T): void {
    const length = this.itemCount;
    this.$checkLength(method, length + 1);
    if (index === length) this.$addLast(item);
    else if (index === 0) this.$addFirst(item);
    else this.$insertInChunk(index, item);
  }

  protected override $removeAt(index: number): T {
    if (index === 0) return this.$takeFirst();
    return index === this.itemCount - 1 ? this.$takeLast() : this.$removeFromChunk(index);
  }

  protected replaceItems(start: number, end: number, items: T[]): void {
    const removed = end - start;
    // A short edit at an end goes item by item, which touches no other chunk.
    const isShort = removed <= this.$chunkSize;
    if (removed === items.length) {
      this.$write(start, items);
    } else if (
      this.itemCount === 0 &&
      this.$table === undefined &&
      items.length > this.$first.length
    ) {
      this.$adoptItems(items);
    } else if (isShort && end === this.itemCount) {
      for (let left = removed; left > 0; left--) this.$takeLast();
      for (let index = 0; index < items.length; index++) this.$addLast(items[index]);
    } else if (isShort && start === 0) {
      for (let left = removed; left > 0; left--) this.$takeFirst();
      for (let index = items.length - 1; index >= 0; index--) this.$addFirst(items[index]);
    } else {
      this.$replaceInChunks(start, end, items);
    }
  }

  protected $blank(): object {
    const options: ChunkOptions = { capacity: this.$reserved, [CHUNK_SIZE]: this.$chunkSize };
    return new ChunkedList(undefined, options);
  }
}
