// The items lie in order in short arrays. A search bisects the chunks' last items, and then one chunk:
//
//     lasts          4           9          15
//     chunks   [ 1 2 4 ] [ 4 6 7 9 ] [ 12 15 ]
//
// So an edit is O(log n) comparisons and a short move. Indexes come from running totals of the chunks'
// lengths: see ranks.ts.
//
// Invariants, for a chunk size of S:
// - No chunk is empty. One between the first and the last has at least S / 4 items.
// - A chunk is split once it grows past 2S. In a long list S grows with the root of the length, so
//   that a split, which costs O(chunks), stays a small part of each add.
// - `lasts[c]` is the last item of `chunks[c]`. They are items and not keys, so that an edit runs no
//   user code once it has begun to move anything.

import {
  allocateArray,
  checkedCallback,
  checkFunction,
  checkIndex,
  checkInput,
  checkLimit,
  checkNothingMore,
  checkRange,
  copyOfArray,
  cutEvenly,
  joinArrays,
  joinInLoop,
  judgeItems,
  LIST_GUARD,
  MOST_ITEMS_JOINED,
  PLAIN_LIMIT,
  rangeError,
  readInBlocks,
  type Compare,
  type Orderable,
} from '@growable/core';
import { AbstractReadonlyList } from '@growable/list';
import { Finger, likeness } from '@growable/storage';
import {
  append,
  countBelow,
  lastOf,
  newChunk,
  replaceIn,
  scanFor,
  slotOf,
  type Place,
} from './chunks.js';
import { Order, type KeyOf, type OrderOptions } from './order.js';
import { RanksHolder, type Ranks } from './ranks.js';

/**
 * Smaller chunks are quicker to edit, and larger ones take less memory and are split less often.
 * On V8, 48 is a little faster than 64 with new objects. 32 is faster still, but slows a priority queue.
 */
const CHUNK_SIZE = 48;

/** A chunk has at least the root of the length over this many items. */
const ROOT_DIVISOR = 8;

/** Which end of a run of equal keys a search is for. */
type Side = 'lower' | 'upper';

/** What may follow the items if no order is given. Nothing can, if they have no order of their own. */
type WithNoOrder<T> = [T] extends [Orderable]
  ? NoOptions
  : unknown extends T
    ? NoOptions
    : [keyOrCompare: never];

type NoOptions = [options?: Direction & { key?: undefined; compare?: undefined }];

interface Direction {
  /** Reverses the order. Equal items stay in the order in which they were added. */
  descending?: boolean | undefined;
}

/**
 * A list that keeps its items in order by their keys, and equal ones in the order in which they were
 * added. Change an item's key through `update`. A read by index costs O(log n), and O(1) next to the
 * last one. `indexOf`, `lastIndexOf` and `includes` search as `remove` does.
 *
 * A call that needs `key` or `compare` throws what they throw, and a `RangeError` if they edit the
 * list. It has then changed nothing. It throws a `TypeError` if `compare` gives no number, or if there
 * is no `compare` and the default order does not take a key.
 */
export class SortedList<T, K = T> extends AbstractReadonlyList<T> {
  /** @internal */ override $guard: symbol = LIST_GUARD;
  /** @internal Tests lower it, to reach every split and merge with short lists. */
  private $chunkSize: number = CHUNK_SIZE;
  /** @internal */ private $count: number = 0;
  /** @internal Goes up first in each edit, so that a frozen list throws before any item has moved. */
  private $edits: number = 0;
  /** @internal */ private readonly $chunks: T[][] = [];
  /** @internal */ private readonly $lasts: T[] = newChunk();
  /** @internal */ private readonly $holder: RanksHolder = new RanksHolder();
  /** @internal */ private readonly $finger: Finger<T> = new Finger(this);
  /** @internal */ private readonly $order: Order<T, K>;

  /* eslint-disable @typescript-eslint/unified-signatures -- a union would not type the callbacks' parameters */
  /**
   * A list of `items`, ordered by `key(item)` or else by the item. `compare` compares two keys. The
   * default order takes keys of one kind, and puts `NaN`, `null` and `undefined` last. O(n log n).
   * @throws TypeError if an option is unknown or has the wrong type, and otherwise as `addAll` does.
   */
  constructor(
    items: Iterable<T> | undefined,
    options: Direction & { key: KeyOf<T, K>; compare: Compare<K> },
  );
  constructor(
    items: Iterable<T> | undefined,
    options: Direction & { key: KeyOf<T, K & Orderable>; compare?: undefined },
  );
  constructor(
    items: Iterable<T> | undefined,
    options: Direction & { key?: undefined; compare: Compare<T> },
  );
  constructor(items?: Iterable<T>, ...options: WithNoOrder<T>);
  /* eslint-enable @typescript-eslint/unified-signatures */
  constructor(items?: Iterable<T>, options?: OrderOptions<T, K>) {
    super();
    this.$order = new Order(this, options);
    if (items !== undefined) this.$addAll('constructor', items);
  }

