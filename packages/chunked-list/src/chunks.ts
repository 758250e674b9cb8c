// The items lie in order in many small arrays. Only the first has unused slots before its items,
// and only the last has them after:
//
//     [ . . a b ] [ c d e ] [ f g h i j ] [ k . . . ]
//           ^ head                            ^ tail          item i is at position head + i
//
// So the ends are a store and a step, and an edit in the middle is a native splice of one chunk.
//
// Invariants, for a chunk size of S:
// - No chunk is longer than 2S, and none between the first and the last is shorter than S / 4.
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
// Chunks of 256, 512, 1,024 and 2,048 took 740, 880, 1,330 and 2,090 ns an edit at 1M; at 10M, 512
// was the fastest.

import {
  copyOf,
  firstBuffer,
  joinArrays,
  StoredList,
  type End,
  type Run,
} from '@growable/list/internal';
import { bisect, cutEvenly, newChunk } from './chunk.js';
import { ChunkTable } from './chunk-table.js';
import { Finger, NO_FINGER } from './finger.js';

/** Smaller chunks are quicker to edit and larger ones to find; see above. */
const DEFAULT_CHUNK_SIZE = 512;

// A chunk is cut anew once it is longer or shorter than these shares of the chunk size.
const LONGEST = 2;
const SHORTEST = 1 / 4;

/** Free slots for each item. It keeps a growing list's capacity within 2.5 times its length. */
const MOST_SLACK = 1.5;

/** Emptied chunks kept for reuse: one for each end, so that dithering there allocates nothing. */
const SPARE_CHUNKS = 2;

/** The least that an end chunk grows by. */
const SMALLEST_STEP = 16;

/** Up to this many items are spliced in as arguments. */
const MOST_SPLICED = 64;

/** Where a `ChunkedList`'s items lie. */
export abstract class Chunks<T> extends copyOf(StoredList)<T> {
  protected $chunkSize: number = DEFAULT_CHUNK_SIZE;
  /** The capacity that the user asked to keep. */
  protected $reserved: number = 0;
  protected $head: number = 0;
  protected $tail: number = 0;
  // The end chunks and their starts, kept at hand for the hot paths.
  protected $first: T[] = firstBuffer();
  protected $firstStart: number = 0;
  protected $last: T[] = this.$first;
  protected $lastStart: number = 0;
  /** Made at the first edit that needs it, which spares the many lists that stay tiny. */
  protected $table: ChunkTable<T> | undefined = undefined;

  private $finger: Finger<T> = NO_FINGER as Finger<T>;

  protected get itemCount(): number {
    return (this.$tail - this.$head) | 0;
  }

  protected itemAt(index: number): T {
    const position = (this.$head + index) | 0;
    const { owner, chunk, start } = this.$finger;
    const slot = (position - start) | 0;
    return owner === this && slot >= 0 && slot < chunk.length ? chunk[slot] : this.$seek(position);
  }

  protected setItemAt(index: number, item: T): void {
    const position = (this.$head + index) | 0;
    const table = this.$table;
    if (table === undefined) this.$first[position] = item;
    else table.setItemAt(position, item);
  }

