// The items lie in order in many small arrays. Only the first has unused slots before its items,
// and only the last has them after:
//
//     [ . . a b ] [ c d e ] [ f g h i j ] [ k . . . ]
//           ^ head                            ^ tail          item i is at position head + i
//
// So the ends are a store and a step, and an edit in the middle is a native splice of one chunk.
//
// The ends and the constructor make long chunks, which are quickest to read. An edit in the middle wants
// short ones, above all on V8, where moving a new object in an old array is slow. So it cuts the chunk
// that it meets to a size S that follows the list's length. No other chunk changes when S does.
//
// Invariants:
// - After an edit in a chunk, it has at most 2S items, and at least S / 4 unless it is at an end.
// - The first and the last chunk may hold no items. They are dropped only when the end moves on.
// - An unused slot holds nothing that could be collected.
//
// Why this layout. Prototypes on Node 20, in nanoseconds for a random removal and insert, and for
// a random read, with 1M objects and (in brackets) with 10M:
//
//     Array                                     711,000 (8,350,000)     17  (37)
//     tiered vector, rings of 1,024               6,000   (303,000)     42  (83)
//     chunks of 1,024, one flat table of starts   1,200    (10,800)     62 (136)
//     counted B+ tree, leaves of 128                440     (2,800)    237 (855)
//
// The tree edits fastest and reads slowest, and the tiered vector the reverse. Chunks come close to
// each at its best, except that a flat table costs O(chunks) an edit, which chunk-table.ts avoids.

import { checkOptions, joinArrays, LIST_GUARD, type End } from '@growable/core';
import type { ListOptions } from '@growable/list';
import {
  Finger,
  firstBuffer,
  holeBack,
  holeOn,
  likeness,
  listFrom,
  NO_FINGER,
  StoredList,
  take,
  takeOut,
  type Input,
  type Mapper,
  type Run,
} from '@growable/storage';
import { cutIntoChunks, newChunk, spliceChunk } from './chunk.js';
import { ChunkTable } from './chunk-table.js';

/** What the ends add, and the most that S can be. It was the fastest to edit at 10M items. */
const DEFAULT_CHUNK_SIZE = 512;

/** S is the root of the length over `divisor`. At 10,000 items, that edits over three times as fast as 512. */
const EDITED_SIZE = { divisor: 2.4, least: 80 };

// A chunk is cut anew once it is longer or shorter than these shares of S.
const LONGEST = 2;
const SHORTEST = 1 / 4;

/** Free slots for each item. It keeps a growing list's capacity within 2.5 times its length. */
const MOST_SLACK = 1.5;

/** Emptied chunks kept for reuse: one for each end, so that dithering there allocates nothing. */
const SPARE_CHUNKS = 2;

/** The least that an end chunk grows by. */
const SMALLEST_STEP = 16;

/** What a splice costs before any slot moves, counted in slots. It moves them twice as fast as a loop. */
const SPLICE_OVERHEAD = 32;

/** Up to this many items are spliced in as arguments. */
const MOST_SPLICED = 64;

/**
 * A list for edits that may fall anywhere. It keeps its items in many small arrays, so it never
 * makes one large allocation. Both ends cost amortised O(1), and an edit in the middle O(sqrt n)
 * or better. `get` and `set` cost O(1) near an earlier access, and otherwise O(log n).
 */
export class ChunkedList<T> extends StoredList<T> {
  /** @internal */ override $guard: symbol = LIST_GUARD;
  /** @internal Tests lower it, to reach every split and merge with short lists. */
  private $chunkSize: number = DEFAULT_CHUNK_SIZE;
  /** @internal */ protected $reserved: number = 0;
  /** @internal */ private $head: number = 0;
  /** @internal */ private $tail: number = 0;
  /** @internal The end chunks and their starts, kept at hand for the hot paths. */
  private $first: T[] = firstBuffer();
  /** @internal */ private $firstStart: number = 0;
  /** @internal Unset with no table, since some deep clones copy an array twice if two fields hold it. */
  private $lastOfTable: T[] | undefined = undefined;
  /** @internal */ private $lastStart: number = 0;
  /** @internal Made at the first edit that needs it, which spares the many lists that stay tiny. */
  private $table: ChunkTable<T> | undefined = undefined;
  /** @internal */ private $finger: Finger<T> = NO_FINGER as Finger<T>;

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
  static from<T>(items: Input<T>): ChunkedList<T>;
  static from<T, U>(items: Input<T>, mapFn: Mapper<T, U>, thisArg?: unknown): ChunkedList<U>;
  static from<T, U>(items: Input<T>, mapFn?: Mapper<T, U>, thisArg?: unknown): ChunkedList<U> {
    return listFrom(this<U>, ChunkedList, items, mapFn, thisArg);
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): ChunkedList<T> {
    return listFrom(this<T>, ChunkedList, items);
  }

