// The items lie side by side on a ring, so either end can grow into the same free slots:
//
//     slot     0   1   2   3   4   5   6   7
//            [ d | e | . | . | . | a | b | c ]     length = 5
//                                  ^ head          tail = 10
//
// Item i is at position head + i, which wraps to a slot. The ring's size need not be a power of
// two, since a compare and a subtraction wrap as fast as a mask.
//
// A plain ring that must grow past LARGEST_RING goes into pages instead, where positions do not
// wrap. From then on, growing copies no item and makes no large allocation, which is most of what
// filling a big ring costs. `reserve` and `shrinkToFit` make it one ring again.
//
//     field         on a ring                          in pages
//     buffer        the ring                           the last page
//     firstPage     undefined                          the first page
//     slotCount     the ring's size                    the limit, since growing moves nothing
//     head, tail    head is a slot; tail may lap it    positions in the table of pages
//     shrinkBelow   the length that needs less room    0, since pages are dropped one by one
//
// Invariants:
// - `shrinkBelow <= length <= fullAt <= slotCount`.
// - A window is one ring. It has more than `maxLength` slots only after `maxLength` was set.
// - There are pages for just the positions `[head, tail)`.
// - A slot that holds no item holds nothing that could be collected.
//
// Positions stay under 2^31, so the hot paths add `| 0` to spare the overflow checks.

import {
  allocateArray,
  checkIterable,
  checkOptions,
  knownSize,
  LIST_GUARD,
  rangeError,
  shownAs,
  type BuiltIn,
  type End,
  type ItemOf,
  type Slots,
  type TypedArray,
} from '@growable/core';
import type { ITypedList, ListOptions } from '@growable/list';
import {
  capacityFor,
  fewestItemsFor,
  firstBuffer,
  grownBuffer,
  holeBack,
  holeOn,
  isShortMove,
  likeness,
  listFrom,
  release,
  reservationFor,
  slide,
  storageFor,
  StoredList,
  take,
  takeOut,
  typedSubclassOf,
  wrap,
  type Input,
  type Mapper,
  type Run,
} from '@growable/storage';
import { NO_PAGE, PAGE_BITS, PAGE_SIZE, Pages, SLOT_MASK } from './pages.js';
import {
  overflowError,
  survivorsOf,
  tellAll,
  UNBOUNDED,
  windowOf,
  type DequeOptions,
  type EvictionListener,
  type Window,
} from './window.js';

/** Any less, and two nearly empty end pages could pass 2.5 times the length. */
const LARGEST_RING = 2 * PAGE_SIZE;

/** What `Deque.typed` gives. */
export type TypedDeque<A extends TypedArray> = Deque<ItemOf<A>> & ITypedList<A>;

/**
 * A double-ended queue on a circular buffer, optionally a sliding window. A large one is in pages.
 * Both ends cost amortised O(1). An edit in the middle moves the items on its shorter side.
 */
export class Deque<T> extends StoredList<T> {
  /** @internal */ override $guard: symbol = LIST_GUARD;
  /** @internal */ $buffer: Slots<T> = firstBuffer();
  /** @internal Never the ring, which some deep clones would copy twice if two fields held it. */
  private $firstPage: Slots<T> | undefined = undefined;
  /** @internal */ $slotCount: number = this.$buffer.length;
  /** @internal The length at which adding needs more room, or evicts. */
  private $fullAt: number = this.$slotCount;
  /** @internal */ private $head: number = 0;
  /** @internal `head + length`. Unlike a count, it is written by `push` and not by `shift`. */
  private $tail: number = 0;
  /** @internal With fewer items than this, the deque moves to a smaller ring. */
  private $shrinkBelow: number = 0;
  /** @internal */ protected $reserved: number = 0;
  /** @internal */ private $window: Window<T> = UNBOUNDED;
  /** @internal */ private $evictions: number = 0;
  /** @internal */ private $pages: Pages<T> | undefined = undefined;

