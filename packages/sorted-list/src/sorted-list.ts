// The items lie in order in short arrays. A search bisects the chunks' last keys, and then one chunk:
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
// - `lasts[c]` is the last key of `chunks[c]`.
// - An edit runs no user code once it has begun to move anything.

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
import { CacheHolder } from './caches.js';
import { Chunk, lastOf, newArray, replaceIn, scanFor, type Place } from './chunk.js';
import { Members } from './members.js';
import { orderFrom } from './order.js';
import type { Direction, KeyOf, Order, OrderOptions, Side, WithNoOrder } from './order.js';
import type { Ranks } from './ranks.js';

/**
 * Smaller chunks are quicker to edit, and larger ones take less memory and are split less often.
 * On V8, 48 is a little faster than 64 with new objects. 32 is faster still, but slows a priority queue.
 */
const CHUNK_SIZE = 48;

/** A chunk has at least the root of the length over this many items. */
const ROOT_DIVISOR = 8;

/**
 * A list that keeps its items in order by their keys, and equal ones in the order in which they were
 * added. Change an item's key through `update`. A read by index costs O(log n), and O(1) next to the
 * last one. `indexOf`, `lastIndexOf` and `includes` search as `remove` does.
 *
 * A call that adds an item or finds a bound throws what `key` or `compare` throws, and a `RangeError`
 * if `compare` edits the list. It has then changed nothing. It throws a `TypeError` if `compare` gives
 * no number, or if there is no `compare` and the default order does not take a key.
 */