  override reserve(minCapacity: number): void {
    super.reserve(minCapacity);
    this.$reserved = Math.max(this.$reserved, minCapacity);
    this.$topUp();
  }

  override shrinkToFit(): void {
    this.$reserved = 0;
    if (this.itemCount <= this.$chunkSize) {
      this.$adopt(this.$copyOfRange(0, this.itemCount) as T[]);
      return;
    }
    const table = this.$tableToEdit();
    table.spares.length = 0;
    const items = this.$copyOfRange(0, this.itemCount) as T[];
    table.replace(table.first, table.last, cutIntoChunks(items, this.$chunkSize));
    this.$settle(table, 0, items.length);
  }

  // The ends.

  override push(...items: T[]): number {
    // An engine need not make the `items` array of an inlined call. For that, the test must be on
    // `arguments.length`, and on Bun the array must never be passed on, so a copy is passed.
    // That makes a queue twice as fast on Bun.
    if (arguments.length !== 1 || this.itemCount === this.$limit) {
      return this.$add('push', 'back', [...items]);
    }
    this.$addLast(items[0]);
    return this.itemCount;
  }

  override unshift(...items: T[]): number {
    if (arguments.length !== 1 || this.itemCount === this.$limit) {
      return this.$add('unshift', 'front', [...items]);
    }
    this.$addFirst(items[0]);
    return this.itemCount;
  }

  override pop(): T | undefined {
    return this.itemCount === 0 ? undefined : this.$takeLast();
  }

  override shift(): T | undefined {
    return this.itemCount === 0 ? undefined : this.$takeFirst();
  }

  /** The item at `index`, as on an `Array`. O(1) at either end, and otherwise it costs what `get` does. */
  override at(index: number): T | undefined {
    // A look at an end leaves the finger alone, which is three times as fast at alternate ends.
    const { $head: head, $tail: tail, $firstStart: firstStart, $lastStart: lastStart } = this;
    if (index === -1 && tail > lastStart && tail > head) return this.$last[tail - 1 - lastStart];
    const isInFirst = index === 0 && head < tail && head - firstStart < this.$first.length;
    return isInFirst ? this.$first[head - firstStart] : super.at(index);
  }

  /** @internal */ private $addLast(item: T): void {
    if (this.$tail - this.$lastStart === this.$last.length) this.$extend('back');
    const tail = this.$tail;
    this.$last[(tail - this.$lastStart) | 0] = item;
    this.$tail = (tail + 1) | 0;
  }

  /** @internal */ private $addFirst(item: T): void {
    if (this.$head === this.$firstStart) this.$extend('front');
    const head = (this.$head - 1) | 0;
    this.$first[(head - this.$firstStart) | 0] = item;
    this.$head = head;
  }

  /** @internal */ private $takeLast(): T {
    while (this.$tail === this.$lastStart) this.$retract('back');
    return take(this.$last, --this.$tail - this.$lastStart);
  }

  /** @internal */ private $takeFirst(): T {
    while (this.$head - this.$firstStart === this.$first.length) this.$retract('front');
    return take(this.$first, this.$head++ - this.$firstStart);
  }

  /** @internal */ private get $last(): T[] {
    return this.$lastOfTable ?? this.$first;
  }

  /** @internal */ private get $frontSlack(): number {
    return this.$head - this.$firstStart;
  }