  /**
   * A deque of `items`, or of the last `maxLength` of them. O(n).
   * @throws RangeError if `capacity` or `maxLength` is no valid size, or past the limit.
   * @throws TypeError if `items` is not iterable, an option is unknown or `onEvict` is not a function.
   */
  constructor(items?: Iterable<T>, options?: DequeOptions<T>) {
    super();
    if (options !== undefined) {
      checkOptions(this, options, ['capacity', 'maxLength', 'onEvict']);
      const { maxLength = Infinity, onEvict } = options;
      this.$window = windowOf(this, 'constructor', maxLength, onEvict);
      if (maxLength < this.$slotCount) this.$adopt(allocateArray(maxLength), 0);
    }
    if (items !== undefined || options !== undefined) this.$populate(items, options);
  }

  /**
   * A list of `items`, each passed through `mapFn` if there is one, as by `Array.from`. O(n).
   * @throws RangeError past the limit, and TypeError if `mapFn` is not a function.
   */
  static from<T>(items: Input<T>): Deque<T>;
  static from<T, U>(items: Input<T>, mapFn: Mapper<T, U>, thisArg?: unknown): Deque<U>;
  static from<T, U>(items: Input<T>, mapFn?: Mapper<T, U>, thisArg?: unknown): Deque<U> {
    return listFrom(this<U>, Deque, items, mapFn, thisArg);
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): Deque<T> {
    return listFrom(this<T>, Deque, items);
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
    return new Typed(items, options, storageFor(Deque, Kind)) as TypedDeque<BuiltIn<A>>;
  }

  /**
   * The most items that the deque holds before it evicts; `Infinity` if it never does. Reading is
   * O(1). Setting it is amortised O(1), and O(k) when it evicts k items from the front.
   * @throws RangeError unless it is set to an integer of 0 or more, or to `Infinity`.
   */
  get maxLength(): number {
    return this.$window.maxLength;
  }

  set maxLength(maxLength: number) {
    const window = windowOf(this, 'maxLength', maxLength, this.onEvict);
    const dropped = Math.max(this.itemCount - maxLength, 0);
    const evicted = window.onEvict && this.$snapshot('maxLength', 0, dropped);
    // A window is one ring, which is kept until it is twice as long as it needs to be.
    if (2 * maxLength < (this.$pages === undefined ? this.$slotCount : Infinity)) {
      const wanted = Math.max(capacityFor(this.itemCount, this.itemCount), this.$reserved);
      this.$moveToRing(Math.min(wanted, window.mostSlots, this.$limit), 0, dropped);
    } else if (dropped > 0) {
      this.$beginEdit();
      this.$resizeRange(0, dropped, 0);
    }
    this.$evictions = (this.$evictions + dropped) | 0;
    this.$window = window;
    this.$keepCapacity(Math.min(this.$reserved, this.$slotCount));
    if (evicted) tellAll(window, [evicted]);
  }

  override get capacity(): number {
    return Math.min(super.capacity, this.$window.maxLength);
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
    const length = this.itemCount;
    const moved = this.$rotation(steps);
    const step = 2 * moved <= length ? 0 - moved : length - moved;
    // The smaller part crosses the free slots. Pages do not meet end to end, so it goes back instead.
    const distance = this.$pages === undefined ? this.$slotCount - length : 0 - length;
    this.$beginEdit();
    this.$coverWithPages(Math.max(0 - step, 0), Math.max(step, 0));
    if (step < 0) slide(this, this.$tail + step, moved, distance);
    else slide(this, this.$head, step, 0 - distance);
    this.$place(this.$head + step, length);
  }

  override reserve(minCapacity: number): void {
    super.reserve(minCapacity);
    let capacity = Math.min(minCapacity, this.$window.maxLength);
    if (capacity > this.$capacity) {
      capacity = Math.min(
        reservationFor(capacity, this.itemCount, this.$reserved),
        this.$mostSlots,
      );
      this.$moveToRing(capacity);
    }
    this.$keepCapacity(Math.max(this.$reserved, capacity));
  }

  override shrinkToFit(): void {
    if (this.$slotCount > this.itemCount) this.$moveToRing(this.itemCount);
    this.$keepCapacity(0);
  }

  // The ends. An engine inlines only short functions, so their rare work is one call away.