export class SortedList<T, K = T> extends AbstractReadonlyList<T> {
  /** @internal */ override $guard: symbol = LIST_GUARD;
  /** @internal Tests lower it, to reach every split and merge with short lists. */
  private $chunkSize: number = CHUNK_SIZE;
  /** @internal */ private $count: number = 0;
  /** @internal Goes up first in each edit, so that a frozen list throws before any item has moved. */
  private $edits: number = 0;
  /** @internal */ private readonly $chunks: Chunk<T, K>[] = [];
  /** @internal */ private readonly $lasts: K[] = newArray();
  /** @internal */ private readonly $holder: CacheHolder<T> = new CacheHolder();
  /** @internal */ private readonly $finger: Finger<T> = new Finger(this);
  /** @internal */ private $order: Order<T, K>;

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
    this.$order = orderFrom(this, options);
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
    const place = this.$placeOf(item);
    if (place === undefined) return false;
    const index = this.$indexAt(place);
    const before = this.$keyNear(place, -1);
    const key = this.$keyNear(place, 0);
    const after = this.$keyNear(place, 1);
    this.$take(place.chunk, place.slot);
    try {
      change(item);
    } finally {
      this.$putBack(item, key, index);
    }
    // If its neighbours are out of order, several keys have changed, and others may be misplaced.
    if (index > 0 && this.$order.isBefore(after, before)) this.$sortAgain();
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
    if (fromIndex === undefined) return this.$placeOf(value) !== undefined;
    return super.includes(value, fromIndex);
  }

  /**
   * Removes the first item that is `item` itself, and says whether there was one. Amortised
   * O(log n + equal items), or O(n) if the item's key was changed outside `update`.
   * @throws TypeError if it is given a second argument.
   */
  remove(item: T): boolean;
  remove(item: T, ...more: unknown[]): boolean {
    if (more.length > 0) checkNothingMore(this, 'remove', more);
    const place = this.$placeOf(item);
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
    while (start < end) {
      const { chunk, slot } = this.$placeAt(start);
      const count = Math.min(end - start, this.$chunks[chunk].length - slot);
      if (slot === 0 && count < end - start) {
        // Whole chunks go together, since each change to the row of chunks costs O(chunks).
        const last = this.$placeAt(end - 1);
        const gone = this.$chunks.slice(chunk, last.chunk);
        this.$replace(chunk, last.chunk, this.$newChunk());
        for (const whole of gone) this.$forget(whole, 0, whole.length);
        end = start + last.slot + 1;
      } else {
        this.$cut(chunk, slot, count);
        end -= count;
      }
    }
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
    const kept = this.$newChunk();
    let index = 0;
    for (const { items, keys } of this.$chunks) {
      for (let slot = 0; slot < items.length; slot++) {
        if (doomed[index++] !== 1) kept.push(items[slot], keys[slot]);
      }
    }
    if (kept.length < index) this.$replaceAll(kept);
    return index - kept.length;
  }

  /** Removes every item. O(chunks). */
  clear(): void {
    this.$replaceAll(this.$newChunk());
  }

  /** A shallow copy with the same class and order. O(n), with no comparison. */
  clone(): this {
    const blank = new SortedList<unknown>() as unknown as SortedList<T, K>;
    blank.$order = this.$order;
    blank.$chunkSize = this.$chunkSize;
    for (const chunk of this.$chunks) blank.$chunks.push(chunk.slice());
    replaceIn(blank.$lasts, 0, 0, this.$lasts);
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
    const { items } = chunks[ranks.chunk];
    if (finger.serves(this)) finger.put(items, ranks.start);
    return items[index - ranks.start];
  }

  /** @internal */ override $toArray(method: string, start: number, end: number): T[] {
    if (start >= end || end - start > MOST_ITEMS_JOINED) return super.$toArray(method, start, end);
    const [first, last] = [this.$placeAt(start), this.$placeAt(end - 1)];
    const parts = this.$chunks
      .slice(first.chunk, last.chunk + 1)
      .map(({ items }: Chunk<T, K>): T[] => items);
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
    return this.$holder.caches.ranks;
  }

  // By key.

  /** @internal Where the items on the low side of `key` end. That may be just past the last chunk's. */
  private $search(method: string, key: K, side: Side): Place {
    const { $chunks: chunks, $lasts: lasts, $order: order, $edits: edits } = this;
    if (chunks.length === 0) return { chunk: 0, slot: 0 };
    const chunk = order.bisect(lasts, lasts.length - 1, key, side);
    this.$checkUnedited(method, edits);
    const { keys } = chunks[chunk];
    const slot = order.bisect(keys, keys.length, key, side);
    this.$checkUnedited(method, edits);
    return { chunk, slot };
  }

  /** @internal */ private $checkUnedited(method: string, edits: number): void {
    if (this.$edits !== edits) throw rangeError(this, method, 'compare edited the list');
  }

  /** @internal */ private $bound(method: string, key: K, side: Side): number {
    return this.$indexAt(this.$search(method, key, side));
  }

  /** @internal The key at `place` or next to it, which past either end is `undefined`. */
  private $keyNear({ chunk, slot }: Place, step: number): K {
    const { keys } = this.$chunks[chunk];
    if (slot + step >= 0 && slot + step < keys.length) return keys[slot + step];
    const next = chunk + step < 0 ? undefined : this.$chunks.at(chunk + step);
    return (step < 0 ? next?.lastKey : next?.keys[0]) as K;
  }

  // By item.

  /** @internal Where `item` first is, even if its key or another's has changed. */
  private $placeOf(item: T): Place | undefined {
    const { $chunks: chunks, $edits: edits } = this;
    // Within a chunk, a native search is quicker than comparing keys.
    if (chunks.length <= 1) return scanFor(chunks, item);
    const isAbsent = this.$members?.has(item) === false;
    // Behind Vue's Proxy an item has two forms, and only the search knows both.
    if (isAbsent && this.$finger.serves(this)) return undefined;
    try {
      const place = this.$placeByKey(item);
      this.$checkUnedited('search', edits);
      if (place !== undefined || !this.$order.isChangeable(item)) return place;
    } catch {
      // An item that has no order among these is absent, or has changed. Neither is an error.
      if (!this.$order.isChangeable(item)) return undefined;
    }
    if (isAbsent) return undefined;
    const place = scanFor(chunks, item);
    if (place === undefined) this.$countMembers();
    return place;
  }

  /** @internal */ private $placeByKey(item: T): Place | undefined {
    const { $chunks: chunks, $lasts: lasts, $order: order } = this;
    const key = order.keyOf(item);
    for (
      let chunk = order.bisect(lasts, lasts.length, key, 'lower');
      chunk < chunks.length;
      chunk++
    ) {
      const slot = chunks[chunk].slotOf(item);
      if (slot !== -1) return { chunk, slot };
      if (order.isBefore(key, lasts[chunk])) break;
    }
    return undefined;
  }

  /** @internal */ private $countMembers(): void {
    const members = new Members<T>(this);
    for (const { items } of this.$chunks) for (const item of items) members.add(item);
    this.$holder.caches.members = members;
  }

  /** @internal */ private $forget({ items }: Chunk<T, K>, from: number, to: number): void {
    const members = this.$members;
    if (members !== undefined) for (let slot = from; slot < to; slot++) members.delete(items[slot]);
  }

  /** @internal The members, if they were counted through this very object. Any others are dropped. */
  private get $members(): Members<T> | undefined {
    const { caches } = this.$holder;
    if (caches.members !== undefined && caches.members.owner !== this) caches.members = undefined;
    return caches.members;
  }

  /** @internal */ override $indexOf(value: T, start: number, end: number): number {
    const place = Number.isNaN(value) ? undefined : this.$placeOf(value);
    if (place === undefined) return -1;
    const first = this.$indexAt(place);
    if (first >= start) return first < end ? first : -1;
    return super.$indexOf(value, start, Math.min(this.$endOfCopies(place), end));
  }

  /** @internal */ override $lastIndexOf(value: T, end: number): number {
    const place = this.$placeOf(value);
    if (place === undefined) return -1;
    const first = this.$indexAt(place);
    let index = Math.min(this.$endOfCopies(place), end) - 1;
    while (index >= first && this.itemAt(index) !== value) index--;
    return index < first ? -1 : index;
  }

  /** @internal An index that every copy of the item at `place` comes before. */
  private $endOfCopies(place: Place): number {
    try {
      const end = this.$bound('search', this.$keyNear(place, 0), 'upper');
      if (end > this.$indexAt(place)) return end;
    } catch {
      // Its key has changed, as it has if the item lies past its equals.
    }
    return this.$count;
  }

  // Edits.

  /** @internal */ private $add(method: string, item: T): void {
    const key = this.$order.checkedKeyOf(item);
    if (this.$order.isLearning) this.$order = this.$order.learnFrom(key, this.$lasts[0] ?? key);
    const { chunk, slot } = this.$search(method, key, 'upper');
    checkLimit(this, method, this.$count + 1, PLAIN_LIMIT);
    this.$put(chunk, slot, item, key);
  }

  /** @internal Adds an item that was taken out. If that throws, it goes back to `index` with its old key. */
  private $putBack(item: T, oldKey: K, index: number): void {
    try {
      this.$add('update', item);
    } catch (error: unknown) {
      const before = Math.min(index, this.$count) - 1;
      const { chunk, slot } = before < 0 ? { chunk: 0, slot: -1 } : this.$placeAt(before);
      this.$put(chunk, slot + 1, item, oldKey);
      throw error;
    }
  }

  /** @internal Merges the items into copies of their chunks, and swaps those in once all is compared. */
  private $addAll(method: string, input: Iterable<T>): void {
    checkInput(this, method, input, this.$count, PLAIN_LIMIT);
    const items = joinInLoop(
      readInBlocks(this, method, input, this.$count, PLAIN_LIMIT, copyOfArray),
    );
    const keys = items.map((item: T): K => this.$order.checkedKeyOf(item));
    for (let index = 0; index < keys.length && this.$order.isLearning; index++) {
      this.$order = this.$order.learnFrom(keys[index], this.$lasts[0] ?? keys[0]);
    }
    const sorted = this.$order.sort(keys);
    checkLimit(this, method, this.$count + items.length, PLAIN_LIMIT);

    const chunks = this.$count === 0 ? [this.$newChunk()] : this.$chunks;
    const merges: { chunk: number; merged: Chunk<T, K>; copied: number }[] = [];
    for (const index of sorted) {
      const { chunk, slot } = this.$search(method, keys[index], 'upper');
      if (merges.length === 0 || lastOf(merges).chunk < chunk) {
        merges.push({ chunk, merged: this.$newChunk(), copied: 0 });
      }
      // An order that changed keys have spoilt may lead backward, and no item may be copied twice.
      const merge = lastOf(merges);
      const end = merge.chunk === chunk ? Math.max(slot, merge.copied) : merge.copied;
      merge.merged.append(chunks[merge.chunk], merge.copied, end).push(items[index], keys[index]);
      merge.copied = end;
    }
    for (const { chunk, merged, copied } of merges.reverse()) {
      merged.append(chunks[chunk], copied);
      this.$replace(chunk, Math.min(chunk + 1, this.$chunks.length), merged);
    }
    if (this.$members !== undefined) for (const item of items) this.$members.add(item);
  }

  /** @internal */ private $sortAgain(): void {
    const edits = this.$edits;
    const [all, sorted] = [this.$newChunk(), this.$newChunk()];
    for (const chunk of this.$chunks) all.append(chunk);
    for (const index of this.$order.sort(all.keys)) sorted.append(all, index, index + 1);
    this.$checkUnedited('update', edits);
    this.$replaceAll(sorted);
  }

  /** @internal */ private $beginEdit(): void {
    this.$edits++;
    this.$finger.lift();
  }

  /** @internal Inserts one item. */
  private $put(chunk: number, slot: number, item: T, key: K): void {
    if (this.$count === 0) {
      this.$replaceAll(this.$newChunk().push(item, key));
      return;
    }
    const target = this.$chunks[chunk];
    this.$beginEdit();
    this.$ranks.resized(chunk, 1);
    if (slot === target.length) this.$lasts[chunk] = key;
    target.insert(slot, item, key);
    this.$members?.add(target.items[slot]);
    this.$count++;
    if (target.length > 2 * this.$chunkSize && target.length > 2 * this.$sizeFor(this.$count)) {
      this.$split(chunk);
    }
  }

  /** @internal */ private $split(chunk: number): void {
    const { $chunks: chunks, $count: count } = this;
    this.$count = 0;
    chunks.splice(chunk + 1, 0, chunks[chunk].split());
    this.$lasts.splice(chunk, 0, chunks[chunk].lastKey);
    this.$ranks.forget();
    this.$count = count;
  }

  /** @internal Removes the item in one slot, and gives it. */
  private $take(chunk: number, slot: number): T {
    const item = this.$chunks[chunk].items[slot];
    this.$cut(chunk, slot, 1);
    return item;
  }

  /** @internal Removes `count` items of one chunk. */
  private $cut(chunk: number, slot: number, count: number): void {
    const target = this.$chunks[chunk];
    const left = target.length - count;
    this.$beginEdit();
    this.$forget(target, slot, slot + count);
    if (left === 0 || this.$isStunted(chunk, chunk + 1, left)) {
      this.$replace(chunk, chunk + 1, target.slice(0, slot).append(target, slot + count));
      return;
    }
    this.$count -= count;
    this.$ranks.resized(chunk, -count);
    if (slot === left) this.$lasts[chunk] = target.keys[slot - 1];
    target.remove(slot, count);
  }

  /** @internal */ private $replaceAll(items: Chunk<T, K>): void {
    this.$replace(0, this.$chunks.length, items);
    this.$holder.caches.members = undefined;
  }

  /** @internal Puts `items`, which are in order, in place of the chunks `[from, to)`. */
  private $replace(from: number, to: number, items: Chunk<T, K>): void {
    const chunks = this.$chunks;
    if (items.length > 0 && this.$isStunted(from, to, items.length)) items.append(chunks[to++]);
    let growth = items.length;
    for (let chunk = from; chunk < to; chunk++) growth -= chunks[chunk].length;
    const count = this.$count + growth;
    const size = this.$sizeFor(count);
    const pieces =
      items.length === 0 ? [] : items.cut(items.length > 2 * size ? 1.5 * size : Infinity);

    this.$beginEdit();
    // An observer behind a Proxy, such as Vue, finds no items meanwhile.
    this.$count = 0;
    replaceIn(chunks, from, to, pieces);
    replaceIn(
      this.$lasts,
      from,
      to,
      pieces.map(({ lastKey }: Chunk<T, K>): K => lastKey),
    );
    if (pieces.length === 1 && to - from === 1) this.$ranks.resized(from, growth);
    else this.$ranks.forget();
    this.$count = count;
  }

  /** @internal */ private $newChunk(): Chunk<T, K> {
    return new Chunk<T, K>(newArray(), this.$order.key && newArray());
  }

  /** @internal Whether `length` items are too few to stand in place of the chunks `[from, to)`. */
  private $isStunted(from: number, to: number, length: number): boolean {
    return 4 * length < this.$chunkSize && from > 0 && to < this.$chunks.length;
  }

  /** @internal */ private $sizeFor(count: number): number {
    return Math.max(this.$chunkSize, Math.sqrt(count) / ROOT_DIVISOR);
  }
}
