// The chunks in order, and where each begins. A position counts slots across all the chunks.
//
// An edit moves every later chunk's start. So a start is kept as two parts, the chunk's own and one
// that it shares with its group of 32, and an edit updates one group and the later shifts:
//
//     start of chunk c = starts[c] + groupShifts[c / 32]
//
// A position finds its chunk through `hints`, which remembers the chunk last found near it. A hint
// is checked before it is trusted and corrected when wrong, so edits need not maintain them.

import { totalLength } from '@growable/core';
import { plainStorage, type Finger } from '@growable/storage';
import { newChunk } from './chunk.js';
import { Hints } from './hints.js';

const GROUP_BITS = 5;
const GROUP_MASK = 2 ** GROUP_BITS - 1;

/** Covers a split or a merge, which is done in place so that a large table is not made again. */
const MOST_SPLICED = 4;

/** The table is compacted once it has this many places for each chunk, and `IDLE_PLACES` more. */
const SPARSEST = 8;
const IDLE_PLACES = 16;

/** Fills the places before the first chunk. Having no slots, it holds no position. */
const NO_CHUNK: never[] = [];

function zeros(count: number): number[] {
  const array = new Array<number>(count);
  for (let index = 0; index < count; index++) array[index] = 0;
  return array;
}

export class ChunkTable<T> {
  /** The chunks are those from `first` on. The places before it make adding at the front O(1). */
  chunks: T[][];
  first: number = 0;
  /** Emptied chunks, kept for reuse. */
  readonly spares: T[][] = [];
  private starts: number[] = zeros(1);
  private groupShifts: number[] = zeros(1);
  private hints: Hints;

  constructor(chunk: T[]) {
    this.chunks = [chunk];
    this.hints = new Hints(1, chunk.length);
  }

  get last(): number {
    return this.chunks.length - 1;
  }

  startOf(chunk: number): number {
    return (this.starts[chunk] + this.groupShifts[chunk >> GROUP_BITS]) | 0;
  }

  /** The number of the chunk that holds `position`. O(1) with a good hint, else O(log chunks). */
  chunkAt(position: number): number {
    const hint = this.hints.near(position);
    if (this.holds(hint, position)) return hint;
    const chunk = this.search(position, hint);
    this.hints.note(position, chunk);
    return chunk;
  }

  /**
   * The item at `position`, with `finger` put on its chunk. It repeats `chunkAt`, with a miss apart,
   * because scattered reads overlap their waits for memory only if each is a few instructions.
   */
  read(position: number, finger: Finger<T> | undefined): T {
    const { chunks } = this;
    const hint = this.hints.near(position);
    if (hint < chunks.length) {
      const chunk = chunks[hint];
      const start = this.startOf(hint);
      if (position >= start && position - start < chunk.length) {
        finger?.put(chunk, start);
        return chunk[position - start];
      }
    }
    const found = this.chunkAt(position);
    return chunks[found][position - this.startOf(found)];
  }

  setItemAt(position: number, item: T): void {
    const chunk = this.chunkAt(position);
    this.chunks[chunk][position - this.startOf(chunk)] = item;
  }

  /** The items of the chunks `from` to `to` whose positions are in `[start, end)`. */
  itemsIn(from: number, to: number, start: number, end: number): T[] {
    const { chunks } = this;
    const first = Math.max(start, this.startOf(from));
    const stop = Math.min(end, this.startOf(to) + chunks[to].length);
    const items = newChunk<T>(Math.max(stop - first, 0));
    for (let position = first; position < stop;) {
      const chunk = this.chunkAt(position);
      const slot = position - this.startOf(chunk);
      const count = Math.min(chunks[chunk].length - slot, stop - position);
      plainStorage<T>().copy(chunks[chunk], slot, slot + count, items, position - first);
      position += count;
    }
    return items;
  }

  /** Records that `chunk` has gained `growth` slots, or lost them if it is negative. */
  resized(chunk: number, growth: number): void {
    const { starts, groupShifts, last } = this;
    for (let next = Math.min(chunk | GROUP_MASK, last); next > chunk; next--) {
      starts[next] += growth;
    }
    for (let group = last >> GROUP_BITS; group > chunk >> GROUP_BITS; group--) {
      groupShifts[group] = (groupShifts[group] + growth) | 0;
    }
  }

  // The four below are amortised O(1). Any that changes the table may renumber the positions.

  addLast(chunk: T[]): void {
    const start = this.startOf(this.last) + this.chunks[this.last].length;
    if (this.chunks.push(chunk) > this.starts.length) this.renumber();
    else this.setStart(this.last, start);
  }

  addFirst(chunk: T[]): void {
    if (this.first === 0) this.padFront(this.chunks.length);
    this.chunks[--this.first] = chunk;
    this.setStart(this.first, this.startOf(this.first + 1) - chunk.length);
  }

  dropLast(): T[] {
    const chunk = this.chunks.pop() as T[];
    this.compactIfSparse();
    return chunk;
  }

  dropFirst(): T[] {
    const chunk = this.chunks[this.first];
    this.chunks[this.first++] = NO_CHUNK;
    this.compactIfSparse();
    return chunk;
  }

  /** Puts `pieces` in place of the chunks `from` to `to`, both included. O(chunks). */
  replace(from: number, to: number, pieces: T[][]): void {
    const { chunks } = this;
    if (pieces.length <= MOST_SPLICED) chunks.splice(from, to + 1 - from, ...pieces);
    else this.chunks = [...chunks.slice(0, from), ...pieces, ...chunks.slice(to + 1)];
    this.renumber();
    this.compactIfSparse();
  }

  private holds(chunk: number, position: number): boolean {
    const { chunks } = this;
    return chunk < chunks.length && (position - this.startOf(chunk)) >>> 0 < chunks[chunk].length;
  }

  private search(position: number, hint: number): number {
    // A wrong hint is usually off by one.
    if (this.holds(hint + 1, position)) return hint + 1;
    if (hint > 0 && this.holds(hint - 1, position)) return hint - 1;
    let low = this.first;
    for (let high = this.last; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private setStart(chunk: number, start: number): void {
    this.starts[chunk] = (start - this.groupShifts[chunk >> GROUP_BITS]) | 0;
  }

  private compactIfSparse(): void {
    const count = this.chunks.length - this.first;
    if (this.starts.length > SPARSEST * count + IDLE_PLACES) this.padFront(0);
  }

  private padFront(places: number): void {
    this.chunks = [...new Array<T[]>(places).fill(NO_CHUNK), ...this.chunks.slice(this.first)];
    this.first = places;
    this.renumber();
  }

  /** Counts the positions afresh from 0. That also keeps a long-running queue's in range. */
  private renumber(): void {
    const { chunks } = this;
    if (chunks.length > this.starts.length || 4 * chunks.length < this.starts.length) {
      const room = 1 << Math.ceil(Math.log2(chunks.length));
      this.starts = zeros(room);
      this.groupShifts = zeros((room >> GROUP_BITS) + 1);
      this.hints = new Hints(room, (room * totalLength(chunks)) / (chunks.length - this.first));
    } else {
      this.groupShifts.fill(0);
    }
    for (let chunk = this.first, start = 0; chunk < chunks.length; chunk++) {
      this.starts[chunk] = start;
      start += chunks[chunk].length;
    }
  }
}
