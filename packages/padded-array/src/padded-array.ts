// The items lie in one run, with free slots on both sides of it:
//
//     slot     0   1   2   3   4   5   6   7
//            [ . | . | a | b | c | . | . | . ]     2 slots of slack at the front, 3 at the back
//                      ^ head      ^ tail
//
// Item i is at slot head + i, with no wrapping. When one side runs out, the run moves: within the
// buffer if enough room is free on the other side, and to a larger buffer if not.
//
// Invariants:
// - `shrinkBelow <= length <= slotCount`.
// - A slot that holds no item holds nothing that could be collected.

import {
  checkInteger,
  checkOptions,
  checkRange,
  checkSize,
  describe,
  LIST_GUARD,
  shownAs,
  typedArrayKind,
  typedArrayNamed,
  typeError,
  type BuiltIn,
  type End,
  type ItemOf,
  type Slots,
  type TypedArray,
  type TypedSlots,
} from '@growable/core';
import type { ITypedList, ListOptions } from '@growable/list';
import {
  capacityFor,
  driftRoomFor,
  fewestItemsFor,
  firstBuffer,
  grownBuffer,
  holeBack,
  holeOn,
  isShortMove,
  isWorthRecentring,
  likeness,
  listFrom,
  NO_SPARE,
  reservationFor,
  slackToKeep,
  spareAfterCommit,
  storageFor,
  StoredList,
  take,
  takeOut,
  typedSubclassOf,
  type Input,
  type Mapper,
  type Run,
  type TypedClass,
} from '@growable/storage';

/** Moving this many items by one slot costs about what a call of `$recentre` does. */
const FEW_MOVES = 32;

/** What `PaddedArray.typed` and `PaddedArray.wrap` give. */
export interface TypedPaddedArray<A extends TypedArray>
  extends PaddedArray<ItemOf<A>>, Pick<ITypedList<A>, 'segments' | 'toTypedArray'> {
  /**
   * The items in `[start, end)` as one typed array on the live storage. It is valid until the
   * length or the capacity changes. O(1), with no copy.
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`.
   */
  subarray(start?: number, end?: number): A;

  /**
   * All the back slack, made at least `minLength` long as by `reserveBack`, to read into. It holds
   * leftover values, not zeros. Follow it with `commit`. Amortised O(minLength).
   * @throws RangeError unless `minLength` is an integer from 0 to what the limit leaves.
   */
  spare(minLength: number): A;

  /**
   * Makes the first `count` slots of the back slack into items. O(1).
   * @throws RangeError unless `count` is an integer in `[0, backSlack]`, and the slack is where `spare`
   * or `wrap` left it: no edit has moved or overwritten it since.
   */
  commit(count: number): void;
}

/**
 * A contiguous list with slack at both ends, and so fast to index.
 * Both ends cost amortised O(1). An edit in the middle moves the items on its shorter side.
 */
export class PaddedArray<T> extends StoredList<T> {
  /** @internal */ override $guard: symbol = LIST_GUARD;
  /** @internal */ $buffer: Slots<T> = firstBuffer();
  /** @internal The buffer's length, which is slow to read once buffers of many kinds have been met. */
  $slotCount: number = this.$buffer.length;
  /** @internal */ protected $head: number = 0;
  /** @internal */ protected $tail: number = 0;
  /** @internal With fewer items than this, the list moves to a smaller buffer. */
  private $shrinkBelow: number = 0;
  /** @internal */ protected $reserved: number = 0;
  /** @internal The slack that the user reserved at the front, which the back may not take. */
  private $reservedFront: number = 0;
  /** @internal */ private $reservedBack: number = 0;
  /** @internal For typed storage: see spare.ts. */
  protected $spareAt: number = NO_SPARE;

  /**
   * A list of `items`. O(n).
   * @throws RangeError if `capacity` is no valid size, or past the limit.
   * @throws TypeError if `items` is not iterable, or an option is unknown.
   */
  constructor(items?: Iterable<T>, options?: ListOptions) {
    super();
    if (options !== undefined) checkOptions(this, options, ['capacity']);
    if (items !== undefined || options !== undefined) this.$populate(items, options);
  }