  /**
   * Adds `item` after any equal ones. O(log n) comparisons and one short move.
   * @throws RangeError past 2^26 items, and TypeError if it is given a second item.
   */
  add(item: T): void;
  add(item: T, ...more: unknown[]): void {
    if (more.length > 0) checkNothingMore(this, 'add', more);
    this.$add('add', item);
  }

  /**
   * Adds each of `items` after any equal ones, or none of them if it throws. O(log n) comparisons and
   * at most one short move for each.
   * @throws RangeError past 2^26 items, and TypeError if `items` is not iterable.
   */
  addAll(items: Iterable<T>): void;
  addAll(items: Iterable<T>, ...more: unknown[]): void {
    checkNothingMore(this, 'addAll', more);
    this.$addAll('addAll', items);
  }

  /**
   * Takes `item` out, calls `change(item)`, and adds it again. If the item is absent, it calls nothing
   * and returns false. If `change` throws, the item is still added. It costs a `remove` and an `add`.
   * @throws TypeError if `change` is not a function, or if the new key has no order. The item then
   * goes back to where it was.
   */
  update(item: T, change: (item: T) => unknown): boolean {
    checkFunction(this, 'update', change);
    const place = this.$placeOf('update', item);
    if (place === undefined) return false;
    const index = this.$indexAt(place);
    this.$take(place.chunk, place.slot);
    try {
      change(item);
    } finally {
      this.$putBack(item, index);
    }
    return true;
  }

  /** The first index whose key does not come before `key`, or else the length. O(log n). */
  lowerBound(key: K): number {
    return this.$bound('lowerBound', key, 'lower');
  }

  /** The first index whose key comes after `key`, or else the length. O(log n). */
  upperBound(key: K): number {
    return this.$bound('upperBound', key, 'upper');
  }

  override includes(value: T, fromIndex?: number): boolean {
    // Unlike an index, a place needs no running totals.
    if (fromIndex === undefined) return this.$placeOf('includes', value) !== undefined;
    return super.includes(value, fromIndex);
  }

  /**
   * Removes the first item that is `item` itself, and says whether there was one. O(log n + equal items).
   * It is O(n) if the item's key has changed, or if the item is absent and keys can change.
   * @throws TypeError if it is given a second argument.
   */
  remove(item: T): boolean;
  remove(item: T, ...more: unknown[]): boolean {
    if (more.length > 0) checkNothingMore(this, 'remove', more);
    const place = this.$placeOf('remove', item);
    if (place !== undefined) this.$take(place.chunk, place.slot);
    return place !== undefined;
  }

  /**
   * Removes the item at `index`, and returns it. O(log n).
   * @throws RangeError unless `index` is an integer in `[0, length)`.
   */
  removeAt(index: number): T;
  removeAt(index: number, ...more: unknown[]): T {
    if (more.length > 0) checkNothingMore(this, 'removeAt', more);
    checkIndex(this, 'removeAt', index, this.$count);
    const { chunk, slot } = this.$placeAt(index);
    return this.$take(chunk, slot);
  }

  /** Removes the first item and returns it, or `undefined` if there is none. O(log n). */
  shift(): T | undefined {
    return this.$count === 0 ? undefined : this.$take(0, 0);
  }

  /** Removes the last item and returns it, or `undefined` if there is none. O(log n). */
  pop(): T | undefined {
    const last = this.$chunks.length - 1;
    return this.$count === 0 ? undefined : this.$take(last, this.$chunks[last].length - 1);
  }

  /**
   * Removes the items in `[start, end)`. O(log n + k).
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`.
   */
  removeRange(start: number, end: number): void {
    checkRange(this, 'removeRange', start, end, this.$count);
    if (start === end) return;
    const first = this.$placeAt(start);
    const last = this.$placeAt(end - 1);
    const before = this.$chunks[first.chunk].slice(0, first.slot);
    this.$replace(
      first.chunk,
      last.chunk + 1,
      append(before, this.$chunks[last.chunk], last.slot + 1),
    );
  }

