// The free slots form a gap at the place of the last edit, so the next edit there moves nothing.
// The buffer is a ring, and the items follow one another on it from just after the gap.
// An item's rank is its place in that order:
//
//     the list a b c | d e, with the gap at index 3
//
//            [ b | c | . | . | . | d | e | a ]     afterGap = 2
//                                  ^ head
//
// The last item touches the first. So a gap at the back is also a gap at the front, which makes
// both ends O(1), and the gap can always take the shorter way round.
//
// A gap that makes a long jump leaves half of itself parked behind, and each edit then uses the
// nearer of the two. Two writers, or two cursors, get a gap each instead of dragging one to and
// fro: on a recorded session of two writers that cuts the items moved per edit from 194 to 34.
//
//            [ b | c | . | . | d | : | e | a ]     parkedAt = 1, parkedSlots = 1
//                              ^ head
//
// The ends are one such place. Two rules keep edits at any two places amortised O(1):
// - A parked gap that goes unused rejoins the other, which can then split where it is needed.
// - If the gap keeps jumping with too few slots to share, the buffer grows before it is full.
//
// Invariants:
// - `afterGap < length`, or both are 0. With no parked slots, `parkedAt` is 0.
// - `shrinkBelow <= length <= slotCount`.
// - A slot that holds no item holds nothing that could be collected.

import {
  checkInteger,
  checkNothingMore,
  checkOptions,
  LIST_GUARD,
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
  isShortMove,
  likeness,
  listFrom,
  moveGap,
  release,
  reservationFor,
  slide,
  storageFor,
  StoredList,
  take,
  typedSubclassOf,
  wrap,
  type Input,
  type Mapper,
  type Run,
} from '@growable/storage';

/** A shorter jump costs less than an edit does anyway, and is most likely the same writer's. */
const LONG_JUMP = 32;

/** A list this short keeps its gap whole, since every jump in it is quicker than a second gap's upkeep. */
const SHORT_LIST = 128;

/** A parked gap rejoins the other once that has had this much work for each item, counted in moves. */
const PATIENCE = 4;

/** What an edit costs beside its moves, counted in moves. */
const EDIT_OVERHEAD = 16;

/** A jump is cramped if it passes more than this many items for each free slot. */
const CRAMPED = 16;

/**
 * The buffer grows after this many cramped jumps. Filling it halves the free slots from one such jump
 * to the next, so reserved room can be used to its last slot.
 */
const MOST_CRAMPED_JUMPS = { usual: 4, reserved: 32 };

/** What `GapBuffer.typed` gives. */
export type TypedGapBuffer<A extends TypedArray> = GapBuffer<ItemOf<A>> & ITypedList<A>;

/**
 * A list for edits that follow one another closely, as in typing.
 * An edit costs amortised O(distance from the last edit). Both ends cost amortised O(1), and so do
 * edits that alternate between two places, or between one place and the ends.
 */
export class GapBuffer<T> extends StoredList<T> {
  /** @internal */ override $guard: symbol = LIST_GUARD;
  /** @internal */ $buffer: Slots<T> = firstBuffer();
  /** @internal The buffer's length, which is slow to read once buffers of many kinds have been met. */
  $slotCount: number = this.$buffer.length;
  /** @internal */ private $head: number = 0;
  /** @internal `head + length`. Unlike a count, it is written by `push` and not by `shift`. */
  private $tail: number = 0;
  /** @internal With fewer items than this, the list moves to a smaller buffer. */
  private $shrinkBelow: number = 0;
  /** @internal */ protected $reserved: number = 0;
  /** @internal Only a number: the gap follows it when an edit needs it to. */
  private $cursor: number = 0;
  /** @internal How many of the list's items come after the gap. */
  private $afterGap: number = 0;
  /** @internal How many items lie between `head` and the parked slots. */
  private $parkedAt: number = 0;
  /** @internal */ private $parkedSlots: number = 0;
  /** @internal The work that the gap has had since the parked slots were last used. */
  private $workAlone: number = 0;
  /** @internal How many jumps were cramped since the list moved to this buffer. */
  private $crampedJumps: number = 0;

