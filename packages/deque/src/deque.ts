import type { ITypedList, ListOptions } from '@growable/list';
import {
  checkOptions,
  copyPerKind,
  firstBuffer,
  flattened,
  listOf,
  mapped,
  rangeError,
  typedFactory,
  type BuiltIn,
  type End,
  type ItemOf,
  type Slots,
  type TypedArray,
} from '@growable/list/internal';
import { Ends } from './ends.js';
import type { Pages } from './pages.js';
import {
  tellAll,
  UNBOUNDED,
  windowOf,
  type DequeOptions,
  type EvictionListener,
  type Window,
} from './window.js';

/** What `Deque.typed` gives. */
export type TypedDeque<A extends TypedArray> = Deque<ItemOf<A>> & ITypedList<A>;

/**
 * A double-ended queue on a circular buffer, optionally a sliding window. A large one is in pages.
 * Both ends cost amortised O(1). An edit in the middle moves the items on its shorter side.
 */
export class Deque<T> extends flattened(Ends)<T> {
  // Declared here, since fields of a parent class make V8 take twice as long to create a list.
  protected $buffer: Slots<T> = firstBuffer();
  protected $frontBuffer: Slots<T> = this.$buffer;
  protected $slotCount: number = this.$buffer.length;
  protected $head: number = 0;
  protected $tail: number = 0;
  protected $shrinkBelow: number = 0;
  protected $reserved: number = 0;
  protected $window: Window<T> = UNBOUNDED;
  protected $pages: Pages<T> | undefined = undefined;

  /**
   * A deque of `items`, or of the last `maxLength` of them. O(n).
   * @throws RangeError if `capacity` or `maxLength` is no valid size, or past the limit.
   * @throws TypeError if `items` is not iterable or `onEvict` is not a function.
   */
  constructor(items?: Iterable<T>, options?: DequeOptions<T>) {
    super();
    if (options !== undefined) {
      checkOptions(this, options);
      const { maxLength = Infinity, onEvict } = options;
      this.$fitWindow(windowOf(this, 'constructor', maxLength, onEvict), 0);
    }
    if (items !== undefined || options !== undefined) this.$populate(items, options);
  }

  /**
   * A list of `items`, each passed through `mapFn` if there is one, as by `Array.from`. O(n).
   * @throws RangeError past the limit, and TypeError if `mapFn` is not a function.
   */
  static from<T>(items: Iterable<T> | ArrayLike<T>): Deque<T>;
  static from<T, U>(
    items: Iterable<T> | ArrayLike<T>,
    mapFn: (value: T, index: number) => U,
  ): Deque<U>;
  static from<T, U>(
    items: Iterable<T> | ArrayLike<T>,
    mapFn?: (value: T, index: number) => U,
  ): Deque<U> {
    return listOf(this<U>, mapped(this, items, mapFn));
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): Deque<T> {
    return listOf(this<T>, items);
  }

  /**
   * The same structure on a typed array, such as `Deque.typed(Float64Array)`. O(n).
   * @throws TypeError if `Kind` is no typed array constructor, or rejects an item.
   * @throws RangeError as the constructor does.
   */
  static typed<A extends TypedArray>(
    Kind: new (length: number) => A,
    items?: Iterable<ItemOf<A>>,
    options?: DequeOptions<ItemOf<A>>,
  ): TypedDeque<BuiltIn<A>> {
    return createTyped(Kind, items, options) as TypedDeque<BuiltIn<A>>;
  }

  /**
   * The most items that the deque holds before it evicts; `Infinity` if it never does. Reading is
   * O(1). Setting it lower than the length evicts from the front. Setting it costs O(n) if it is
   * below the capacity or bounds a deque in pages, and otherwise O(1).
   * @throws RangeError unless it is set to an integer of 0 or more, or to `Infinity`.
   */
  get maxLength(): number {
    return this.$window.maxLength;
  }

  set maxLength(maxLength: number) {
    const window = windowOf(this, 'maxLength', maxLength, this.onEvict);
    const dropped = Math.max(this.itemCount - maxLength, 0);
    const evicted = window.onEvict && this.$snapshot('maxLength', 0, dropped);
    this.$fitWindow(window, dropped);
    if (evicted) tellAll(window, [evicted]);
  }

  /** The function that is told of each evicted item, if there is one. O(1). */
  get onEvict(): EvictionListener<T> | undefined {
    return this.$window.onEvict;
  }

  /** The first item, or `undefined` if there is none. O(1). */
  peekFront(): T | undefined {
    return this.itemCount === 0 ? undefined : this.itemAt(0);
  }

  /** The last item, or `undefined` if there is none. O(1). */
  peekBack(): T | undefined {
    return this.itemCount === 0 ? undefined : this.itemAt(this.itemCount - 1);
  }

  /**
   * Moves items toward the back, wrapping around. O(min(k, n - k)) for k steps.
   * @throws RangeError unless `steps` is an integer.
   */
  override rotate(steps: number): void {
    this.$turn(this.$rotation(steps));
  }

  protected override get $options(): ListOptions {
    return { capacity: this.$reserved, ...this.$window };
  }

  protected $blank(): object {
    return new Deque(undefined, this.$options);
  }

  protected override $checkLength(method: string, length: number): void {
    super.$checkLength(method, length);
    const { maxLength } = this.$window;
    if (length > maxLength) {
      const problem = `${length} items would pass maxLength ${maxLength}`;
      throw rangeError(this, method, `${problem}; only push, unshift and their bulk forms evict`);
    }
  }

  protected override $addAll(method: string, end: End, items: Iterable<T>): number {
    if (this.$window.maxLength > this.$storage.limit) return super.$addAll(method, end, items);
    this.$addAllEvicting(method, end, this.$stage(method, items, 0));
    return this.itemCount;
  }

  /** Old items make way first. If the new ones alone overflow, those added first go too. */
  private $addAllEvicting(method: string, end: End, staged: Slots<T>): void {
    const { maxLength, onEvict } = this.$window;
    const length = this.itemCount;
    const added = Math.min(staged.length, maxLength);
    const skipped = staged.length - added;
    const kept = Math.min(length, maxLength - added);
    const dropped = length - kept;
    if (kept + added > this.$slotCount) this.$moveToBuffer(this.$nextCapacity(kept + added), 0);

    const isPush = end === 'back';
    const [from, oldFrom, newFrom] = isPush ? [skipped, 0, 0] : [0, kept, added];
    const evicted = onEvict && [
      this.$snapshot(method, oldFrom, oldFrom + dropped),
      this.$storage.slice(staged, newFrom, newFrom + skipped),
    ];
    const index = isPush ? kept : 0;
    this.$resizeWithin(oldFrom, oldFrom + dropped, 0, isPush ? 'front' : 'back');
    this.$resizeWithin(index, index, added, end);
    this.$write(index, staged, from, from + added);
    // The outermost is told first.
    if (!isPush) for (const batch of evicted ?? []) batch.reverse();
    if (evicted) tellAll(this.$window, evicted);
  }
}

const createTyped = /* @__PURE__ */ typedFactory(Deque, /* @__PURE__ */ copyPerKind(Ends));