  override push(...items: T[]): number {
    // An engine need not make the `items` array of an inlined call. For that, the test must be on
    // `arguments.length`, and on Bun the array must never be passed on, so a copy is passed.
    if (arguments.length !== 1) return this.$add('push', 'back', [...items]);
    this.$addLast(items[0]);
    return this.itemCount;
  }

  override unshift(...items: T[]): number {
    if (arguments.length !== 1) return this.$add('unshift', 'front', [...items]);
    this.$addFirst(items[0]);
    return this.itemCount;
  }

  override pop(): T | undefined {
    if (this.itemCount <= this.$shrinkBelow) return this.$removeAtEnd('back');
    if (this.$pages !== undefined) return this.$popFromPages();
    return take(this.$buffer, this.$vacateBack());
  }

  override shift(): T | undefined {
    if (this.itemCount <= this.$shrinkBelow) return this.$removeAtEnd('front');
    if (this.$pages !== undefined) return this.$shiftFromPages();
    return take(this.$buffer, this.$vacateFront());
  }

  // A window that fills its ring and has nobody to tell evicts here, which is twice as fast on Node 24.

  /** @internal */ private $addLast(item: T): void {
    if (this.itemCount === this.$fullAt) {
      if (this.$slotCount === this.$window.slidesAt) this.$overwriteFirst(item);
      else this.$addOne('back', item);
    } else if (this.$pages === undefined) this.$buffer[this.$claimBack()] = item;
    else this.$pushIntoPages(item);
  }

  /** @internal */ private $addFirst(item: T): void {
    if (this.itemCount === this.$fullAt) {
      if (this.$slotCount === this.$window.slidesAt) this.$overwriteLast(item);
      else this.$addOne('front', item);
    } else if (this.$pages === undefined) this.$buffer[this.$claimFront()] = item;
    else this.$unshiftIntoPages(item);
  }

  /** @internal */ private $overwriteFirst(item: T): void {
    this.$buffer[this.$vacateFront()] = item;
    this.$claimBack();
    this.$evictions = (this.$evictions + 1) | 0;
  }

  /** @internal */ private $overwriteLast(item: T): void {
    this.$buffer[this.$vacateBack()] = item;
    this.$claimFront();
  }

  // For the typed ends. The plain ones repeat these tests, since a call costs them a quarter on Bun.

  /** @internal */ $isQuickToAdd(): boolean {
    return this.itemCount !== this.$fullAt;
  }

  /** @internal */ $isQuickToRemove(): boolean {
    return this.itemCount > this.$shrinkBelow;
  }

  // Each of these four moves an end of a ring by one step, and gives the slot that it passed.

  /** @internal */ $claimBack(): number {
    const tail = this.$tail;
    this.$tail = (tail + 1) | 0;
    return tail < this.$slotCount ? tail : (tail - this.$slotCount) | 0;
  }

  /** @internal */ $claimFront(): number {
    if (this.$head === 0) this.$lap(this.$slotCount);
    return (this.$head = (this.$head - 1) | 0);
  }

  /** @internal */ $vacateBack(): number {
    const tail = (this.$tail = (this.$tail - 1) | 0);
    return tail < this.$slotCount ? tail : (tail - this.$slotCount) | 0;
  }

  /** @internal */ $vacateFront(): number {
    const slot = this.$head;
    const head = (this.$head = (slot + 1) | 0);
    if (head === this.$slotCount) this.$lap(0 - head);
    return slot;
  }

  /** @internal Counts the same slots a lap further on, or back. */
  private $lap(distance: number): void {
    this.$head = (this.$head + distance) | 0;
    this.$tail = (this.$tail + distance) | 0;
  }

  // The ends in pages. A page is added before its first item, and dropped after its last.

  /** @internal */ private $pushIntoPages(item: T): void {
    const slot = this.$tail & SLOT_MASK;
    if (slot === 0) this.$coverWithPages(0, 1);
    this.$tail = (this.$tail + 1) | 0;
    this.$buffer[slot] = item;
  }

  /** @internal */ private $unshiftIntoPages(item: T): void {
    if ((this.$head & SLOT_MASK) === 0) this.$coverWithPages(1, 0);
    const head = (this.$head = (this.$head - 1) | 0);
    (this.$firstPage as T[])[head & SLOT_MASK] = item;
  }