  /**
   * Removes the items that `predicate` accepts and returns how many went. O(n).
   * Nothing is removed until every item has been judged. If the predicate edits the list, an
   * accepted item goes only if it is still at the index where it was judged.
   * @throws TypeError if `predicate` is not a function.
   */
  removeWhere(
    predicate: (item: T, index: number, list: this) => unknown,
    thisArg?: unknown,
  ): number {
    const accepts = checkedCallback(this, 'removeWhere', predicate, thisArg);
    const doomed = judgeItems(this, accepts, allocateArray<T>(this.$count));
    const kept = newChunk<T>();
    const length = this.$count;
    for (let index = 0; index < length; index++) {
      if (doomed[index] !== 1) kept.push(this.itemAt(index));
    }
    if (kept.length < length) this.$replace(0, this.$chunks.length, kept);
    return length - kept.length;
  }

  /** Removes every item. O(chunks). */
  clear(): void {
    this.$replace(0, this.$chunks.length, []);
  }

  /** A shallow copy with the same class and order. O(n), with no comparison. */
  clone(): this {
    const blank = new SortedList<T, K>(
      [],
      this.$order.options as { key: KeyOf<T, K>; compare: Compare<K> },
    );
    blank.$chunkSize = this.$chunkSize;
    for (const chunk of this.$chunks) blank.$chunks.push(chunk.slice());
    append(blank.$lasts, this.$lasts);
    blank.$count = this.$count;
    return likeness(this, blank);
  }

  /** @internal */ protected override get $declaresGuard(): boolean {
    return true;
  }

  // By index.

  protected get itemCount(): number {
    return this.$count;
  }

  protected itemAt(index: number): T {
    const finger = this.$finger;
    return finger.serves(this) && finger.isOn(index) ? finger.read(index) : this.$seek(index);
  }

  /** @internal The item at an index that the finger is not on. */
  private $seek(index: number): T {
    const { $chunks: chunks, $ranks: ranks, $finger: finger } = this;
    ranks.seek(chunks, this.$count, index);
    if (finger.serves(this)) finger.put(chunks[ranks.chunk], ranks.start);
    return chunks[ranks.chunk][index - ranks.start];
  }

  /** @internal */ override $toArray(method: string, start: number, end: number): T[] {
    if (start >= end || end - start > MOST_ITEMS_JOINED) return super.$toArray(method, start, end);
    const [first, last] = [this.$placeAt(start), this.$placeAt(end - 1)];
    const parts = this.$chunks.slice(first.chunk, last.chunk + 1);
    if (parts.length === 1) return parts[0].slice(first.slot, last.slot + 1);
    if (end < this.$count) parts[parts.length - 1] = lastOf(parts).slice(0, last.slot + 1);
    if (first.slot > 0) parts[0] = parts[0].slice(first.slot);
    return joinArrays(parts);
  }

  /** @internal */ private $placeAt(index: number): Place {
    const ranks = this.$ranks;
    ranks.seek(this.$chunks, this.$count, index);
    return { chunk: ranks.chunk, slot: index - ranks.start };
  }

  /** @internal */ private $indexAt({ chunk, slot }: Place): number {
    return this.$ranks.startOf(this.$chunks, chunk) + slot;
  }

  /** @internal */ private get $ranks(): Ranks {
    return this.$holder.ranks;
  }

  // By key.

  /** @internal Where the items on the low side of `key` end. That may be just past the last chunk's. */
  private $search(method: string, key: K, side: Side): Place {
    const { $chunks: chunks, $order: order } = this;
    if (chunks.length === 0) return { chunk: 0, slot: 0 };
    const place = this.$searchBy(order, method, key, side);
    if (order.isExact || this.$confirmsPlace(method, place, key, side)) return place;
    return this.$searchBy(order.exact(), method, key, side);
  }

  /** @internal */ private $searchBy(
    order: Order<T, K>,
    method: string,
    key: K,
    side: Side,
  ): Place {
    const { $chunks: chunks, $lasts: lasts } = this;
    const chunk = this.$bisect(method, order, lasts, lasts.length - 1, key, side);
    return {
      chunk,
      slot: this.$bisect(method, order, chunks[chunk], chunks[chunk].length, key, side),
    };
  }

  /** @internal A tie would show on the side that the search must not pass, if any item lies there. */
  private $confirmsPlace(method: string, { chunk, slot }: Place, key: K, side: Side): boolean {
    const items = this.$chunks[chunk];
    const isLow = side === 'upper' ? slot === items.length : chunk + slot > 0;
    if (!isLow) return this.$confirms(method, items[slot], key, side, false);
    return this.$confirms(
      method,
      slot > 0 ? items[slot - 1] : this.$lasts[chunk - 1],
      key,
      side,
      true,
    );
  }