  /** @internal */ private get $backSlack(): number {
    return this.$lastStart + this.$last.length - this.$tail;
  }

  /** @internal Makes room at an end that has none: with a new chunk, or by regrowing a small one. */
  private $extend(end: End): void {
    const chunkSize = this.$chunkSize;
    const length = this.itemCount;
    const frontSlack = this.$frontSlack;
    const otherSlack = end === 'front' ? this.$backSlack : frontSlack;
    const count = Math.min((end === 'front' ? this.$first : this.$last).length, length);
    const canAfford =
      (this.$table?.spares.length ?? 0) > 0 ||
      Math.min(otherSlack, chunkSize) + chunkSize <= MOST_SLACK * length;
    if (!canAfford || 2 * count < chunkSize) {
      this.$regrow(end, count, otherSlack);
      return;
    }
    const table = this.$tableToEdit();
    const added = table.spares.pop() ?? newChunk<T>(chunkSize);
    if (end === 'front') table.addFirst(added);
    else table.addLast(added);
    this.$settle(table, end === 'front' ? chunkSize : frontSlack, length);
  }

  /** @internal Drops the empty chunk at an end. */
  private $retract(end: End): void {
    const table = this.$tableToEdit();
    const { spares } = table;
    const chunk = end === 'front' ? table.dropFirst() : table.dropLast();
    const isWanted = spares.length < SPARE_CHUNKS || this.$capacity - chunk.length < this.$reserved;
    if (isWanted && chunk.length === this.$chunkSize) spares.push(chunk);
    this.$settle(table, end === 'front' ? 0 : this.$frontSlack, this.itemCount);
  }

  /** @internal Gives the chunk at `end`, which holds `count` items, some slack there. */
  private $regrow(end: End, count: number, otherSlack: number): void {
    this.$beginEdit();
    const { $table: table, $frontSlack: frontSlack, itemCount: length } = this;
    const isOnly = table === undefined || table.first === table.last;
    const isFirst = isOnly || end === 'front';
    const old = isFirst ? this.$first : this.$last;
    const step = Math.min(
      Math.max(length >> 1, SMALLEST_STEP),
      Math.ceil(SHORTEST * this.$chunkSize),
    );
    // A short queue finds its room at the other end of its only chunk.
    const stays = isOnly && otherSlack >= Math.min(2 * step, count + 1);
    const kept = isOnly && count > 0 ? Math.min(stays ? otherSlack >> 1 : otherSlack, step) : 0;
    const slots = stays ? old : newChunk<T>(count + step + kept);
    const from = isFirst ? frontSlack : 0;
    const at = end === 'front' ? slots.length - count - kept : kept;
    this.$storage.move(old, from, from + count, slots, at);
    if (table === undefined) {
      this.$first = slots;
      this.$tail = (this.$head = at) + length;
      return;
    }
    const chunk = isFirst ? table.first : table.last;
    if (!stays) table.replace(chunk, chunk, [slots]);
    this.$settle(table, isFirst ? at : frontSlack, length);
  }

  // Where an item lies.

  protected get itemCount(): number {
    return (this.$tail - this.$head) | 0;
  }

  protected itemAt(index: number): T {
    const position = (this.$head + index) | 0;
    const finger = this.$finger;
    return finger.serves(this) && finger.isOn(position)
      ? finger.read(position)
      : this.$seek(position);
  }

  /** @internal The item at a position that the finger is not on. */
  private $seek(position: number): T {
    const table = this.$table;
    if (table === undefined) return this.$first[position];
    const finger = this.$finger;
    return table.read(position, finger.serves(this) ? finger : undefined);
  }

  protected setItemAt(index: number, item: T): void {
    const position = (this.$head + index) | 0;
    if (position >= this.$lastStart) this.$last[position - this.$lastStart] = item;
    else this.$table?.setItemAt(position, item);
  }

  /** @internal */ protected $runAt(index: number): Run<T> {
    const table = this.$table;
    const chunk = table?.chunkAt(this.$head + index) ?? 0;
    const buffer = table?.chunks[chunk] ?? this.$first;
    const offset = this.$head - (table?.startOf(chunk) ?? 0);
    // Never empty, or an observer behind a Proxy that reads in mid-edit could loop for ever.
    return {
      buffer,
      start: Math.min(Math.max(0 - offset, 0), index),
      end: Math.max(Math.min(buffer.length - offset, this.itemCount), index + 1),
      offset,
    };
  }