  /** @internal */ private $popFromPages(): T {
    const slot = (this.$tail = (this.$tail - 1) | 0) & SLOT_MASK;
    const item = take(this.$buffer, slot);
    if (slot === 0) this.$coverWithPages(0, 0);
    return item;
  }

  /** @internal */ private $shiftFromPages(): T {
    const slot = this.$head & SLOT_MASK;
    this.$head = (this.$head + 1) | 0;
    const item = take(this.$firstPage as T[], slot);
    if (slot === SLOT_MASK) this.$coverWithPages(0, 0);
    return item;
  }

  /** @internal A full window moves on by one slot. */
  protected override $addOne(side: End, item: T): number {
    const length = this.itemCount;
    const { maxLength, onEvict } = this.$window;
    if (length !== maxLength) return super.$addOne(side, item);
    if (length === 0) return this.$add('push', side, [item]);
    const isPush = side === 'back';
    const evicted = this.itemAt(isPush ? 0 : length - 1);
    const slot = isPush ? this.$vacateFront() : this.$vacateBack();
    this.$storage.release(this.$buffer, slot, slot + 1);
    if (isPush) this.$claimBack();
    else this.$claimFront();
    this.setItemAt(isPush ? length - 1 : 0, item);
    if (isPush) this.$evictions = (this.$evictions + 1) | 0;
    onEvict?.(evicted);
    return this.itemCount;
  }

  /** @internal In a window, old items make way first. If the new ones alone overflow, so do they. */
  protected override $add(method: string, side: End, items: Slots<T>): number {
    const { maxLength, onEvict } = this.$window;
    const count = this.itemCount;
    if (count + items.length <= maxLength) return super.$add(method, side, items);
    this.$checkLength(method, maxLength);
    if (this.$slotCount < maxLength) this.$moveToRing(this.$mostSlots);

    const added = Math.min(items.length, maxLength);
    const dropped = count + added - maxLength;
    const part = (from: number, to: number): Slots<T> => {
      const copy = this.$allocate(to - from);
      this.$storage.copy(items, from, to, copy, 0);
      return copy;
    };
    const isPush = side === 'back';
    // The outermost is told first.
    const evicted =
      onEvict &&
      (isPush
        ? [this.$snapshot(method, 0, dropped), part(0, items.length - added)]
        : [
            this.$snapshot(method, count - dropped, count).reverse(),
            part(added, items.length).reverse(),
          ]);
    const staying =
      isPush && added < items.length ? part(items.length - added, items.length) : items;
    this.$beginEdit();
    release(this, this.$head + (isPush ? 0 : count - dropped), dropped);
    this.$place(this.$head + (isPush ? dropped : 0 - added), maxLength);
    this.$write(isPush ? maxLength - added : 0, staying, added);
    if (isPush) this.$evictions = (this.$evictions + dropped) | 0;
    if (evicted) tellAll(this.$window, evicted);
    return this.itemCount;
  }

  /** @internal A window's own items do not count toward the limit, since they make way. */
  protected override $addAll(method: string, side: End, items: Iterable<T>): void {
    const { maxLength, onEvict } = this.$window;
    if (maxLength > this.$limit) {
      super.$addAll(method, side, items);
      return;
    }
    const stage = (part: Iterable<T>): Slots<T> => this.$stage(method, part, 0);
    const isInMemory = Array.isArray(items) || ArrayBuffer.isView(items);
    if (onEvict !== undefined || (isInMemory && knownSize(items) <= this.$limit)) {
      this.$add(method, side, stage(items));
    } else {
      checkIterable(this, method, items);
      const survivors = this.$storage.join(survivorsOf(items, side, maxLength, stage));
      // Items that would now fit may have been dropped already.
      if (this.$window.maxLength > maxLength) {
        throw rangeError(this, method, 'maxLength was raised while the items were being read');
      }
      this.$add(method, side, survivors);
    }
  }

  /** @internal */ override get $evicted(): number {
    return this.$evictions;
  }

  /** @internal */ protected override $checkLength(method: string, length: number): void {
    super.$checkLength(method, length);
    if (length > this.$window.maxLength) throw overflowError(this, method, length, this.$window);
  }

  // Where an item lies.

