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
  checkedCallback,
  checkIndex,
  checkInput,
  checkLimit,
  checkNothingMore,
  checkRange,
  copyOfArray,
  cutEvenly,
  joinInLoop,
  PLAIN_LIMIT,
  rangeError,
  readInBlocks,
  type Orderable,
} from '@growable/core';
import { AbstractReadonlyList } from '@growable/list';
import { likeness } from '@growable/storage';
import { append, countBelow, lastOf, newChunk, replaceIn } from './chunks.js';
import { Order, type Compare, type KeyOf, type OrderOptions } from './order.js';
import { RanksHolder, type Ranks } from './ranks.js';

/** Smaller chunks are quicker to edit, and larger ones take less memory and are split less often. */
const CHUNK_SIZE = 64;

/** A chunk has at least the root of the length over this many items. */
const ROOT_DIVISOR = 8;

/** Which end of a run of equal keys a search is for. */
type Side = 'lower' | 'upper';

interface Place {
  readonly chunk: number;
  readonly slot: number;
}

/** What may follow the items if no order is given. Nothing can, if they have no order of their own. */
type WithNoOrder<T> = [T] extends [Orderable]
  ? NoOptions
  : unknown extends T
    ? NoOptions
    : [keyOrCompare: never];

type NoOptions = [options?: { key?: undefined; compare?: undefined }];

/**
 * A list that keeps its items in order by their keys, and equal ones in the order in which they were
 * added. Remove an item before you change its key. A read by index costs O(log n), and O(1) next to the
 * last one. `indexOf`, `lastIndexOf` and `includes` search by key, in O(log n + equal items).
 *
 * A call that needs `key` or `compare` throws what they throw, and a `RangeError` if they edit the
 * list. It has then changed nothing. With no `compare`, a key that has no order is a `TypeError`.
 */
export class SortedList<T, K = T> extends AbstractReadonlyList<T> {
  /** @internal Tests lower it, to reach every split and merge with short lists. */
  private $chunkSize: number = CHUNK_SIZE;
  /** @internal */ private $count: number = 0;
  /** @internal Goes up first in each edit, so that a frozen list throws before any item has moved. */
  private $edits: number = 0;
  /** @internal */ private readonly $chunks: T[][] = [];
  /** @internal */ private readonly $lasts: T[] = newChunk();
  /** @internal */ private readonly $holder: RanksHolder = new RanksHolder();
  /** @internal */ private readonly $order: Order<T, K>;

  /* eslint-disable @typescript-eslint/unified-signatures -- a union would not type the callbacks' parameters */
  /**
   * A list of `items`, ordered by `key(item)` or else by the item. `compare` compares two keys. The
   * default order is `<` and `>`, then `NaN`, then `undefined`. O(n log n).
   * @throws TypeError if `key` or `compare` is not a function, and otherwise as `addAll` does.
   */
  constructor(items: Iterable<T> | undefined, options: { key: KeyOf<T, K>; compare: Compare<K> });
  constructor(
    items: Iterable<T> | undefined,
    options: { key: KeyOf<T, K & Orderable>; compare?: undefined },
  );
  constructor(items: Iterable<T> | undefined, options: { key?: undefined; compare: Compare<T> });
  constructor(items?: Iterable<T>, ...options: WithNoOrder<T>);
  /* eslint-enable @typescript-eslint/unified-signatures */
  constructor(items?: Iterable<T>, options?: OrderOptions<T, K>) {
    super();
    this.$order = new Order(this, options);
    if (items !== undefined) this.$addAll('constructor', items);
  }