  /**
   * A list of `items`, each passed through `mapFn` if there is one, as by `Array.from`. O(n).
   * @throws RangeError past the limit, and TypeError if `mapFn` is not a function.
   */
  static from<T>(items: Input<T>): PaddedArray<T>;
  static from<T, U>(items: Input<T>, mapFn: Mapper<T, U>, thisArg?: unknown): PaddedArray<U>;
  static from<T, U>(items: Input<T>, mapFn?: Mapper<T, U>, thisArg?: unknown): PaddedArray<U> {
    return listFrom(this<U>, PaddedArray, items, mapFn, thisArg);
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): PaddedArray<T> {
    return listFrom(this<T>, PaddedArray, items);
  }

  /**
   * The same structure on a typed array, such as `PaddedArray.typed(Float64Array)`. O(n).
   * @throws TypeError if `Kind` is no typed array constructor, or rejects an item.
   * @throws RangeError as the constructor does.
   */
  static typed<A extends TypedArray>(
    Kind: new (length: number) => A,
    items?: Iterable<ItemOf<A>>,
    options?: ListOptions,
  ): TypedPaddedArray<BuiltIn<A>> {
    return new Typed(items, options, storageFor(PaddedArray, Kind)) as TypedPaddedArray<BuiltIn<A>>;
  }

  /**
   * A typed list that lives in `array`, with no copy. Its items are `[start, end)`, and the rest of
   * the array is slack that it may overwrite. It moves out when it outgrows the array. O(1).
   * @throws TypeError if `array` is no typed array or `Buffer`.
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= array.length`.
   */
  static wrap<A extends TypedArray>(
    array: A,
    start: number = 0,
    end?: number,
  ): TypedPaddedArray<BuiltIn<A>> {
    const kind = typedArrayKind(array);
    if (kind === undefined) {
      throw typeError(PaddedArray, 'wrap', `${describe(array)} is not a typed array`);
    }
    const { buffer, byteOffset, length } = array as unknown as TypedSlots<unknown>;
    const stop = end === undefined ? length : end;
    checkRange(PaddedArray, 'wrap', start, stop, length);
    // A view of exactly the given bytes, of the built-in kind whatever class the array has.
    const Kind = typedArrayNamed(kind);
    const list = new Typed(
      undefined,
      undefined,
      storageFor(PaddedArray, Kind),
    ) as PaddedArray<unknown>;
    list.$checkLength('wrap', length);
    list.$adopt(new Kind(buffer, byteOffset, length), stop - start, start);
    list.$keepCapacity(length);
    list.$spareAt = stop;
    return list as TypedPaddedArray<BuiltIn<A>>;
  }

  /** How many items can be added at the front before any item moves. O(1). */
  get frontSlack(): number {
    return this.$slackAt('front');
  }

  /** How many items can be added at the back before any item moves. O(1). */
  get backSlack(): number {
    return this.$slackAt('back');
  }

  /**
   * Makes `frontSlack` at least `count`, so that so many prepends move nothing. Amortised O(count).
   * @throws RangeError unless `count` is an integer from 0 to what the limit leaves.
   */
  reserveFront(count: number): void {
    this.$reserveSlack('reserveFront', 'front', count);
  }

  /**
   * Makes `backSlack` at least `count`, so that so many appends move nothing. Amortised O(count).
   * @throws RangeError unless `count` is an integer from 0 to what the limit leaves.
   */
  reserveBack(count: number): void {
    this.$reserveSlack('reserveBack', 'back', count);
  }

  override reserve(minCapacity: number): void {
    super.reserve(minCapacity);
    let capacity = minCapacity;
    if (capacity > this.$slotCount) {
      capacity = Math.min(reservationFor(capacity, this.itemCount, this.$reserved), this.$limit);
      this.$moveToBuffer(capacity, this.$head);
    }
    this.$keepCapacity(Math.max(this.$reserved, capacity));
  }

