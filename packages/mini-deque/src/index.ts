// The items lie side by side on a ring of slots, so either end can grow into the same free ones:
//
//     slot     0   1   2   3   4   5   6   7
//            [ d | e | . | . | . | a | b | c ]     mask = 7
//                      ^ tail      ^ head
//
// `head` and `tail` are positions, which count on past the end of the ring. The ring's size is a power
// of two, so `position & mask` is the slot. On a ring of another size, the same positions still work.
//
// Invariants:
// - The length is `tail - head`. Positions wrap at 32 bits, as `| 0` does, and so does that difference.
// - A slot that holds no item holds `undefined`, so a removed item can be collected.
// - An edit moves `head` or `tail` before it writes a slot, so a frozen queue throws and stays as it is.

/** The most items that every engine can keep in one array. */
const LIMIT = 2 ** 26;

const FIRST_SIZE = 4;

/** A ring halves once it is an eighth full, unless it is this small. */
const IDLE_SIZE = 4096;

/** `structuredClone` would copy the fields and drop the class. It refuses a symbol, and quotes this. */
const GUARD = /* @__PURE__ */ Symbol.for('a list (store or send its toArray())');

/**
 * A double-ended queue for code that needs only the two ends. It is not an `IList`, and it has no
 * brackets. Each member has the same name and result as on `Deque`.
 */
export class MiniDeque<T> implements Iterable<T> {
  /** @internal */ private $ring: (T | undefined)[] = new Array<T>(FIRST_SIZE);
  /** @internal */ private $mask: number = FIRST_SIZE - 1;
  /** @internal */ private $head: number = 0;
  /** @internal */ private $tail: number = 0;
  /** @internal */ protected $guard: symbol = GUARD;

  /**
   * A queue of `items`. O(n).
   * @throws TypeError if `items` is not iterable, or if there are options.
   * @throws RangeError past 2^26 items.
   */
  constructor(items?: Iterable<T>);
  constructor(items?: Iterable<T>, options?: unknown) {
    if (options !== undefined) throw new TypeError('MiniDeque takes no options; use Deque');
    if (items !== undefined) for (const item of items) this.$addLast(item);
  }

  /**
   * The number of items. O(1). Assigning a smaller number drops items from the back, in O(k).
   * @throws RangeError on assigning anything but an integer in `[0, length]`.
   */
  get length(): number {
    return (this.$tail - this.$head) | 0;
  }

  set length(value: number) {
    const length = +(value as unknown as string);
    if (length !== length >>> 0 || length > this.length) {
      throw new RangeError(`MiniDeque.length: ${length} is not an integer in 0..${this.length}`);
    }
    while (this.length > length) this.pop();
  }

  /**
   * Adds items at the back and returns the new length. Amortised O(k).
   * @throws RangeError past 2^26 items.
   */
  push(...items: T[]): number {
    // Unlike `items.length`, this is known once the call is inlined, in time to spare the array.
    if (arguments.length === 1) return this.$addLast(items[0]);
    this.$makeRoom(items.length);
    for (const item of items) this.$addLast(item);
    return this.length;
  }

  /**
   * Adds items at the front, in their order, and returns the new length. Amortised O(k).
   * @throws RangeError past 2^26 items.
   */
  unshift(...items: T[]): number {
    if (arguments.length === 1) return this.$addFirst(items[0]);
    this.$makeRoom(items.length);
    for (let index = items.length; index > 0;) this.$addFirst(items[--index]);
    return this.length;
  }

  /** Removes and returns the last item, or `undefined` if there is none. Amortised O(1). */
  pop(): T | undefined {
    if (this.$head === this.$tail) return undefined;
    return this.$take((this.$tail = (this.$tail - 1) | 0));
  }

  /** Removes and returns the first item, or `undefined` if there is none. Amortised O(1). */
  shift(): T | undefined {
    const head = this.$head;
    if (head === this.$tail) return undefined;
    this.$head = (head + 1) | 0;
    return this.$take(head);
  }

  /** The first item, or `undefined` if there is none. O(1). */
  peekFront(): T | undefined {
    return this.$ring[this.$head & this.$mask];
  }

  /** The last item, or `undefined` if there is none. O(1). */
  peekBack(): T | undefined {
    return this.$ring[(this.$tail - 1) & this.$mask];
  }

  /** The item at `index`, counted from the end if negative, or `undefined`. O(1). */
  at(index: number): T | undefined {
    const offset = Math.trunc(index) || 0;
    if (offset >= this.length || offset < -this.length) return undefined;
    return this.$ring[((offset < 0 ? this.$tail : this.$head) + offset) & this.$mask];
  }

  /** Removes every item. O(1). */
  clear(): void {
    this.$head = this.$tail = 0;
    this.$resize(FIRST_SIZE);
  }

  /** A live iterator over the items: it sees edits made while it runs. O(1) a step. */
  *[Symbol.iterator](): ReturnType<T[]['values']> {
    for (let index = 0; index < this.length; index++) {
      yield this.$ring[(this.$head + index) & this.$mask] as T;
    }
  }

  /** An array of the items. O(n). */
  toArray(): T[] {
    const items: T[] = [];
    for (let position = this.$head; position !== this.$tail; position = (position + 1) | 0) {
      items.push(this.$ring[position & this.$mask] as T);
    }
    return items;
  }

  /** An array of the items, for `JSON.stringify`. O(n). */
  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal */ private $addLast(item: T): number {
    const tail = this.$tail;
    const length = (tail - this.$head) | 0;
    if (length > this.$mask) this.$makeRoom(1);
    this.$tail = (tail + 1) | 0;
    this.$ring[tail & this.$mask] = item;
    return length + 1;
  }

  /** @internal */ private $addFirst(item: T): number {
    const head = (this.$head - 1) | 0;
    const length = (this.$tail - this.$head) | 0;
    if (length > this.$mask) this.$makeRoom(1);
    this.$head = head;
    this.$ring[head & this.$mask] = item;
    return length + 1;
  }

  /** @internal Empties the slot of a position that an end has just left. */
  private $take(position: number): T | undefined {
    const mask = this.$mask;
    const item = this.$ring[position & mask];
    this.$ring[position & mask] = undefined;
    if (mask > IDLE_SIZE && this.length <= mask >> 3) this.$resize((mask + 1) >> 1);
    return item;
  }

  /** @internal */ $makeRoom(count: number): void {
    const length = this.length + count;
    if (length > LIMIT)
      throw new RangeError(`MiniDeque: ${length} items would pass the limit of 2^26`);
    while (length > this.$mask + 1) this.$resize(2 * (this.$mask + 1));
  }

  /** @internal Moves each item to the slot that its position has on a new ring. */
  private $resize(size: number): void {
    const { $ring: old, $mask: oldMask, $tail: tail } = this;
    const ring = new Array<T | undefined>(size);
    for (let position = this.$head; position !== tail; position = (position + 1) | 0) {
      ring[position & (size - 1)] = old[position & oldMask];
    }
    this.$ring = ring;
    this.$mask = size - 1;
  }
}