  protected $runAt(index: number): Run<T> {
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

  /** How many items `isBefore` accepts, given that those come first. `insertSorted` calls it. */
  protected $boundary(isBefore: (item: T) => boolean): number {
    const head = this.$head;
    const table = this.$table;
    if (table === undefined) return bisect(this.$first, head, this.$tail, isBefore) - head;
    return this.itemCount === 0 ? 0 : table.boundary(head, this.$tail, isBefore) - head;
  }

  protected get $capacity(): number {
    const spareSlots = (this.$table?.spares.length ?? 0) * this.$chunkSize;
    return this.$frontSlack + this.itemCount + this.$backSlack + spareSlots;
  }

  // One item at an end. The caller has seen that there is one to take, or that one more may come.

  protected $addLast(item: T): void {
    if (this.$tail - this.$lastStart === this.$last.length) this.$extend('back');
    const tail = this.$tail;
    this.$last[(tail - this.$lastStart) | 0] = item;
    this.$tail = (tail + 1) | 0;
  }

  protected $addFirst(item: T): void {
    if (this.$head === this.$firstStart) this.$extend('front');
    const head = (this.$head - 1) | 0;
    this.$first[(head - this.$firstStart) | 0] = item;
    this.$head = head;
  }

  protected $takeLast(): T {
    while (this.$tail === this.$lastStart) this.$retract('back');
    return take(this.$last, --this.$tail - this.$lastStart);
  }

  protected $takeFirst(): T {
    while (this.$head - this.$firstStart === this.$first.length) this.$retract('front');
    return take(this.$first, this.$head++ - this.$firstStart);
  }

  // Edits in the middle.

  /** Inserts before an item that exists. */
  protected $insertInChunk(index: number, item: T): void {
    const table = this.$beginEdit();
    const position = this.$head + index;
    const chunk = table.chunkAt(position);
    table.chunks[chunk].splice(position - table.startOf(chunk), 0, item);
    this.$spliced(table, chunk, 1);
  }

  protected $removeFromChunk(index: number): T {
    const table = this.$beginEdit();
    const position = this.$head + index;
    const chunk = table.chunkAt(position);
    const item = table.chunks[chunk].splice(position - table.startOf(chunk), 1)[0];
    this.$spliced(table, chunk, -1);
    return item;
  }

  /** Replaces a range that begins at an item that exists. */
  protected $replaceInChunks(start: number, end: number, items: T[]): void {
    const table = this.$beginEdit();
    const head = this.$head;
    const from = table.chunkAt(head + start);
    const to = table.chunkAt(head + Math.max(end - 1, start));
    if (from === to && items.length <= MOST_SPLICED) {
      table.chunks[from].splice(head + start - table.startOf(from), end - start, ...items);
      this.$spliced(table, from, items.length - (end - start));
    } else {
      this.$recut(table, from, to, start, end, items);
    }
  }

  /** The list has no table yet. */
  protected $adoptItems(items: T[]): void {
    this.$head = this.$tail = 0;
    this.$first = this.$last = items;
    this.$tail = items.length;
    if (items.length <= LONGEST * this.$chunkSize) return;
    const table = this.$beginEdit();
    table.replace(0, 0, cutEvenly(items, this.$chunkSize));
    this.$settle(table, 0, items.length);
  }

  /** The table, for an edit. Writing to the list first makes a frozen one throw before any change. */
  protected $beginEdit(): ChunkTable<T> {
    this.$head |= 0;
    if (this.$table === undefined) this.$finger = new Finger(this);
    return (this.$table ??= new ChunkTable(this.$first));
  }

  /** Replaces lost slots with spare chunks, up to the capacity that the user reserved. */
  protected $topUp(): void {
    while (this.$capacity < this.$reserved) {
      this.$beginEdit().spares.push(newChunk(this.$chunkSize));
    }
  }

  /** Cuts the chunks `from` to `to` anew into even pieces, with `items` for `[start, end)`. */
  protected $recut(
    table: ChunkTable<T>,
    from: number,
    to: number,
    start: number = 0,
    end: number = 0,
    items: T[] = [],
  ): void {
    const head = this.$head;
    const length = this.itemCount - (end - start) + items.length;
    const before = table.itemsIn(from, to, head, head + start);
    const after = table.itemsIn(from, to, head + end, this.$tail);
    let joined = before.length + items.length === 0 ? after : joinArrays([before, items, after]);
    if (joined.length < SHORTEST * this.$chunkSize && from > table.first && to < table.last) {
      to++;
      joined = joinArrays([joined, table.itemsIn(to, to, head, this.$tail)]);
    }

    const frontSlack = from === table.first ? 0 : this.$frontSlack;
    table.replace(from, to, cutEvenly(joined, this.$chunkSize));
    this.$settle(table, frontSlack, length);
  }

  /** The item at a position that the finger is not on. */
  private $seek(position: number): T {
    const table = this.$table;
    if (table === undefined) return this.$first[position];
    const finger = this.$finger;
    return table.read(position, finger.owner === this ? finger : undefined);
  }

  private get $frontSlack(): number {
    return this.$head - this.$firstStart;
  }

  private get $backSlack(): number {
    return this.$lastStart + this.$last.length - this.$tail;
  }

  /** Makes room at an end that has none: with a new chunk, or by regrowing a small one. */
  private $extend(end: End): void {
    const table = this.$beginEdit();
    const chunkSize = this.$chunkSize;
    const length = this.itemCount;
    const frontSlack = this.$frontSlack;
    const otherSlack = end === 'front' ? this.$backSlack : frontSlack;
    const count = Math.min((end === 'front' ? this.$first : this.$last).length, length);
    const canAfford =
      table.spares.length > 0 || Math.min(otherSlack, chunkSize) + chunkSize <= MOST_SLACK * length;
    if (!canAfford || 2 * count < chunkSize) {
      this.$regrow(table, end, count, otherSlack);
      return;
    }
    const added = table.spares.pop() ?? newChunk<T>(chunkSize);
    if (end === 'front') table.addFirst(added);
    else table.addLast(added);
    this.$settle(table, end === 'front' ? chunkSize : frontSlack, length);
  }

  /** Drops the empty chunk at an end. */
  private $retract(end: End): void {
    const table = this.$beginEdit();
    const { spares } = table;
    const chunk = end === 'front' ? table.dropFirst() : table.dropLast();
    const isWanted = spares.length < SPARE_CHUNKS || this.$capacity - chunk.length < this.$reserved;
    if (isWanted && chunk.length === this.$chunkSize) spares.push(chunk);
    this.$settle(table, end === 'front' ? 0 : this.$frontSlack, this.itemCount);
  }

  /** Gives the chunk at `end`, which holds `count` items, some slack there. */
  private $regrow(table: ChunkTable<T>, end: End, count: number, otherSlack: number): void {
    const length = this.itemCount;
    const frontSlack = this.$frontSlack;
    const chunk = end === 'front' ? table.first : table.last;
    const old = table.chunks[chunk];
    const from = chunk === table.first ? frontSlack : 0;
    const step = Math.min(
      Math.max(length >> 1, SMALLEST_STEP),
      Math.ceil(SHORTEST * this.$chunkSize),
    );
    const kept = table.first === table.last ? Math.min(otherSlack, step) : 0;
    const size = count + step + kept;
    // A short queue finds its room at the other end of its only chunk.
    const slots = size <= old.length ? old : newChunk<T>(size);
    const at = end === 'front' ? slots.length - count - kept : kept;
    const newFrontSlack = chunk === table.first ? at : frontSlack;
    this.$storage.copy(old, from, from + count, slots, at);
    if (slots !== old) table.replace(chunk, chunk, [slots]);
    else if (at > from) this.$storage.release(old, from, Math.min(at, from + count));
    else this.$storage.release(old, Math.max(at + count, from), from + count);
    this.$settle(table, newFrontSlack, length);
  }

  /** Follows up a native splice, and splits a chunk that is too long or merges one too short. */
  private $spliced(table: ChunkTable<T>, chunk: number, growth: number): void {
    this.$finger.lift();
    table.resized(chunk, growth);
    if (chunk < table.last) this.$lastStart += growth;
    this.$tail += growth;
    const { length } = table.chunks[chunk];
    const isStunted =
      length < SHORTEST * this.$chunkSize && chunk > table.first && chunk < table.last;
    if (isStunted || length > LONGEST * this.$chunkSize) this.$recut(table, chunk, chunk);
    else if (this.$reserved > 0) this.$topUp();
  }

  /** Reads the ends again after a change to the table, which may have renumbered the positions. */
  private $settle(table: ChunkTable<T>, frontSlack: number, length: number): void {
    this.$finger.lift();
    this.$first = table.chunks[table.first];
    this.$firstStart = table.startOf(table.first);
    this.$last = table.chunks[table.last];
    this.$lastStart = table.startOf(table.last);
    this.$head = (this.$firstStart + frontSlack) | 0;
    this.$tail = (this.$head + length) | 0;
    this.$topUp();
  }
}

/** Reads a slot, and releases it. */
function take<T>(chunk: T[], slot: number): T {
  const item = chunk[slot];
  chunk[slot] = undefined as T;
  return item;
}