  /**
   * Adds `item` after any equal ones. O(log n) comparisons and one short move.
   * @throws RangeError past 2^26 items.
   */
  add(item: T): void {
    checkLimit(this, 'add', this.$count + 1, PLAIN_LIMIT);
    const key = this.$order.checkedKeyOf(item);
    const { $chunks: chunks, $lasts: lasts } = this;
    if (chunks.length === 0) {
      this.$replace(0, 0, append(newChunk(), [item]));
      return;
    }
    const chunk = this.$bisect('add', lasts, lasts.length - 1, key, 'upper');
    const items = chunks[chunk];
    const slot = this.$bisect('add', items, items.length, key, 'upper');
    this.$edits++;
    this.$ranks.resized(chunk, 1);
    if (slot === items.length) lasts[chunk] = item;
    items.splice(slot, 0, item);
    this.$count++;
    if (items.length > 2 * this.$chunkSize && items.length > 2 * this.$sizeFor(this.$count)) {
      this.$replace(chunk, chunk + 1, items);
    }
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

  /** The first index whose key is not below `key`, or else the length. O(log n). */
  lowerBound(key: K): number {
    return this.$bound('lowerBound', key, 'lower');
  }

  /** The first index whose key is above `key`, or else the length. O(log n). */
  upperBound(key: K): number {
    return this.$bound('upperBound', key, 'upper');
  }

  override includes(value: T, fromIndex?: number): boolean {
    // Unlike an index, a place needs no running totals.
    if (fromIndex === undefined) return this.$placeOf('includes', value) !== undefined;
    return super.includes(value, fromIndex);
  }

  /** Removes the first item that is `item` itself, and says whether there was one. O(log n + equal items). */
  remove(item: T): boolean {
    const place = this.$placeOf('remove', item);
    if (place !== undefined) this.$take(place.chunk, place.slot);
    return place !== undefined;
  }

  /**
   * Removes the item at `index`, and returns it. O(log n).
   * @throws RangeError unless `index` is an integer in `[0, length)`.
   */
  removeAt(index: number): T {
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
    const indexes: number[] = [];
    const judged: T[] = [];
    for (let index = 0, length = this.$count; index < length && index < this.$count; index++) {
      const item = this.itemAt(index);
      if (!accepts(item, index, this)) continue;
      indexes.push(index);
      judged.push(item);
    }
    const kept = newChunk<T>();
    const length = this.$count;
    for (let index = 0, next = 0; index < length; index++) {
      const item = this.itemAt(index);
      if (index !== indexes[next] || !Object.is(item, judged[next++])) kept.push(item);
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
      this.$order as { key: KeyOf<T, K>; compare: Compare<K> },
    );
    blank.$chunkSize = this.$chunkSize;
    const items = newChunk<T>();
    for (const chunk of this.$chunks) append(items, chunk);
    blank.$replace(0, 0, items);
    return likeness(this, blank);
  }

  // By index.

  protected get itemCount(): number {
    return this.$count;
  }

  protected itemAt(index: number): T {
    const ranks = this.$ranks;
    ranks.seek(this.$chunks, this.$count, index);
    return this.$chunks[ranks.chunk][index - ranks.start];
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

  /** @internal The first slot before `end` whose item is not on the low side of `key`, or `end`. */
  private $bisect(method: string, items: T[], end: number, key: K, side: Side): number {
    const { $order: order, $edits: edits } = this;
    const isUpper = side === 'upper';
    if (order.isNumeric(key, items[0])) {
      return countBelow(items as number[], end, key as number, isUpper);
    }
    let low = 0;
    while (low < end) {
      const middle = (low + end) >> 1;
      const result = order.of(order.keyOf(items[middle]), key);
      this.$checkUnedited(method, edits);
      if (isUpper ? !(result > 0) : result < 0) low = middle + 1;
      else end = middle;
    }
    return low;
  }

  /** @internal */ private $checkUnedited(method: string, edits: number): void {
    if (this.$edits !== edits) throw rangeError(this, method, 'key or compare edited the list');
  }

  /** @internal */ private $bound(method: string, key: K, side: Side): number {
    const { $chunks: chunks, $lasts: lasts } = this;
    const chunk = this.$bisect(method, lasts, lasts.length, key, side);
    if (chunk === chunks.length) return this.$count;
    const slot = this.$bisect(method, chunks[chunk], chunks[chunk].length - 1, key, side);
    return this.$indexAt({ chunk, slot });
  }

  /** @internal Where `item` first is. Within a chunk, a native search is quicker than comparing keys. */
  private $placeOf(method: string, item: T): Place | undefined {
    const { $chunks: chunks, $lasts: lasts, $order: order, $edits: edits } = this;
    if (chunks.length === 0) return undefined;
    const key = order.keyOf(item);
    this.$checkUnedited(method, edits);
    let chunk = order.admits(key, lasts[0])
      ? this.$bisect(method, lasts, lasts.length, key, 'lower')
      : chunks.length;
    for (; chunk < chunks.length; chunk++) {
      const items = chunks[chunk];
      const slot = Number.isNaN(item) ? items.findIndex(Number.isNaN) : items.indexOf(item);
      if (slot !== -1) return { chunk, slot };
      const isPast = order.of(order.keyOf(lasts[chunk]), key) > 0;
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
    return super.$indexOf(value, start, this.$endOfEquals('indexOf', value, end));
  }

  /** @internal */ protected override $lastIndexOf(value: T, end: number): number {
    const place = this.$placeOf('lastIndexOf', value);
    if (place === undefined) return -1;
    const first = this.$indexAt(place);
    let index = this.$endOfEquals('lastIndexOf', value, end) - 1;
    while (index >= first && this.itemAt(index) !== value) index--;
    return index < first ? -1 : index;
  }

  /** @internal */ private $endOfEquals(method: string, item: T, end: number): number {
    return Math.min(this.$bound(method, this.$order.keyOf(item), 'upper'), end);
  }

  // Edits.

  /** @internal Merges the items into copies of their chunks, and swaps those in once all is compared. */
  private $addAll(method: string, input: Iterable<T>): void {
    checkInput(this, method, input, this.$count, PLAIN_LIMIT);
    const items = joinInLoop(
      readInBlocks(this, method, input, this.$count, PLAIN_LIMIT, copyOfArray),
    );
    const { $chunks: chunks, $lasts: lasts, $order: order } = this;
    const keys = items.map((item: T): K => order.checkedKeyOf(item));
    // Not every engine's sort is stable.
    const sorted = Array.from(items.keys()).sort(
      (a: number, b: number): number => order.of(keys[a], keys[b]) || a - b,
    );
    checkLimit(this, method, this.$count + items.length, PLAIN_LIMIT);

    const merges: { chunk: number; merged: T[]; copied: number }[] = [];
    for (const index of sorted) {
      const chunk = this.$bisect(method, lasts, lasts.length - 1, keys[index], 'upper');
      const old = chunks[chunk] ?? [];
      if (merges.length === 0 || lastOf(merges).chunk !== chunk) {
        merges.push({ chunk, merged: newChunk(), copied: 0 });
      }
      const merge = lastOf(merges);
      const slot = Math.max(
        this.$bisect(method, old, old.length, keys[index], 'upper'),
        merge.copied,
      );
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
    this.$edits++;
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

    this.$edits++;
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
