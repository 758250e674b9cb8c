import { areFromForEach } from '@growable/core';
import { MiniDeque } from '@growable/mini-deque';

interface DenqueOptions {
  /** Once the queue is longer than this, each item added pushes one out at the other end. */
  readonly capacity?: number | undefined;
}

/** Longer than any queue, and quicker to compare with than `Infinity`. */
const NO_CAPACITY = 2 ** 29;

/**
 * denque 2.1.0's API on a `MiniDeque`. As in denque, an index counts from the end if it is negative,
 * and one that is out of range or no integer gives `undefined` and changes nothing.
 * Adding throws a `RangeError` past 2^25 - 1 items. An edit throws a `TypeError` if the queue is frozen, and
 * so does `push` or `unshift` with a second item, which denque would lose.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- denque's default, which its users rely on
export default class Denque<T = any> extends MiniDeque<T> {
  /** @internal */ private readonly $capacity: number = NO_CAPACITY;
  /** @internal How many items the capacity has pushed out at the front. Iterators follow it. */
  private $evictions: number = 0;

  /** A queue of `items`. As in denque, what is not iterable gives an empty queue. O(n). */
  constructor(items?: Iterable<T> | null, options?: DenqueOptions | null) {
    super(typeof items?.[Symbol.iterator] === 'function' ? items : undefined);
    // denque also works with a capacity that comes as a string or a BigInt.
    const capacity: unknown = options?.capacity;
    if (capacity) this.$capacity = Math.floor(Number(capacity));
  }

  /** The number of items. O(1). */
  size(): number {
    return this.length;
  }

  /** Whether there are no items. O(1). */
  isEmpty(): boolean {
    return this.length === 0;
  }

  /** Adds one item at the back and returns the new length. Amortised O(1). */
  override push(item: T): number;
  override push(item: T, index?: unknown, array?: unknown): number {
    if (arguments.length !== 1 && !hasItem('push', arguments.length, index, array)) {
      return this.length;
    }
    const length = this.$addLast(item);
    return length > this.$capacity ? this.$evictFirst(length) : length;
  }

  /** Adds one item at the front and returns the new length. Amortised O(1). */
  override unshift(item: T): number;
  override unshift(item: T, index?: unknown, array?: unknown): number {
    if (arguments.length !== 1 && !hasItem('unshift', arguments.length, index, array)) {
      return this.length;
    }
    if (this.$addFirst(item) > this.$capacity) this.pop();
    return this.length;
  }

  /** The first item. O(1). */
  peek(): T | undefined {
    return super.peekFront();
  }

  /** The item at `index`. O(1). */
  peekAt(index: number): T | undefined {
    return Number.isInteger(index) ? super.at(index) : undefined;
  }

  /** The item at `index`. O(1). */
  get(index: number): T | undefined {
    return this.peekAt(index);
  }

  /** Removes and returns the item at `index`. O(distance to the nearer end). */
  removeOne(index: number): T | undefined {
    const position = positionOf(index, this.length);
    return position === undefined ? undefined : this.$splice(position, 1, [])[0];
  }

  /** It cannot be called. `MiniDeque`'s `remove` takes an item, and denque's takes an index. */
  override remove(item: never): never;
  /**
   * Removes and returns up to `count` items from `index` on, by default one. With a count below 1
   * it returns `undefined`. O(count + distance to the nearer end).
   */
  override remove(index: number, count?: number): T[];
  override remove(index: number, count?: number): T[] | undefined {
    const position = positionOf(index, this.length);
    const wanted = toCount(count);
    return position === undefined || wanted === 0 ? undefined : this.$splice(position, wanted, []);
  }

  /**
   * `remove`, and then inserts `added` there. `index` may be the length.
   * O(k + distance to the nearer end).
   */
  splice(index: number, count?: number, ...added: T[]): T[] | undefined {
    if (added.length === 0) return this.remove(index, count);
    const { length } = this;
    const start = positionOf(index, length, length);
    if (start === undefined) return undefined;
    const wanted = toCount(count);
    const removed = this.$splice(start, wanted, added);

    // denque adds from the nearer end, so the farther one gives way.
    const fromFront = start === 0 || start < length / 2;
    const excess = this.length - Math.max(this.$capacity, length);
    if (excess > 0) this.$splice(fromFront ? this.length - excess : 0, excess, []);
    if (excess > 0 && !fromFront) this.$evictions += excess;
    return count === 0 || (wanted > 0 && length > 0) ? removed : undefined;
  }

  /** A live iterator over the items. It moves with them when the capacity evicts one. O(1) a step. */
  override *[Symbol.iterator](): ReturnType<T[]['values']> {
    for (let index = 0; index < this.length;) {
      const evictions = this.$evictions;
      yield super.at(index) as T;
      index = Math.max(index + 1 - (this.$evictions - evictions), 0);
    }
  }

  /** @internal As in denque, a subclass's own `shift` sees the eviction. */
  private $evictFirst(length: number): number {
    this.shift();
    this.$evictions += length - this.length;
    return this.length;
  }

  /** @internal Lifts off the items on the shorter side, edits that end, and puts them back. */
  private $splice(start: number, count: number, added: T[]): T[] {
    const removedCount = Math.min(count, this.length - start);
    const after = this.length - start - removedCount;
    this.$makeRoom(added.length - removedCount);
    const isFront = start < after;
    const lift = (howMany: number): T[] => {
      const lifted: T[] = [];
      while (lifted.length < howMany) lifted.push((isFront ? super.shift() : super.pop()) as T);
      return lifted;
    };
    const outer = lift(isFront ? start : after);
    const removed = lift(removedCount);
    this.$addAll(added, isFront);
    this.$addAll(isFront ? outer : outer.reverse(), isFront);
    return isFront ? removed : removed.reverse();
  }
}

// In denque `queue[0]` is an ordinary property, and reading it must not throw as on a `MiniDeque`.
Object.defineProperty(Denque.prototype, 0, { value: undefined, writable: true });

/** Throws if there is a second item. An array's `forEach` passes two more arguments, which are none. */
function hasItem(method: string, argumentCount: number, next: unknown, last: unknown): boolean {
  if ((next === undefined && last === undefined) || areFromForEach([next, last])) {
    return argumentCount > 0;
  }
  throw new TypeError(`Denque.${method}: it adds one item, and would lose the second`);
}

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