  /** @internal The first slot before `end` whose item is not on the low side of `key`, or `end`. */
  private $bisect(
    method: string,
    order: Order<T, K>,
    items: T[],
    end: number,
    key: K,
    side: Side,
  ): number {
    const edits = this.$edits;
    const isUpper = side === 'upper';
    if (order.isNumeric(key, items)) {
      return countBelow(items as number[], end, key as number, isUpper);
    }
    let low = 0;
    while (low < end) {
      const middle = (low + end) >> 1;
      const result = order.of(order.keyOf(items[middle]), key);
      this.$checkUnedited(method, edits);
      if (isUpper ? result <= 0 : result < 0) low = middle + 1;
      else end = middle;
    }
    return low;
  }

  /**
   * @internal Whether `compare`, asked the other way round, agrees on which side of `key` an item lies.
   * If it does for an item next to where a search ended, it has told equal keys apart properly.
   */
  private $confirms(method: string, item: T, key: K, side: Side, isLow: boolean): boolean {
    const { $order: order, $edits: edits } = this;
    const result = order.of(key, order.keyOf(item));
    this.$checkUnedited(method, edits);
    return (side === 'upper' ? result >= 0 : result > 0) === isLow;
  }

  /** @internal */ private $checkUnedited(method: string, edits: number): void {
    if (this.$edits !== edits) throw rangeError(this, method, 'key or compare edited the list');
  }

  /** @internal */ private $bound(method: string, key: K, side: Side): number {
    return this.$indexAt(this.$search(method, key, side));
  }

  /** @internal Where `item` first is, even if its key or another's has changed. */
  private $placeOf(method: string, item: T): Place | undefined {
    const { $chunks: chunks, $order: order } = this;
    if (chunks.length === 0) return undefined;
    let place: Place | undefined;
    try {
      place = this.$placeByKey(method, item);
    } catch (error: unknown) {
      // An item that has no order among these is absent, or has changed. Neither is an error.
      if (chunks.length === 0 || order.admits(chunks[0][0], item)) throw error;
    }
    return place ?? (order.isChangeable(item) ? scanFor(chunks, item) : undefined);
  }

  /** @internal Within a chunk, a native search is quicker than comparing keys. */
  private $placeByKey(method: string, item: T): Place | undefined {
    const { $chunks: chunks, $lasts: lasts, $order: order, $edits: edits } = this;
    const key = order.keyOf(item);
    this.$checkUnedited(method, edits);
    let chunk = this.$bisect(method, order, lasts, lasts.length, key, 'lower');
    if (
      !order.isExact &&
      !this.$confirms(method, lasts[Math.max(chunk - 1, 0)], key, 'lower', chunk > 0)
    ) {
      chunk = this.$bisect(method, order.exact(), lasts, lasts.length, key, 'lower');
    }
    for (; chunk < chunks.length; chunk++) {
      const slot = slotOf(chunks[chunk], item);
      if (slot !== -1) return { chunk, slot };
      const isPast = order.exactlyOf(order.keyOf(lasts[chunk]), key) > 0;
      this.$checkUnedited(method, edits);
      if (isPast) break;
    }
    return undefined;
  }

  /** @internal */ override $indexOf(value: T, start: number, end: number): number {
    const place = Number.isNaN(value) ? undefined : this.$placeOf('indexOf', value);
    if (place === undefined) return -1;
    const first = this.$indexAt(place);
    if (first >= start) return first < end ? first : -1;
    return super.$indexOf(value, start, this.$endOfCopies('indexOf', value, first, end));
  }

  /** @internal */ override $lastIndexOf(value: T, end: number): number {
    const place = this.$placeOf('lastIndexOf', value);
    if (place === undefined) return -1;
    const first = this.$indexAt(place);
    let index = this.$endOfCopies('lastIndexOf', value, first, end) - 1;
    while (index >= first && this.itemAt(index) !== value) index--;
    return index < first ? -1 : index;
  }

  /** @internal An index, at most `end`, that no copy of the item at `first` is at or after. */
  private $endOfCopies(method: string, item: T, first: number, end: number): number {
    const order = this.$order;
    const bound = this.$bound(method, order.keyOf(item), 'upper');
    // An item whose key has changed may lie past its equals.
    return bound > first ? Math.min(bound, end) : end;
  }

  // Edits.

  /** @internal */ private $add(method: string, item: T): void {
    checkLimit(this, method, this.$count + 1, PLAIN_LIMIT);
    const { chunk, slot } = this.$search(method, this.$order.checkedKeyOf(item), 'upper');
    this.$put(chunk, slot, item);
  }

