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
  INITIAL_CAPACITY,
  LayoutStamp,
  outOfLine,
  plainStorage,
  slide,
  type End,
  type Run,
} from '@growable/list/internal';
import { cutEvenly, newChunk } from './chunk.js';
import { ChunkTable } from './chunk-table.js';

/** Emptied chunks kept for reuse: one for each end, so that dithering there allocates nothing. */
const SPARE_CHUNKS = 2;

/** The least that an end chunk grows by. */
const SMALLEST_STEP = 16;

/** Up to this many items are spliced in as arguments. */
const MOST_SPLICED = 64;

/** Where a `ChunkedList`'s items lie. */
export class Chunks<T> extends LayoutStamp {
  readonly chunkSize: number;
  /** The capacity that the user asked to keep. */
  reserved: number = 0;
  private tail: number = 0;
  private readonly spares: T[][] = [];
  // The end chunks and their starts, kept at hand for the hot paths.
  private first: T[] = newChunk(INITIAL_CAPACITY);
  private firstStart: number = 0;
  private last: T[] = this.first;
  private lastStart: number = 0;
  private readonly table: ChunkTable<T> = new ChunkTable(this.first);

  constructor(chunkSize: number) {
    super();
    this.chunkSize = chunkSize;
  }

  get length(): number {
    return (this.tail - this.head) | 0;
  }

  get capacity(): number {
    return this.frontSlack + this.length + this.backSlack + this.spares.length * this.chunkSize;
  }

  get(index: number): T {
    return this.table.itemAt((this.head + index) | 0);
  }

  set(index: number, item: T): void {
    this.table.setItemAt(this.head + index, item);
  }

  runAt(index: number): Run<T> {
    const { table } = this;
    const chunk = table.chunkAt(this.head + index);
    const buffer = table.chunks[chunk];
    const offset = this.head - table.startOf(chunk);
    // Never empty, or an observer behind a Proxy that reads in mid-edit could loop for ever.
    const end = Math.max(Math.min(buffer.length - offset, this.length), index + 1);
    return {
      buffer,
      start: Math.max(-offset, 0),
      end,
      offset,
    };
  }

  push(item: T): void {
    const { last, tail } = this;
    const slot = (tail - this.lastStart) | 0;
    if (slot < last.length) {
      last[slot] = item;
      this.tail = (tail + 1) | 0;
    } else {
      extendAndAdd(this, 'back', item);
    }
  }

  unshift(item: T): void {
    const { head } = this;
    if (head > this.firstStart) {
      this.first[head - 1 - this.firstStart] = item;
      this.change(head - 1);
    } else {
      extendAndAdd(this, 'front', item);
    }
  }

  /** The list must not be empty. */
  pop(): T {
    if (this.tail === this.lastStart) return retractAndTake(this, 'back');
    this.change();
    return take(this.last, --this.tail - this.lastStart);
  }

  /** The list must not be empty. */
  shift(): T {
    const { first, head } = this;
    const slot = (head - this.firstStart) | 0;
    if (slot >= first.length) return retractAndTake(this, 'front');
    this.head = (head + 1) | 0;
    return take(first, slot);
  }

  /** Inserts before an item that exists. */
  insert(index: number, item: T): void {
    const { table } = this;
    const position = this.head + index;
    const chunk = table.chunkAt(position);
    table.chunks[chunk].splice(position - table.startOf(chunk), 0, item);
    this.spliced(chunk, 1);
  }

  removeAt(index: number): T {
    const { table } = this;
    const position = this.head + index;
    const chunk = table.chunkAt(position);
    const item = table.chunks[chunk].splice(position - table.startOf(chunk), 1)[0];
    this.spliced(chunk, -1);
    return item;
  }

  /** Replaces a range that begins at an item that exists. */
  replace(start: number, end: number, items: T[]): void {
    const { table, head } = this;
    const from = table.chunkAt(head + start);
    const to = table.chunkAt(head + Math.max(end - 1, start));
    if (from === to && items.length <= MOST_SPLICED) {
      table.chunks[from].splice(head + start - table.startOf(from), end - start, ...items);
      this.spliced(from, items.length - (end - start));
    } else {
      this.recut(from, to, start, end, items);
    }
  }

  reserve(capacity: number): void {
    this.reserved = Math.max(this.reserved, capacity);
    this.topUp();
  }

  shrinkToFit(): void {
    this.reserved = this.spares.length = 0;
    this.recut(this.table.first, this.table.last);
  }

  /** Makes room at an end that has none: with a new chunk, or by regrowing a small one. */
  extend(end: End): void {
    const { table, chunkSize, length, spares, frontSlack } = this;
    const otherSlack = end === 'front' ? this.backSlack : frontSlack;
    const count = Math.min((end === 'front' ? this.first : this.last).length, length);
    // Keeps the capacity of a growing list within 2.5 times its length.
    const canAfford =
      spares.length > 0 || Math.min(otherSlack, chunkSize) + chunkSize <= 1.5 * length;
    if (!canAfford || 2 * count < chunkSize) {
      this.regrow(end, count, otherSlack);
      return;
    }
    const added = spares.pop() ?? newChunk<T>(chunkSize);
    if (end === 'front') table.addFirst(added);
    else table.addLast(added);
    this.settle(end === 'front' ? chunkSize : frontSlack, length);
  }