  override shrinkToFit(): void {
    if (this.$slotCount > this.itemCount) this.$moveToBuffer(this.itemCount, 0);
    this.$reservedFront = this.$reservedBack = 0;
    this.$keepCapacity(0);
  }

  // The ends. An engine inlines only short functions, so their rare work is one call away.

  override push(...items: T[]): number {
    // Unlike `items.length`, this is known once the call is inlined, in time to spare the array.
    if (arguments.length !== 1) return this.$add('push', 'back', items);
    const slot = this.$claimBack();
    this.$buffer[slot] = items[0];
    return this.itemCount;
  }

  override unshift(...items: T[]): number {
    if (arguments.length !== 1) return this.$add('unshift', 'front', items);
    const slot = this.$claimFront();
    this.$buffer[slot] = items[0];
    return this.itemCount;
  }

  override pop(): T | undefined {
    if (!this.$isQuickToRemove()) return this.$removeAtEnd('back');
    return take(this.$buffer, this.$vacateBack());
  }

  override shift(): T | undefined {
    if (!this.$isQuickToRemove()) return this.$removeAtEnd('front');
    return take(this.$buffer, this.$vacateFront());
  }

  /** @internal Whether there is a free slot, though it may be at the other end. */
  $isQuickToAdd(): boolean {
    return this.itemCount !== this.$slotCount;
  }

  /** @internal */ $isQuickToRemove(): boolean {
    return this.itemCount > this.$shrinkBelow;
  }

  // Each of these four moves an end by one step, and gives the slot that it passed.

  /** @internal */ $claimBack(): number {
    if (this.$tail === this.$slotCount) this.$makeSlack('push', 'back', 1);
    return this.$tail++;
  }

  /** @internal */ $claimFront(): number {
    if (this.$head === 0) this.$makeSlack('unshift', 'front', 1);
    return --this.$head;
  }

  /** @internal */ $vacateBack(): number {
    return --this.$tail;
  }

  /** @internal */ $vacateFront(): number {
    return this.$head++;
  }

  /** @internal An empty list grows toward the back, so to use its front slack it steps back first. */
  protected override $add(method: string, side: End, items: Slots<T>): number {
    if (side === 'front' && this.itemCount === 0) {
      this.$makeSlack(method, side, items.length);
      this.$tail = this.$head -= items.length;
    }
    return super.$add(method, side, items);
  }

  // Where an item lies.

  protected get itemCount(): number {
    return (this.$tail - this.$head) | 0;
  }

  protected itemAt(index: number): T {
    return this.$buffer[this.$slotOf(index)];
  }

  protected setItemAt(index: number, item: T): void {
    this.$buffer[this.$slotOf(index)] = item;
  }

  /** @internal */ $slotOf(index: number): number {
    return (this.$head + index) | 0;
  }

  /** @internal */ $runAt(): Run<T> {
    return { buffer: this.$buffer, start: 0, end: this.itemCount, offset: this.$head };
  }

  // Edits anywhere.

  /** @internal */ protected override $insertAt(method: string, index: number, item: T): void {
    const after = this.itemCount - index;
    if (!isShortMove(this.$buffer, Math.min(index, after)) || this.itemCount === this.$limit) {
      super.$insertAt(method, index, item);
      return;
    }
    if (this.itemCount === this.$slotCount) this.$growIfSmall();
    const isFront = this.$insertsAtFront(index, after);
    const hole = isFront ? this.$claimFront() : this.$claimBack();
    const buffer = this.$buffer;
    buffer[isFront ? holeOn(buffer, hole, index) : holeBack(buffer, hole, after)] = item;
  }

  /** @internal The shorter side moves. If it has no slack, a few more moves cost less than making some. */
  private $insertsAtFront(before: number, after: number): boolean {
    if (before < after) return this.$head > 0 || after > FEW_MOVES || this.$reservedBack > 0;
    return (
      this.$tail === this.$slotCount && before <= FEW_MOVES && this.$head > this.$reservedFront
    );
  }