  /**
   * A list of `items`, with the cursor at the end. O(n).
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
  static from<T>(items: Input<T>): GapBuffer<T>;
  static from<T, U>(items: Input<T>, mapFn: Mapper<T, U>, thisArg?: unknown): GapBuffer<U>;
  static from<T, U>(items: Input<T>, mapFn?: Mapper<T, U>, thisArg?: unknown): GapBuffer<U> {
    return listFrom(this<U>, GapBuffer, items, mapFn, thisArg);
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): GapBuffer<T> {
    return listFrom(this<T>, GapBuffer, items);
  }

  /**
   * The same structure on a typed array, such as `GapBuffer.typed(Float64Array)`. O(n).
   * @throws TypeError if `Kind` is no typed array constructor, or rejects an item.
   * @throws RangeError as the constructor does.
   */
  static typed<A extends TypedArray>(
    Kind: new (length: number) => A,
    items?: Iterable<ItemOf<A>>,
    options?: ListOptions,
  ): TypedGapBuffer<BuiltIn<A>> {
    return new Typed(items, options, storageFor(GapBuffer, Kind)) as TypedGapBuffer<BuiltIn<A>>;
  }

  /** Where `moveTo` put the cursor, or where the last edit that changed the length ended. O(1). */
  get cursor(): number {
    return this.$cursor;
  }

  /**
   * Puts the cursor before the item at `index`. O(1): items move only at the next edit.
   * @throws RangeError unless `index` is an integer in `[0, length]`.
   */
  moveTo(index: number): void {
    checkInteger(this, 'moveTo', 'index', index, 0, this.itemCount);
    this.$cursor = index | 0;
  }

  /**
   * Inserts `item` at the cursor, which ends up after it. Amortised O(1) once the gap is there.
   * @throws RangeError past the limit, and TypeError if it is given a second item.
   */
  write(item: T): void;
  write(item: T, ...more: unknown[]): void {
    if (more.length > 0) checkNothingMore(this, 'write', more);
    // A typed list converts the item in `insert`, before any room is made for it.
    this.insert(this.$cursor, item);
  }

  /**
   * Inserts `items` at the cursor, which ends up after them. Amortised O(k) once the gap is there.
   * @throws RangeError past the limit, and TypeError if `items` is not iterable.
   */
  writeAll(items: Iterable<T>): void;
  writeAll(items: Iterable<T>, ...more: unknown[]): void {
    checkNothingMore(this, 'writeAll', more);
    this.$replace('writeAll', this.$cursor, this.$cursor, items);
  }

  /**
   * Removes up to `count` items before the cursor and returns how many went. O(count).
   * @throws RangeError unless `count` is an integer of 0 or more.
   */
  deleteBefore(count: number = 1): number {
    checkInteger(this, 'deleteBefore', 'count', count, 0, Infinity);
    const end = this.$cursor;
    return this.$delete(Math.max(end - count, 0), end);
  }

  /**
   * Removes up to `count` items after the cursor and returns how many went. O(count).
   * @throws RangeError unless `count` is an integer of 0 or more.
   */
  deleteAfter(count: number = 1): number {
    checkInteger(this, 'deleteAfter', 'count', count, 0, Infinity);
    const start = this.$cursor;
    return this.$delete(start, Math.min(start + count, this.itemCount));
  }

  /** @internal */ private $delete(start: number, end: number): number {
    if (end - start === 1) this.$removeAt(start | 0);
    else this.$edit('delete', start, end, []);
    return end - start;
  }

  override reserve(minCapacity: number): void {
    super.reserve(minCapacity);
    let capacity = minCapacity;
    if (capacity > this.$slotCount) {
      capacity = Math.min(reservationFor(capacity, this.itemCount, this.$reserved), this.$limit);
      this.$moveToBuffer(capacity);
    }
    this.$keepCapacity(Math.max(this.$reserved, capacity));
  }

  override shrinkToFit(): void {
    if (this.$slotCount > this.itemCount) this.$moveToBuffer(this.itemCount);
    this.$keepCapacity(0);
  }

  // At its ends the list is an ordinary ring, once all the free slots are there. Until then a call is
  // an ordinary edit, which leaves a parked gap for the next edit in the middle.

  override push(...items: T[]): number {
    // Unlike `items.length`, this is known once the call is inlined, in time to spare the array.
    if (arguments.length !== 1) return this.$add('push', 'back', items);
    if (!this.$isQuickToAdd()) return this.$addOne('back', items[0]);
    const slot = this.$claimBack();
    this.$buffer[slot] = items[0];
    return this.itemCount;
  }