  protected get itemCount(): number {
    return (this.$tail - this.$head) | 0;
  }

  protected itemAt(index: number): T {
    const pages = this.$pages;
    if (pages === undefined) return this.$buffer[this.$slotOf(index)];
    const position = (this.$head + index) | 0;
    return pages.table[position >> PAGE_BITS][position & SLOT_MASK];
  }

  protected setItemAt(index: number, item: T): void {
    const position = (this.$head + index) | 0;
    this.$bufferAt(position)[this.$slotAt(position)] = item;
  }

  /** @internal On a ring. */
  $slotOf(index: number): number {
    const position = (this.$head + index) | 0;
    return position < this.$slotCount ? position : (position - this.$slotCount) | 0;
  }

  /** @internal */ $slotAt(position: number): number {
    return this.$pages === undefined ? wrap(position, this.$slotCount) : position & SLOT_MASK;
  }

  /** @internal */ $bufferAt(position: number): Slots<T> {
    return this.$pages === undefined ? this.$buffer : this.$pages.table[position >> PAGE_BITS];
  }

  /** @internal */ get $slotsPerBuffer(): number {
    return this.$pages === undefined ? this.$slotCount : PAGE_SIZE;
  }

  /** @internal */ $runAt(index: number): Run<T> {
    const position = this.$head + index;
    const offset = this.$slotAt(position) - index;
    return {
      buffer: this.$bufferAt(position),
      start: Math.max(0 - offset, 0),
      end: Math.min(this.$slotsPerBuffer - offset, this.itemCount),
      offset,
    };
  }

  // Edits anywhere.

  /** @internal */ protected override $insertAt(method: string, index: number, item: T): void {
    const after = this.itemCount - index;
    const isShort = this.$pages === undefined && isShortMove(this.$buffer, Math.min(index, after));
    if (!isShort || (this.itemCount === this.$fullAt && !this.$tryGrowing())) {
      super.$insertAt(method, index, item);
    } else if (index < after) {
      this.$buffer[holeOn(this.$buffer, this.$claimFront(), index)] = item;
    } else {
      this.$buffer[holeBack(this.$buffer, this.$claimBack(), after)] = item;
    }
  }

  /** @internal */ protected override $removeAt(index: number): T {
    const after = this.itemCount - 1 - index;
    const isShort = this.$pages === undefined && isShortMove(this.$buffer, Math.min(index, after));
    if (!isShort || this.itemCount <= this.$shrinkBelow) return super.$removeAt(index);
    const slot = this.$slotOf(index);
    if (index < after) this.$vacateFront();
    else this.$vacateBack();
    return takeOut(this.$buffer, slot, index, after);
  }

  /** @internal Moves the items on the shorter side. */
  protected $resizeRange(start: number, end: number, added: number): void {
    const count = this.itemCount;
    const growth = added - (end - start);
    const length = count + growth;
    if (length > this.$slotCount || length < this.$shrinkBelow) {
      // A window has no use for pages once it is full, and typed storage is one buffer.
      const mayUsePages = this.$window.maxLength === Infinity && Array.isArray(this.$buffer);
      if (growth < 0 || length <= LARGEST_RING || !mayUsePages) {
        const wanted = Math.max(capacityFor(count, length), this.$reserved);
        this.$moveToRing(Math.min(wanted, this.$mostSlots), start, end, added);
        return;
      }
      this.$goIntoPages();
    }
    // Those that slide land on the removed items, unless they are too few.
    if (Math.min(start, count - end) < 0 - growth) release(this, this.$head + start, end - start);
    if (start < count - end) {
      if (growth > 0) this.$coverWithPages(growth, 0);
      slide(this, this.$head, start, 0 - growth);
      this.$place(this.$head - growth, length);
    } else {
      if (growth > 0) this.$coverWithPages(0, growth);
      slide(this, this.$head + end, count - end, growth);
      this.$place(this.$head, length);
    }
  }

  /** @internal Records that the deque is now `length` items from position `head`. */
  private $place(head: number, length: number): void {
    this.$head = (this.$pages === undefined ? wrap(head, this.$slotCount) : head) | 0;
    this.$tail = (this.$head + length) | 0;
    this.$coverWithPages(0, 0);
  }