  // Edits anywhere.

  /** @internal The shorter side moves, unless that is the front and it has no slack. */
  protected override $insertAt(method: string, index: number, item: T): void {
    const after = this.itemCount - index;
    if (!this.$isOneShortChunk()) {
      super.$insertAt(method, index, item);
    } else if (index < after && this.$head > 0) {
      this.$first[holeOn(this.$first, --this.$head, index)] = item;
    } else {
      if (this.$tail === this.$first.length) this.$regrow('back', this.itemCount, this.$head);
      this.$first[holeBack(this.$first, this.$tail++, after)] = item;
    }
  }

  /** @internal */ protected override $removeAt(index: number): T {
    if (!this.$isOneShortChunk()) return super.$removeAt(index);
    const after = this.itemCount - 1 - index;
    const slot = this.$head + index;
    if (index < after) this.$head++;
    else this.$tail--;
    return takeOut(this.$first, slot, index, after);
  }

  /** @internal Whether the list is one chunk, which has room for an item before it must be cut. */
  private $isOneShortChunk(): boolean {
    const size = Math.min(EDITED_SIZE.least, this.$chunkSize);
    return this.$table === undefined && this.itemCount < LONGEST * size;
  }

  /** A chunk takes its new items as it is spliced, which spares finding it again to write them. */
  protected override replaceItems(start: number, end: number, input: ArrayLike<T>): void {
    const items = input as T[];
    const added = items.length | 0;
    const removed = (end - start) | 0;
    const after = this.itemCount - end;
    const slot = (this.$head + end - this.$lastStart) | 0;
    const slack = this.$backSlack;
    const growth = added - removed;
    if (growth === 0) {
      this.$write(start, items, added);
    } else if (slot >= removed && growth <= slack && 2 * after <= slack + SPLICE_OVERHEAD) {
      // Near the back. A splice there would move the slack too, and take up to nine times as long.
      this.$tail += growth;
      this.$storage.release(this.$last, slot + growth, slot);
      this.$storage.move(this.$last, slot, slot + after, this.$last, slot + growth);
      this.$write(start, items, added);
    } else if (removed <= this.$chunkSize && after === 0) {
      // Item by item, which touches no other chunk.
      for (let left = removed; left > 0; left--) this.$takeLast();
      for (let index = 0; index < added; index++) this.$addLast(items[index]);
    } else if (removed <= this.$chunkSize && start === 0) {
      for (let left = removed; left > 0; left--) this.$takeFirst();
      for (let index = added - 1; index >= 0; index--) this.$addFirst(items[index]);
    } else if (
      this.$table === undefined &&
      added <= MOST_SPLICED &&
      this.itemCount + growth <= LONGEST * this.$editedSize(0)
    ) {
      spliceChunk(this.$first, this.$head + start, removed, items);
      this.$tail += growth;
      this.$topUp();
    } else {
      this.$replaceInChunks(start | 0, removed, items);
    }
  }

  /** @internal */ protected $resizeRange(start: number, end: number, added: number): void {
    this.replaceItems(start, end, newChunk(added));
  }

  /** @internal Replaces `removed` items, from one that exists on. */
  private $replaceInChunks(start: number, removed: number, items: T[]): void {
    const table = this.$tableToEdit();
    const position = this.$head + start;
    const chunk = table.chunkAt(position);
    const slots = table.chunks[chunk];
    const slot = position - table.startOf(chunk);
    const added = items.length;
    if (slot + removed > slots.length || added > MOST_SPLICED) {
      const last = table.chunkAt(position + Math.max(removed - 1, 0));
      this.$recut(table, chunk, last, start, start + removed, items);
      return;
    }
    spliceChunk(slots, slot, removed, items);
    this.$spliced(table, chunk, added - removed);
  }