  override unshift(...items: T[]): number {
    if (arguments.length !== 1) return this.$add('unshift', 'front', items);
    if (!this.$isQuickToAdd()) return this.$addOne('front', items[0]);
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

  /** @internal An edit at the front leaves the gap after its item, one step from the ends. */
  protected override $addOne(side: End, item: T): number {
    const length = super.$addOne(side, item);
    if (this.$afterGap !== 0 && !this.$tryWalkingTo(0)) this.$bringGapTo(0);
    this.$afterGap = 0;
    return length;
  }

  /** @internal Whether there are free slots, and all lie between the last item and the first. */
  $isQuickToAdd(): boolean {
    return this.itemCount !== this.$slotCount && (this.$afterGap | this.$parkedSlots) === 0;
  }

  /** @internal */ $isQuickToRemove(): boolean {
    return this.itemCount > this.$shrinkBelow && (this.$afterGap | this.$parkedSlots) === 0;
  }

  // Each of these four moves an end by one step, and gives the slot that it passed.

  /** @internal */ $claimBack(): number {
    const tail = this.$tail;
    this.$tail = (tail + 1) | 0;
    this.$cursor = this.itemCount;
    return tail < this.$slotCount ? tail : (tail - this.$slotCount) | 0;
  }

  /** @internal */ $claimFront(): number {
    if (this.$head === 0) {
      this.$head = this.$slotCount;
      this.$tail += this.$slotCount;
    }
    this.$cursor = 1;
    return --this.$head;
  }

  /** @internal */ $vacateBack(): number {
    const tail = --this.$tail;
    this.$cursor = this.itemCount;
    return tail < this.$slotCount ? tail : (tail - this.$slotCount) | 0;
  }

  /** @internal */ $vacateFront(): number {
    const slot = this.$head++;
    if (this.$head === this.$slotCount) this.$moveHead(0);
    this.$cursor = 0;
    return slot;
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

  /** @internal `slotOfRank(rankOf(index))`, written out. Bun inlines no deeper, and its loops double. */
  $slotOf(index: number): number {
    const length = (this.$tail - this.$head) | 0;
    let rank = (index + this.$afterGap) | 0;
    if (rank >= length) rank = (rank - length) | 0;
    const slot = (this.$head + (rank < this.$parkedAt ? rank : rank + this.$parkedSlots)) | 0;
    return slot < this.$slotCount ? slot : (slot - this.$slotCount) | 0;
  }

  /** @internal */ private $rankOf(index: number): number {
    const rank = (index + this.$afterGap) | 0;
    return rank < this.itemCount ? rank : (rank - this.itemCount) | 0;
  }

  /** @internal */ private $slotOfRank(rank: number): number {
    const slot = (this.$head + (rank < this.$parkedAt ? rank : rank + this.$parkedSlots)) | 0;
    return slot < this.$slotCount ? slot : (slot - this.$slotCount) | 0;
  }

  /** @internal */ $runAt(index: number): Run<T> {
    const length = this.itemCount;
    const parkedAt = this.$parkedAt;
    const rank = this.$rankOf(index);
    const start = index - rank + (rank < parkedAt ? 0 : parkedAt);
    const end = index - rank + (rank < parkedAt ? parkedAt : length);
    const offset = this.$slotOfRank(rank) - index;
    // Never empty, or an observer behind a Proxy that reads in mid-edit could loop for ever.
    return {
      buffer: this.$buffer,
      start: Math.min(Math.max(start, 0, 0 - offset), index),
      end: Math.max(Math.min(end, length, this.$slotCount - offset), index + 1),
      offset,
    };
  }

  /** @internal The list is a `Ring`, by these three. */
  $slotAt(position: number): number {
    return wrap(position, this.$slotCount);
  }

  /** @internal */ $bufferAt(): Slots<T> {
    return this.$buffer;
  }

  /** @internal */ get $slotsPerBuffer(): number {
    return this.$slotCount;
  }

  // Edits anywhere, and how the gap moves.

  // The item just before the gap is the last on the ring, so these two edit the ring's back.

  /** @internal */ protected override $insertAt(method: string, index: number, item: T): void {
    const count = this.itemCount;
    if ((count === this.$slotCount && !this.$tryGrowing()) || !this.$tryWalkingTo(index)) {
      super.$insertAt(method, index, item);
      return;
    }
    this.$buffer[this.$claimBack()] = item;
    this.$afterGap = count - index;
    this.$cursor = index + 1;
  }

  /** @internal */ protected override $removeAt(index: number): T {
    const count = this.itemCount;
    if (count <= this.$shrinkBelow || !this.$tryWalkingTo(index + 1)) return super.$removeAt(index);
    const item = take(this.$buffer, this.$vacateBack());
    this.$afterGap = index === 0 ? 0 : count - 1 - index;
    this.$cursor = index;
    return item;
  }

  /** @internal Moves a gap that is whole and near to `index`, in one loop. The caller sets `afterGap` anew. */
  private $tryWalkingTo(index: number): boolean {
    if (this.$parkedSlots > 0) return false;
    const distance = this.$distanceTo(index);
    const steps = Math.abs(distance);
    if (!isShortMove(this.$buffer, steps) || this.$isLongJump(steps)) return false;
    if (steps === 0) return true;
    const start = this.$slotAt(this.$tail);
    const end = this.$head;
    this.$moveHead(distance);
    moveGap(this.$buffer, start, end, distance);
    return true;
  }

  /** @internal */ private $isLongJump(steps: number): boolean {
    return steps >= LONG_JUMP && this.itemCount > SHORT_LIST;
  }

  /** @internal */ protected $resizeRange(start: number, end: number, added: number): void {
    const count = this.itemCount;
    const kept = count - (end - start);
    const length = kept + added;
    const needsRoom = length > this.$slotCount || (length > count && this.$isCramped);
    if (needsRoom || length < this.$shrinkBelow) {
      const wanted = Math.max(capacityFor(count, length), this.$reserved);
      this.$moveToBuffer(Math.min(wanted, this.$limit), start, end, added);
    } else {
      // With the gap at the end of the range, the range is the last of the items on the ring.
      if (count - end !== this.$afterGap) this.$bringGapTo(end);
      if (this.$parkedSlots > 0) this.$unparkIfDue(kept, length);
      if (start < end) release(this, this.$slotOfRank(kept), end - start);
      this.$tail = (this.$head + length) | 0;
      this.$afterGap = count - end === length ? 0 : count - end;
    }
    this.$cursor = (start + added) | 0;
  }

  /** @internal */ private get $gapSlots(): number {
    return this.$slotCount - this.itemCount - this.$parkedSlots;
  }

  /** @internal */ private get $isCramped(): boolean {
    const { usual, reserved } = MOST_CRAMPED_JUMPS;
    return this.$crampedJumps > (this.$slotCount > this.$reserved ? usual : reserved);
  }

  /** @internal Moves the nearer gap to `index`. Being the nearer, it never has to pass the other. */
  private $bringGapTo(index: number): void {
    let distance = this.$distanceTo(index);
    if (this.$parkedSlots > 0) {
      const fromParked = this.$rankOf(index) - this.$parkedAt;
      if (Math.abs(fromParked) <= Math.abs(distance)) {
        this.$swapGaps();
        distance = fromParked;
      } else {
        this.$workAlone += Math.abs(distance);
      }
    } else if (this.$isLongJump(Math.abs(distance))) {
      this.$park(distance);
    }
    this.$slideGap(distance);
  }

  /** @internal How many items the gap must pass to reach `index`: negative if backward is shorter. */
  private $distanceTo(index: number): number {
    const forward = this.$rankOf(index);
    return 2 * forward <= this.itemCount ? forward : forward - this.itemCount;
  }

  /** @internal Moves the gap past `distance` items. The caller sets `afterGap` anew. */
  private $slideGap(distance: number): void {
    if (distance === 0) return;
    if (distance > 0) slide(this, this.$head, distance, 0 - this.$gapSlots);
    else slide(this, this.$slotOfRank(this.itemCount + distance), -distance, this.$gapSlots);
    this.$moveHead(distance);
    if (this.$parkedSlots > 0) this.$parkedAt -= distance;
  }

  /** @internal Moves `head` by up to a lap, and keeps the length. */
  private $moveHead(distance: number): void {
    const length = this.itemCount;
    this.$head = this.$slotAt(this.$head + distance);
    this.$tail = (this.$head + length) | 0;
  }

  /** @internal Records that free slots are about to pass `distance` items. */
  private $noteJump(distance: number): void {
    if (CRAMPED * (this.$slotCount - this.itemCount) < distance) this.$crampedJumps++;
  }

  /** @internal Splits the gap, to leave half of it behind on a jump of `distance`. */
  private $park(distance: number): void {
    this.$noteJump(Math.abs(distance));
    this.$workAlone = 0;
    this.$parkedSlots = this.$gapSlots >> 1;
    if (this.$parkedSlots === 0) return;
    if (distance > 0) this.$parkedAt = this.itemCount;
    else this.$moveHead(-this.$parkedSlots);
  }

  /** @internal Makes the parked slots the gap, and parks the gap. The caller sets `afterGap` anew. */
  private $swapGaps(): void {
    const gapSlots = this.$gapSlots;
    this.$moveHead(this.$parkedAt + this.$parkedSlots);
    this.$parkedAt = gapSlots === 0 ? 0 : this.itemCount - this.$parkedAt;
    this.$parkedSlots = gapSlots;
    this.$workAlone = 0;
  }

  /** @internal Unparks for an edit that passes the parked slots or needs them, or if they are idle. */
  private $unparkIfDue(kept: number, length: number): void {
    const isIdle = (this.$workAlone += EDIT_OVERHEAD) > PATIENCE * length;
    const isNeeded = this.$parkedAt > kept || length + this.$parkedSlots > this.$slotCount;
    if (isNeeded) this.$noteJump(Math.min(this.$parkedAt, this.itemCount - this.$parkedAt));
    if (isIdle || isNeeded) this.$unpark();
  }

  /** @internal Returns the parked slots to the gap, by moving the fewer of the items between the two. */
  private $unpark(): void {
    const length = this.itemCount;
    const parkedAt = this.$parkedAt;
    const parkedSlots = this.$parkedSlots;
    if (2 * parkedAt <= length) {
      slide(this, this.$head, parkedAt, parkedSlots);
      this.$moveHead(parkedSlots);
    } else {
      slide(this, this.$slotOfRank(parkedAt), length - parkedAt, 0 - parkedSlots);
    }
    this.$parkedAt = this.$parkedSlots = 0;
  }

  // Changing the buffer.

  /** @internal */ protected get $capacity(): number {
    return this.$slotCount;
  }

  /** @internal Stops the buffer from shrinking below `capacity`. */
  private $keepCapacity(capacity: number): void {
    this.$reserved = capacity;
    this.$shrinkBelow = this.$slotCount > capacity ? fewestItemsFor(this.$slotCount) : 0;
  }

  /** @internal Doubles a full buffer if it is small and no more is reserved, and says whether it did. */
  private $tryGrowing(): boolean {
    const count = this.itemCount;
    if (this.$reserved > count || !isShortMove(this.$buffer, count)) return false;
    this.$buffer = grownBuffer(this.$buffer, this.$head);
    this.$slotCount = this.$buffer.length;
    this.$moveHead(0 - this.$head);
    return true;
  }

  /** @internal Lays the items in a new buffer, resizing a range on the way. */
  private $moveToBuffer(
    capacity: number,
    start: number = 0,
    end: number = 0,
    added: number = 0,
  ): void {
    this.$beginEdit();
    const buffer = this.$storage.allocate(capacity);
    this.$adopt(buffer, this.$copyAround(start, end, added, buffer, 0), this.$cursor);
  }

  /** @internal */ protected $adopt(
    buffer: Slots<T>,
    length: number,
    cursor: number = length,
  ): void {
    this.$head = this.$afterGap = this.$parkedAt = this.$parkedSlots = this.$crampedJumps = 0;
    this.$buffer = buffer;
    this.$slotCount = buffer.length;
    this.$tail = length | 0;
    this.$cursor = cursor | 0;
    this.$keepCapacity(this.$reserved);
  }

  protected override createEmpty(): this {
    return likeness(this, new GapBuffer());
  }
}

const Typed = shownAs(GapBuffer, typedSubclassOf(GapBuffer));