  /** Drops the empty chunk at an end. */
  retract(end: End): void {
    const { table, length, spares, frontSlack } = this;
    const chunk = end === 'front' ? table.dropFirst() : table.dropLast();
    const isWanted = spares.length < SPARE_CHUNKS || this.capacity - chunk.length < this.reserved;
    if (isWanted && chunk.length === this.chunkSize) spares.push(chunk);
    this.settle(end === 'front' ? 0 : frontSlack, length);
  }

  /** Replaces lost slots with spare chunks, up to the capacity that the user reserved. */
  private topUp(): void {
    while (this.capacity < this.reserved) this.spares.push(newChunk(this.chunkSize));
  }

  private get frontSlack(): number {
    return this.head - this.firstStart;
  }

  private get backSlack(): number {
    return this.lastStart + this.last.length - this.tail;
  }

  /** Gives the chunk at `end`, which holds `count` items, some slack there. */
  private regrow(end: End, count: number, otherSlack: number): void {
    const { table, length, frontSlack } = this;
    const chunk = end === 'front' ? table.first : table.last;
    const old = table.chunks[chunk];
    const from = chunk === table.first ? frontSlack : 0;
    const step = Math.min(Math.max(length >> 1, SMALLEST_STEP), Math.ceil(this.chunkSize / 4));
    const kept = table.first === table.last ? Math.min(otherSlack, step) : 0;
    const size = count + step + kept;
    // A short queue finds its room at the other end of its only chunk.
    const slots = size <= old.length ? old : newChunk<T>(size);
    const at = end === 'front' ? slots.length - count - kept : kept;
    const newFrontSlack = chunk === table.first ? at : frontSlack;
    if (slots === old) {
      slide(plainStorage<T>(), old, old.length, from, count, at - from);
    } else {
      plainStorage<T>().copy(old, from, from + count, slots, at);
      table.replace(chunk, chunk, [slots]);
    }
    this.settle(newFrontSlack, length);
  }

  /** Follows up a native splice, and splits a chunk that is too long or merges one too short. */
  private spliced(chunk: number, growth: number): void {
    const { table, chunkSize } = this;
    table.resized(chunk, growth);
    if (chunk < table.last) this.lastStart += growth;
    this.tail += growth;
    this.change();
    const { length } = table.chunks[chunk];
    const isStunted = 4 * length < chunkSize && chunk > table.first && chunk < table.last;
    if (isStunted || length > 2 * chunkSize) this.recut(chunk, chunk);
    else if (this.reserved > 0) this.topUp();
  }

  /** Cuts the chunks `from` to `to` anew into even pieces, with `items` for `[start, end)`. */
  private recut(
    from: number,
    to: number,
    start: number = 0,
    end: number = 0,
    items: T[] = [],
  ): void {
    const { table, chunkSize, head } = this;
    const length = this.length - (end - start) + items.length;
    const before = table.itemsIn(from, to, head, head + start);
    let joined = before.concat(items, table.itemsIn(from, to, head + end, this.tail));
    if (4 * joined.length < chunkSize && from > table.first && to < table.last) {
      to++;
      joined = joined.concat(table.itemsIn(to, to, head, this.tail));
    }

    const frontSlack = from === table.first ? 0 : this.frontSlack;
    table.replace(from, to, cutEvenly(joined, chunkSize));
    this.settle(frontSlack, length);
  }

  /** Reads the ends again after a change to the table, which may have renumbered the positions. */
  private settle(frontSlack: number, length: number): void {
    const { table } = this;
    this.first = table.chunks[table.first];
    this.firstStart = table.startOf(table.first);
    this.last = table.chunks[table.last];
    this.lastStart = table.startOf(table.last);
    this.change((this.firstStart + frontSlack) | 0);
    this.tail = (this.head + length) | 0;
    this.topUp();
  }
}

const extendAndAdd = /* @__PURE__ */ outOfLine(<T>(chunks: Chunks<T>, end: End, item: T): void => {
  chunks.extend(end);
  if (end === 'front') chunks.unshift(item);
  else chunks.push(item);
});

const retractAndTake = /* @__PURE__ */ outOfLine(<T>(chunks: Chunks<T>, end: End): T => {
  chunks.retract(end);
  return end === 'front' ? chunks.shift() : chunks.pop();
});

/** Reads a slot, and releases it. As an import, it slows the queue benchmark by 8%. */
const take = <T>(chunk: T[], slot: number): T => {
  const item = chunk[slot];
  chunk[slot] = undefined as T;
  return item;
};