  /** @internal */ protected override $removeAt(index: number): T {
    const after = this.itemCount - 1 - index;
    const isShort = isShortMove(this.$buffer, Math.min(index, after)) && this.$isQuickToRemove();
    if (!isShort) return super.$removeAt(index);
    const slot = this.$slotOf(index);
    if (index < after) this.$vacateFront();
    else this.$vacateBack();
    return takeOut(this.$buffer, slot, index, after);
  }

  /** @internal Moves the items on the shorter side. */
  protected $resizeRange(start: number, end: number, added: number): void {
    const count = this.itemCount;
    const growth = added - (end - start);
    if (growth < 0 && count + growth < this.$shrinkBelow) {
      this.$shrink(start, end, added);
      return;
    }
    const side = start < count - end ? 'front' : 'back';
    if (growth > this.$slackAt(side)) this.$recentre(side, growth);
    const { $storage: storage, $buffer: buffer, $head: head, $tail: tail } = this;
    storage.release(buffer, head + start, head + end);
    if (side === 'front') {
      storage.move(buffer, head, head + start, buffer, head - growth);
      this.$head = (head - growth) | 0;
    } else {
      storage.move(buffer, head + end, tail, buffer, head + end + growth);
      this.$tail = (tail + growth) | 0;
    }
  }

  // Slack.

  /** @internal */ protected $slackAt(side: End): number {
    return side === 'front' ? this.$head : this.$slotCount - this.$tail;
  }

  /** @internal The part of the slack at `side` that the user reserved and has not used up. */
  private $promisedAt(side: End): number {
    return Math.min(
      this.$slackAt(side),
      side === 'front' ? this.$reservedFront : this.$reservedBack,
    );
  }

  /** @internal Makes the slack at `side` at least `count`, unless that would pass the limit. */
  private $makeSlack(method: string, side: End, count: number): void {
    this.$checkLength(method, this.itemCount + count);
    if (count > this.$slackAt(side)) this.$recentre(side, count);
  }

  /** @internal `$makeSlack`, which then keeps it from the other side. */
  protected $reserveSlack(method: string, side: End, count: number): void {
    checkSize(this, method, 'count', count, this.$limit);
    this.$makeSlack(method, side, count);
    if (side === 'front') this.$reservedFront = Math.max(this.$reservedFront, count);
    else this.$reservedBack = Math.max(this.$reservedBack, count);
    this.$keepCapacity(this.$reserved);
  }

  /** @internal Moves all the items, to leave at least `wanted` slots free at `side`. */
  private $recentre(side: End, wanted: number): void {
    const other = side === 'front' ? 'back' : 'front';
    const count = this.itemCount;
    const slotCount = this.$slotCount;
    const promised = Math.min(this.$promisedAt(other), this.$limit - count - wanted);
    const drift = this.$slackAt(other) > promised ? driftRoomFor(count) : 0;
    const needed = count + wanted + promised;
    const grown = Math.min(capacityFor(count, count) + wanted + promised + drift, this.$limit);
    const isKept = grown <= slotCount || isWorthRecentring(count, slotCount - needed - drift);
    const capacity = isKept ? slotCount : Math.max(grown, this.$reserved);

    const kept = slackToKeep(this.$slackAt(other), promised, count, capacity - needed);
    const head = side === 'back' ? kept : capacity - count - kept;
    if (!isKept) {
      this.$moveToBuffer(capacity, head);
      return;
    }
    this.$beginEdit();
    this.$storage.move(this.$buffer, this.$head, this.$tail, this.$buffer, head);
    this.$head = head | 0;
    this.$tail = (head + count) | 0;
  }

  // Changing the buffer.

  /** @internal */ protected get $capacity(): number {
    return this.$slotCount;
  }