  /** @internal Follows up a native splice, and splits a chunk that is too long or merges one too short. */
  private $spliced(table: ChunkTable<T>, chunk: number, growth: number): void {
    this.$finger.lift();
    table.resized(chunk, growth);
    if (chunk < table.last) this.$lastStart += growth;
    this.$tail += growth;
    const size = this.$editedSize(this.itemCount);
    const isFirst = chunk === table.first;
    const isLast = chunk === table.last;
    const slack = (isFirst ? this.$frontSlack : 0) + (isLast ? this.$backSlack : 0);
    const count = table.chunks[chunk].length - slack;
    const isStunted = count < SHORTEST * size && !isFirst && !isLast;
    if (isStunted || count > LONGEST * size) this.$recut(table, chunk, chunk);
    else if (this.$reserved > 0) this.$topUp();
  }

  /** @internal S, for a list of `length` items. */
  private $editedSize(length: number): number {
    const size = Math.max(Math.sqrt(length) / EDITED_SIZE.divisor, EDITED_SIZE.least);
    return Math.min(size, this.$chunkSize);
  }

  /** @internal Cuts the chunks `from` to `to` anew into even pieces, with `items` for `[start, end)`. */
  private $recut(
    table: ChunkTable<T>,
    from: number,
    to: number,
    start: number = 0,
    end: number = 0,
    items: T[] = [],
  ): void {
    const head = this.$head;
    const length = this.itemCount - (end - start) + items.length;
    const size = this.$editedSize(length);
    const before = table.itemsIn(from, to, head, head + start);
    const after = table.itemsIn(from, to, head + end, this.$tail);
    let joined = before.length + items.length === 0 ? after : joinArrays([before, items, after]);
    if (joined.length < SHORTEST * size && from > table.first && to < table.last) {
      to++;
      joined = joinArrays([joined, table.itemsIn(to, to, head, this.$tail)]);
    }

    const frontSlack = from === table.first ? 0 : this.$frontSlack;
    table.replace(from, to, cutIntoChunks(joined, size));
    this.$settle(table, frontSlack, length);
  }

  /** @internal The table, which is made if there is none. */
  private $tableToEdit(): ChunkTable<T> {
    this.$beginEdit();
    if (this.$table === undefined) this.$finger = new Finger(this);
    return (this.$table ??= new ChunkTable(this.$first));
  }

  /** @internal Reads the ends again after a change to the table, which may have renumbered the positions. */
  private $settle(table: ChunkTable<T>, frontSlack: number, length: number): void {
    this.$finger.lift();
    this.$first = table.chunks[table.first];
    this.$firstStart = table.startOf(table.first);
    this.$lastOfTable = table.chunks[table.last];
    this.$lastStart = table.startOf(table.last);
    this.$head = (this.$firstStart + frontSlack) | 0;
    this.$tail = (this.$head + length) | 0;
    this.$topUp();
  }

  // Capacity.

  /** @internal */ protected get $capacity(): number {
    const spareSlots = (this.$table?.spares.length ?? 0) * this.$chunkSize;
    return this.$frontSlack + this.itemCount + this.$backSlack + spareSlots;
  }

  /** @internal Adds slots, mostly as spare chunks, up to the capacity that the user reserved. */
  private $topUp(): void {
    while (this.$capacity < this.$reserved) {
      const isOneChunk = this.$table === undefined && this.$reserved <= this.$chunkSize;
      if (isOneChunk) this.$first.length = this.$reserved;
      else this.$tableToEdit().spares.push(newChunk(this.$chunkSize));
    }
  }

  /** @internal */ protected $adopt(items: T[]): void {
    this.$head = this.$tail = this.$firstStart = this.$lastStart = 0;
    this.$table = this.$lastOfTable = undefined;
    this.$finger = NO_FINGER as Finger<T>;
    this.$first = items;
    this.$tail = items.length;
    if (items.length <= LONGEST * this.$chunkSize) return;
    const table = this.$tableToEdit();
    table.replace(0, 0, cutIntoChunks(items, this.$chunkSize));
    this.$settle(table, 0, items.length);
  }

  protected override createEmpty(): this {
    return likeness(this, new ChunkedList());
  }
}
