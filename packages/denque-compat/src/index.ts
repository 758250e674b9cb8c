import { giveBrackets } from '@growable/core';
import { Deque } from '@growable/deque';

interface DenqueOptions {
  /** Once the queue is longer than this, each item added pushes one out at the other end. */
  readonly capacity?: number | undefined;
}

/** Longer than any queue, and quicker to compare with than `Infinity`. */
const NO_CAPACITY = 2 ** 29;

/**
 * denque 2.1.0's API on a `Deque`. As in denque, an index counts from the end if it is negative,
 * and one that is out of range or no integer gives `undefined` and changes nothing.
 * Adding throws a `RangeError` past 2^26 items; nothing else throws.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- denque's default, which its users rely on
export default class Denque<T = any> implements Iterable<T> {
  /** @internal */ private readonly $items: Deque<T>;
  /** @internal Not the deque's `maxLength`, since denque lets its constructor start with more. */
  private readonly $capacity: number;

  /** A queue of the items of `array`. Anything but an array gives an empty queue. O(n). */
  constructor(array?: readonly T[] | null, options?: DenqueOptions | null) {
    this.$items = new Deque<T>(Array.isArray(array) ? array : undefined);
    this.$capacity = options?.capacity ? Math.floor(options.capacity) : NO_CAPACITY;
  }

  /** The number of items. O(1). */
  get length(): number {
    return this.$items.length;
  }

  /** The number of items. O(1). */
  size(): number {
    return this.$items.length;
  }

  /** Whether there are no items. O(1). */
  isEmpty(): boolean {
    return this.$items.length === 0;
  }

  /** Adds one item at the back and returns the new length. Amortised O(1). */
  push(item: T): number {
    if (arguments.length === 0) return this.$items.length;
    const length = this.$items.push(item);
    if (!(length > this.$capacity)) return length;
    // As in denque, a subclass's own `shift` sees the eviction.
    this.shift();
    return this.$items.length;
  }

  /** Adds one item at the front and returns the new length. Amortised O(1). */
  unshift(item: T): number {
    if (arguments.length === 0) return this.$items.length;
    const length = this.$items.unshift(item);
    if (!(length > this.$capacity)) return length;
    this.pop();
    return this.$items.length;
  }

  /** Removes and returns the last item. Amortised O(1). */
  pop(): T | undefined {
    return this.$items.pop();
  }

  /** Removes and returns the first item. Amortised O(1). */
  shift(): T | undefined {
    return this.$items.shift();
  }

  /** The first item. O(1). */
  peek(): T | undefined {
    return this.$items.peekFront();
  }

  /** The first item. O(1). */
  peekFront(): T | undefined {
    return this.$items.peekFront();
  }

  /** The last item. O(1). */
  peekBack(): T | undefined {
    return this.$items.peekBack();
  }

  /** The item at `index`. O(1). */
  peekAt(index: number): T | undefined {
    const position = positionOf(index, this.$items.length);
    return position === undefined ? undefined : this.$items.get(position);
  }

  /** The item at `index`. O(1). */
  get(index: number): T | undefined {
    return this.peekAt(index);
  }

  /** Removes and returns the item at `index`. O(distance to the nearer end). */
  removeOne(index: number): T | undefined {
    const position = positionOf(index, this.$items.length);
    return position === undefined ? undefined : this.$items.removeAt(position);
  }

  /**
   * Removes and returns up to `count` items from `index` on, by default one. With a count below 1
   * it returns `undefined`. O(count + distance to the nearer end).
   */
  remove(index: number, count?: number): T[];
  remove(index: number, count?: number): T[] | undefined {
    const position = positionOf(index, this.$items.length);
    const wanted = toCount(count);
    return position === undefined || wanted === 0
      ? undefined
      : this.$items.splice(position, wanted);
  }

  /**
   * `remove`, and then inserts `added` there. `index` may be the length.
   * O(k + distance to the nearer end).
   */
  splice(index: number, count?: number, ...added: T[]): T[] | undefined {
    if (added.length === 0) return this.remove(index, count);
    const items = this.$items;
    const { length } = items;
    const start = positionOf(index, length, length);
    if (start === undefined) return undefined;
    const wanted = toCount(count);
    const end = Math.min(start + wanted, length);
    const removed = items.slice(start, end);
    items.replaceRange(start, end, added);

    // denque adds from the nearer end, so the farther one gives way.
    const fromFront = start === 0 || start < length / 2;
    const excess = items.length - Math.max(this.$capacity, length);
    if (excess > 0) items.splice(fromFront ? -excess : 0, excess);
    return count === 0 || (wanted > 0 && length > 0) ? removed : undefined;
  }

  /** Removes every item. O(n). */
  clear(): void {
    this.$items.clear();
  }

  /** An array of the items. O(n). */
  toArray(): T[] {
    return this.$items.toArray();
  }

  /** A live iterator over the items. O(1) a step. */
  [Symbol.iterator](): ReturnType<T[]['values']> {
    return this.$items.values();
  }

  /** @internal */ $getByBrackets(index: number): T | undefined {
    return this.$items.item(index);
  }

  /** @internal */ $setByBrackets(index: number, item: T): void {
    this.$items.$setByBrackets(index, item);
  }
}

giveBrackets(Denque);

/** The position that `index` names among `length` items, if it is no further than `last`. */
function positionOf(index: number, length: number, last: number = length - 1): number | undefined {
  if (!Number.isInteger(index)) return undefined;
  const position = index < 0 ? index + length : index;
  return position >= 0 && position <= last ? position : undefined;
}

/** How many items a count asks for. A missing count, or `NaN`, asks for one. */
function toCount(count: unknown): number {
  const number = Number(count);
  return Number.isNaN(number) ? 1 : Math.max(Math.trunc(number), 0);
}