  // Changing the storage.

  /** @internal */ protected get $capacity(): number {
    return Math.min(this.$pages?.slotCount ?? Infinity, this.$fullAt);
  }

  /** @internal */ private get $mostSlots(): number {
    return Math.min(this.$window.mostSlots, this.$limit);
  }

  /** @internal Sets the lengths that the storage suits, and stops it from shrinking below `capacity`. */
  private $keepCapacity(capacity: number): void {
    this.$reserved = capacity;
    this.$fullAt = Math.min(this.$slotCount, this.$window.maxLength) | 0;
    const mayShrink = this.$pages === undefined && this.$slotCount > capacity;
    this.$shrinkBelow = mayShrink ? fewestItemsFor(this.$slotCount) : 0;
  }

  /** @internal Doubles a full ring if it is small and no setting limits it, and says whether it did. */
  private $tryGrowing(): boolean {
    if (this.$window.maxLength !== Infinity || this.$reserved > this.$slotCount) return false;
    if (!isShortMove(this.$buffer, this.$slotCount)) return false;
    this.$buffer = grownBuffer(this.$buffer, this.$head);
    this.$slotCount = this.$fullAt = this.$buffer.length;
    this.$lap(0 - this.$head);
    return true;
  }

  /** @internal Lays the items in a new ring, resizing a range on the way. */
  private $moveToRing(
    capacity: number,
    start: number = 0,
    end: number = 0,
    added: number = 0,
  ): void {
    this.$beginEdit();
    const ring = this.$storage.allocate(capacity);
    this.$adopt(ring, this.$copyAround(start, end, added, ring, 0));
  }

  /** @internal */ protected $adopt(ring: Slots<T>, length: number): void {
    this.$pages = this.$firstPage = undefined;
    this.$buffer = ring;
    this.$slotCount = ring.length;
    this.$place(0, length);
    this.$keepCapacity(this.$reserved);
  }

  /** @internal */ private $goIntoPages(): void {
    const length = this.itemCount;
    const pages: T[][] = [];
    for (let start = 0; start < length; start += PAGE_SIZE) {
      const page = this.$storage.allocate(PAGE_SIZE) as T[];
      this.$copyOut(start, Math.min(start + PAGE_SIZE, length), page, 0);
      pages.push(page);
    }
    const table = new Pages(pages);
    this.$usePages(table, 0);
    this.$slotCount = this.$limit;
    this.$keepCapacity(this.$reserved);
    this.$changePages(table, 0, 0);
  }

  /** @internal Changes to `pages`, where the items begin at `slot` of the first. */
  private $usePages(pages: Pages<T>, slot: number): void {
    const length = this.itemCount;
    // An observer behind a Proxy finds no items meanwhile, rather than a page that is not there.
    this.$tail = 0;
    this.$pages = pages;
    this.$head = pages.first * PAGE_SIZE + slot;
    this.$tail = this.$head + length;
  }

  /** @internal In pages, has just those for the items, `front` slots before them and `back` after. */
  private $coverWithPages(front: number, back: number): void {
    const pages = this.$pages;
    if (pages !== undefined && !pages.areJust(this.$head - front, this.$tail + back)) {
      this.$changePages(pages, front, back);
    }
  }

  /** @internal */ private $changePages(pages: Pages<T>, before: number, after: number): void {
    this.$beginEdit();
    if (!pages.suits(this.$head - before, this.$tail + after)) {
      pages.cover(this.$head, this.$tail, this.$reserved);
      pages = pages.recentred(before + after);
      this.$usePages(pages, this.$head & SLOT_MASK);
    }
    pages.cover(this.$head - before, this.$tail + after, this.$reserved);
    this.$firstPage = pages.table[pages.first] ?? NO_PAGE;
    this.$buffer = pages.table[pages.end - 1] ?? NO_PAGE;
  }

  /** @internal */ override get $options(): ListOptions {
    const { maxLength, onEvict } = this.$window;
    return { maxLength, onEvict } as DequeOptions<T>;
  }

  protected override createEmpty(): this {
    return likeness(this, new Deque(undefined, this.$options));
  }
}

const Typed = shownAs(Deque, typedSubclassOf(Deque));