  /** @internal Adds an item that was taken out. If that throws, it goes to `index`, and is not lost. */
  private $putBack(item: T, index: number): void {
    try {
      this.$add('update', item);
    } catch (error: unknown) {
      const { chunk, slot } =
        index > 0 && this.$count > 0
          ? this.$placeAt(Math.min(index, this.$count) - 1)
          : { chunk: 0, slot: -1 };
      this.$put(chunk, slot + 1, item);
      throw error;
    }
  }

  /** @internal */ private $beginEdit(): void {
    this.$edits++;
    this.$finger.lift();
  }

  /** @internal Inserts one item. */
  private $put(chunk: number, slot: number, item: T): void {
    if (this.$count === 0) {
      this.$replace(0, 0, append(newChunk(), [item]));
      return;
    }
    const items = this.$chunks[chunk];
    this.$beginEdit();
    this.$ranks.resized(chunk, 1);
    if (slot === items.length) this.$lasts[chunk] = item;
    items.splice(slot, 0, item);
    this.$count++;
    if (items.length > 2 * this.$chunkSize && items.length > 2 * this.$sizeFor(this.$count)) {
      this.$replace(chunk, chunk + 1, items);
    }
  }

  /** @internal Merges the items into copies of their chunks, and swaps those in once all is compared. */
  private $addAll(method: string, input: Iterable<T>): void {
    checkInput(this, method, input, this.$count, PLAIN_LIMIT);
    const items = joinInLoop(
      readInBlocks(this, method, input, this.$count, PLAIN_LIMIT, copyOfArray),
    );
    const { $chunks: chunks, $order: order } = this;
    const keys = items.map((item: T): K => order.checkedKeyOf(item));
    const sorted = order.sort(keys);
    checkLimit(this, method, this.$count + items.length, PLAIN_LIMIT);

    const merges: { chunk: number; merged: T[]; copied: number }[] = [];
    for (const index of sorted) {
      const place = this.$search(method, keys[index], 'upper');
      const { chunk } = place;
      const old = chunks[chunk] ?? [];
      if (merges.length === 0 || lastOf(merges).chunk !== chunk) {
        merges.push({ chunk, merged: newChunk(), copied: 0 });
      }
      const merge = lastOf(merges);
      const slot = Math.max(place.slot, merge.copied);
      append(merge.merged, old, merge.copied, slot).push(items[index]);
      merge.copied = slot;
    }
    for (const { chunk, merged, copied } of merges.reverse()) {
      const old = chunks[chunk] ?? [];
      this.$replace(chunk, Math.min(chunk + 1, chunks.length), append(merged, old, copied));
    }
  }

  /** @internal Removes the item in one slot, and gives it. */
  private $take(chunk: number, slot: number): T {
    const items = this.$chunks[chunk];
    const item = items[slot];
    if (items.length === 1 || this.$isStunted(chunk, chunk + 1, items.length - 1)) {
      this.$replace(chunk, chunk + 1, append(items.slice(0, slot), items, slot + 1));
      return item;
    }
    this.$beginEdit();
    this.$count--;
    this.$ranks.resized(chunk, -1);
    if (slot === items.length - 1) this.$lasts[chunk] = items[slot - 1];
    if (slot === 0) items.shift();
    else items.splice(slot, 1);
    return item;
  }

  /** @internal Puts `items`, which are in order, in place of the chunks `[from, to)`. */
  private $replace(from: number, to: number, items: T[]): void {
    const chunks = this.$chunks;
    if (items.length > 0 && this.$isStunted(from, to, items.length)) append(items, chunks[to++]);
    let growth = items.length;
    for (let chunk = from; chunk < to; chunk++) growth -= chunks[chunk].length;
    const count = this.$count + growth;
    const size = this.$sizeFor(count);
    const cut = (start: number, end: number): T[] => items.slice(start, end);
    const pieces =
      items.length === 0
        ? []
        : cutEvenly(items.length, items.length > 2 * size ? 1.5 * size : Infinity, cut);

    this.$beginEdit();
    // An observer behind a Proxy, such as Vue, finds no items meanwhile.
    this.$count = 0;
    replaceIn(chunks, from, to, pieces);
    replaceIn(this.$lasts, from, to, pieces.map(lastOf));
    if (pieces.length === 1 && to - from === 1) this.$ranks.resized(from, growth);
    else this.$ranks.forget();
    this.$count = count;
  }

  /** @internal Whether `length` items are too few to stand in place of the chunks `[from, to)`. */
  private $isStunted(from: number, to: number, length: number): boolean {
    return 4 * length < this.$chunkSize && from > 0 && to < this.$chunks.length;
  }

  /** @internal */ private $sizeFor(count: number): number {
    return Math.max(this.$chunkSize, Math.sqrt(count) / ROOT_DIVISOR);
  }
}
