// The items lie side by side on a ring of slots, so either end can grow into the same free ones:
//
//     slot     0   1   2   3   4   5   6   7
//            [ d | e | . | . | . | a | b | c ]     mask = 7
//                      ^ tail      ^ head
//
// The ring's size is a power of two, so `& mask` wraps a slot round at either end.
//
// Invariants:
// - `head` is the first item's slot, and `tail` is the slot after the last item's.
// - At least one slot is free, so `head === tail` means empty. The ring doubles before it would fill.
// - A slot that holds no item holds `undefined`, so a removed item can be collected.
// - An edit moves `head` or `tail` before it writes a slot, so a frozen queue throws and stays as it is.

/** Past this, V8 makes `new Array(size)` a hash table, which takes seconds to fill. */
const LARGEST_SIZE = 2 ** 25;

const FIRST_SIZE = 4;

/** A ring halves once it is an eighth full, unless it is this small. */
const IDLE_SIZE = 4096;

/** `structuredClone` would copy the fields and drop the class. It refuses a symbol, and quotes this. */
const GUARD = /* @__PURE__ */ Symbol.for('a list (store or send its toArray())');

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

type Inspect = (value: unknown, options: object) => string;

/**
 * A double-ended queue for code that needs little but the two ends. It is not an `IList`, and it has no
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
   * @throws RangeError past 2^25 - 1 items.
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
    return (this.$tail - this.$head) & this.$mask;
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
   * @throws RangeError past 2^25 - 1 items.
   */
  push(...items: T[]): number {
    // An engine need not make the `items` array of an inlined call. For that, the test must be on
    // `arguments.length`, and on Bun the array must never be passed on, so a copy is passed.
    return arguments.length === 1 ? this.$addLast(items[0]) : this.$addAll([...items], false);
  }

  /**
   * Adds items at the front, in their order, and returns the new length. Amortised O(k).
   * @throws RangeError past 2^25 - 1 items.
   */
  unshift(...items: T[]): number {
    return arguments.length === 1 ? this.$addFirst(items[0]) : this.$addAll([...items], true);
  }

  /** Removes and returns the last item, or `undefined` if there is none. Amortised O(1). */
  pop(): T | undefined {
    if (this.$head === this.$tail) return undefined;
    return this.$take((this.$tail = (this.$tail - 1) & this.$mask));
  }

  /** Removes and returns the first item, or `undefined` if there is none. Amortised O(1). */
  shift(): T | undefined {
    const head = this.$head;
    if (head === this.$tail) return undefined;
    this.$head = (head + 1) & this.$mask;
    return this.$take(head);
  }

  /** The first item, or `undefined` if there is none. O(1). */
  peekFront(): T | undefined {
    return this.$ring[this.$head];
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

  /**
   * Removes the first item that is `item`, as `includes` compares, and says whether there was one.
   * O(its index), or O(n) if it is absent.
   * @throws TypeError if it is given a count.
   */
  remove(item: T): boolean;
  remove(item: T, count?: unknown, array?: unknown): boolean {
    // An array's `forEach` passes both.
    if (count !== undefined && !array) throw new TypeError('MiniDeque.remove takes no count');
    const { $ring: ring, $head: head, $tail: tail, $mask: mask } = this;
    let slot = head;
    while (slot !== tail && ring[slot] !== item && !Object.is(ring[slot], item)) {
      slot = (slot + 1) & mask;
    }
    if (slot === tail) return false;
    // The items on the shorter side close up.
    const step = 2 * ((slot - head) & mask) < this.length ? -1 : 1;
    const end = step < 0 ? head : (this.$tail = (tail - 1) & mask);
    if (step < 0) this.$head = (head + 1) & mask;
    for (; slot !== end; slot = (slot + step) & mask) ring[slot] = ring[(slot + step) & mask];
    this.$take(end);
    return true;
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
    return this.$copy(this.length) as T[];
  }

  /** An array of the items, for `JSON.stringify`. O(n). */
  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal Whatever has a `length` may be taken for an array-like, and read as if it were empty slots. */
  get 0(): unknown {
    throw new TypeError('MiniDeque has no brackets; use at()');
  }

  /** @internal How `console.log` shows it. chai passes `inspect` among the options, and Node 14 passes none. */
  [INSPECT](
    depth: number,
    options: { inspect?: Inspect },
    inspect: Inspect | undefined = options.inspect,
  ): unknown {
    if (!inspect) return this.toArray();
    return `${this.constructor.name}(${this.length}) ${inspect(this.toArray(), { ...options, depth })}`;
  }

  /** @internal */ protected $addLast(item: T): number {
    if (((this.$tail + 1) & this.$mask) === this.$head) this.$makeRoom(1);
    const slot = this.$tail;
    this.$tail = (slot + 1) & this.$mask;
    this.$ring[slot] = item;
    return this.length;
  }

  /** @internal */ protected $addFirst(item: T): number {
    if (((this.$head - 1) & this.$mask) === this.$tail) this.$makeRoom(1);
    this.$ring[(this.$head = (this.$head - 1) & this.$mask)] = item;
    return this.length;
  }

  /** @internal Adds all of `items` in their order, or none. It may reverse that array. */
  protected $addAll(items: T[], atFront: boolean): number {
    this.$makeRoom(items.length);
    if (atFront) for (const item of items.reverse()) this.$addFirst(item);
    else for (const item of items) this.$addLast(item);
    return this.length;
  }

  /** @internal Empties a slot that an end has just left. */
  private $take(slot: number): T | undefined {
    const item = this.$ring[slot];
    this.$ring[slot] = undefined;
    if (this.$mask > IDLE_SIZE) this.$shrinkIfSparse();
    return item;
  }

  /** @internal */ protected $makeRoom(count: number): void {
    const length = this.length + count;
    if (length >= LARGEST_SIZE) {
      throw new RangeError(`MiniDeque: ${length} items would pass the limit of 2^25 - 1`);
    }
    while (length > this.$mask) this.$resize(2 * (this.$mask + 1));
  }

  /** @internal */ private $shrinkIfSparse(): void {
    if (8 * this.length < this.$mask) this.$resize((this.$mask + 1) >> 1);
  }

  /** @internal */ private $resize(size: number): void {
    const { length } = this;
    this.$ring = this.$copy(size);
    this.$mask = size - 1;
    this.$head = 0;
    this.$tail = length;
  }

  /** @internal The items in order, at the start of a new array. */
  private $copy(size: number): (T | undefined)[] {
    const { $ring: ring, $head: head, $mask: mask, length } = this;
    const copy = new Array<T | undefined>(size);
    for (let index = 0; index < length; index++) copy[index] = ring[(head + index) & mask];
    return copy;
  }
}