  /** @internal Stops the buffer from shrinking below `capacity`. */
  private $keepCapacity(capacity: number): void {
    this.$reserved = capacity;
    const unreserved = this.$slotCount - this.$reservedFront - this.$reservedBack;
    this.$shrinkBelow = this.$slotCount > capacity ? fewestItemsFor(unreserved) : 0;
  }

  /** @internal Makes a range shorter, on the way to a smaller buffer. */
  private $shrink(start: number, end: number, added: number): void {
    const count = this.itemCount;
    const head = this.$promisedAt('front');
    const wanted =
      capacityFor(count, count - (end - start) + added) + head + this.$promisedAt('back');
    const capacity = Math.max(wanted, this.$reserved);
    // A draining queue has left the front free, and fresh memory is most of what resizing costs.
    const isCutShort = this.$head >= capacity && Array.isArray(this.$buffer);
    const buffer = isCutShort ? this.$buffer : this.$storage.allocate(capacity);
    const length = this.$copyAround(start, end, added, buffer, head);
    if (isCutShort) (buffer as T[]).length = capacity;
    this.$adopt(buffer, length, head);
  }

  /** @internal Doubles a full buffer if it is small and no more is reserved. */
  private $growIfSmall(): void {
    const count = this.itemCount;
    if (this.$reserved > count || !isShortMove(this.$buffer, count)) return;
    this.$buffer = grownBuffer(this.$buffer, 0);
    this.$slotCount = this.$buffer.length;
  }

  /** @internal Lays the items in a new buffer, from slot `head`. */
  private $moveToBuffer(capacity: number, head: number): void {
    this.$beginEdit();
    const buffer = this.$storage.allocate(capacity);
    this.$storage.copy(this.$buffer, this.$head, this.$tail, buffer, head);
    this.$adopt(buffer, this.itemCount, head);
  }

  /** @internal */ protected $adopt(buffer: Slots<T>, length: number, head: number = 0): void {
    this.$buffer = buffer;
    this.$slotCount = buffer.length;
    this.$head = head | 0;
    this.$tail = (head + length) | 0;
    this.$spareAt = NO_SPARE;
    this.$keepCapacity(this.$reserved);
  }

  /** @internal A buffer that is full has none of the slack that was reserved. */
  protected override get $mayAdopt(): boolean {
    return this.$reservedFront + this.$reservedBack === 0;
  }

  protected override createEmpty(): this {
    return likeness(this, new PaddedArray());
  }
}

/** What `TypedPaddedArray` adds, because the items are always one stretch of memory. */
class Contiguous<T> extends (typedSubclassOf(PaddedArray) as typeof PaddedArray)<T> {
  subarray(start: number = 0, end: number = this.itemCount): TypedSlots<T> {
    checkRange(this, 'subarray', start, end, this.itemCount);
    const { buffer, offset } = this.$runAt();
    return (buffer as TypedSlots<T>).subarray(offset + start, offset + end);
  }

  spare(minLength: number): TypedSlots<T> {
    this.$beginEdit();
    this.$reserveSlack('spare', 'back', minLength);
    this.$spareAt = this.$tail;
    return (this.$buffer as TypedSlots<T>).subarray(this.$tail, this.$slotCount);
  }

  commit(count: number): void {
    checkInteger(this, 'commit', 'count', count, 0, this.$slackAt('back'));
    this.$beginEdit();
    this.$spareAt = spareAfterCommit(this, this.$spareAt, this.$tail, count);
    this.$tail = (this.$tail + count) | 0;
  }

  // The tail can only move back through these two. If it had passed the lent slots, they are spoilt.

  override $beginEdit(): void {
    super.$beginEdit();
    if (this.$tail > this.$spareAt) this.$spareAt = NO_SPARE;
  }

  override $vacateBack(): number {
    if (this.$tail > this.$spareAt) this.$spareAt = NO_SPARE;
    return super.$vacateBack();
  }
}

const Typed: TypedClass = shownAs(PaddedArray, Contiguous);
