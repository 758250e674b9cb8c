// A text as a row of chunks. An edit changes one chunk, and a finger stays on it for the next:
//
//     [ H e l . . l o ] [ , _ w o . . r ] [ l d . . ]
//                         ^ the finger: chunk 1, which starts at 5
//
// A far jump finds its chunk in O(log n). An edit that spans chunks, or that its chunk does not
// suit, cuts those chunks anew. That happens once in hundreds of keystrokes.
//
// Invariants:
// - No chunk is empty, unless it is the only one.
// - An edit belongs to the chunk of the unit before it, so only the text's first chunk ever has
//   its first unit changed. That keeps a line ending's two halves simple: see lines.ts.

import { cutEvenly } from '@growable/core';
import { Chunk, CHUNK_LIMIT, LEAST_SHARE } from './chunk.js';
import { CountedRow } from './counted-row.js';

/** How full a chunk is cut, which leaves room for scattered edits. */
const CUT_LENGTH = (7 / 8) * CHUNK_LIMIT;

/** A text no longer than this has one chunk, and is left in it however empty that is. */
const IDLE_UNITS = 256;

/** A shorter string is made unit by unit, which is quicker than making a subarray. */
const SHORT_TEXT = 12;

/** Is told of each edit, just after it. */
export interface Watcher {
  /** In one chunk, `added` units have replaced those in `[start, end)`. */
  edited(chunk: number, start: number, end: number, added: number): void;
  /** From chunk `first` on, `added` chunks have replaced `removed` others. */
  recut(first: number, removed: number, added: number): void;
}

export class ChunkRow {
  readonly chunks: CountedRow<Chunk>;
  length: number;
  watcher: Watcher | undefined = undefined;
  /** The strings that `whole` made of the chunks, less those of chunks that have changed since. */
  private strings: WeakMap<Chunk, string> | undefined = undefined;
  // The finger.
  number: number = 0;
  start: number = 0;
  private chunk: Chunk;
  /** How much that chunk has grown since the totals were told. Typing leaves them alone. */
  private unrecorded: number = 0;

  /** The groups are edited in place, since they are the text, and the row only a way to reach it. */
  constructor(groups: Chunk[][]) {
    this.chunks = new CountedRow(groups);
    this.chunk = groups[0][0];
    this.length = this.chunks.total;
  }

  /** Puts the finger on the chunk that has the unit at `index`, which is in range, and gives it. */
  seek(index: number): Chunk {
    if (index < this.start || index >= this.start + this.chunk.length) {
      this.pointAt(this.counted().indexPassing(index));
    }
    return this.chunk;
  }

  startOf(chunk: number): number {
    return chunk === this.number ? this.start : this.counted().before(chunk);
  }

  unitAt(index: number): number {
    return this.seek(index).unitAt(index - this.start);
  }

  /** The first index of `unit` from `from` on, or -1. */
  indexOf(unit: number, from: number): number {
    for (; from < this.length; from = this.start + this.chunk.length) {
      const found = this.seek(from).indexOf(unit, from - this.start);
      if (found !== -1) return this.start + found;
    }
    return -1;
  }

  /** The text in a valid range. */
  read(start: number, end: number): string {
    if (end - start >= SHORT_TEXT) return stringOf(this.pieces(start, end));
    let text = '';
    while (start < end) text += String.fromCharCode(this.unitAt(start++));
    return text;
  }

  /** All the text. It joins a string for each chunk, and makes anew only those that were edited. */
  whole(): string {
    const strings = (this.strings ??= new WeakMap<Chunk, string>());
    let text = '';
    for (const group of this.chunks.groups) {
      for (const chunk of group) {
        let string = strings.get(chunk);
        if (string === undefined) {
          strings.set(chunk, (string = stringOf(chunk.pieces(0, chunk.length))));
        }
        text += string;
      }
    }
    return text;
  }

  /** Puts `text` in place of a valid range. */
  replace(start: number, end: number, text: string): void {
    if (start > 0) this.seek(start - 1);
    else this.pointAt(0);
    const { chunk, number, start: offset } = this;
    const growth = text.length - (end - start);
    const isIdle = this.length <= IDLE_UNITS && growth < 0;
    if (end - offset <= chunk.length && (chunk.suits(chunk.length + growth) || isIdle)) {
      chunk.replace(start - offset, end - offset, text);
      this.strings?.delete(chunk);
      this.unrecorded += growth;
      this.length += growth;
      this.watcher?.edited(number, start - offset, end - offset, text.length);
    } else {
      this.recut(start, end, text);
    }
  }

  /** The chunks, with their totals up to date. */
  private counted(): CountedRow<Chunk> {
    if (this.unrecorded !== 0) this.chunks.resized(this.number, this.unrecorded);
    this.unrecorded = 0;
    return this.chunks;
  }

  private pointAt(number: number): void {
    this.start = this.counted().before(number);
    this.chunk = this.chunks.at(number);
    this.number = number;
  }

  private pieces(start: number, end: number): Uint16Array[] {
    const pieces: Uint16Array[] = [];
    for (; start < end; start = this.start + this.chunk.length) {
      const chunk = this.seek(start);
      pieces.push(...chunk.pieces(start - this.start, Math.min(end - this.start, chunk.length)));
    }
    return pieces;
  }

  /** Makes an edit by cutting anew the chunks that it touches, from the finger's on. */
  private recut(start: number, end: number, text: string): void {
    const { number: first, start: from } = this;
    const growth = text.length - (end - start);
    // What would be left of a short chunk joins the next.
    const reach = Math.max(end, from + LEAST_SHARE * CHUNK_LIMIT - growth, start);
    if (this.length > 0) this.seek(Math.max(Math.min(reach, this.length) - 1, from));
    const removed = this.number + 1 - first;
    const to = this.start + this.chunk.length;

    const units = new Uint16Array(to - from + growth);
    let at = fill(units, 0, this.pieces(from, start));
    for (let index = 0; index < text.length; index++) units[at++] = text.charCodeAt(index);
    fill(units, at, this.pieces(end, to));
    const added = cutEvenly(
      units.length,
      CUT_LENGTH,
      (cut: number, nextCut: number): Chunk => new Chunk(units.subarray(cut, nextCut)),
    );
    this.counted().splice(first, removed, added);
    this.length += growth;
    this.pointAt(first);
    this.watcher?.recut(first, removed, added.length);
  }
}

/** `TextDecoder` would replace lone surrogates. */
function stringOf(pieces: Uint16Array[]): string {
  let text = '';
  for (const piece of pieces) {
    text += Reflect.apply(String.fromCharCode, undefined, piece) as string;
  }
  return text;
}

/** Copies `pieces` into `units` from `at` on, and gives where they end. */
function fill(units: Uint16Array, at: number, pieces: Uint16Array[]): number {
  for (const piece of pieces) {
    units.set(piece, at);
    at += piece.length;
  }
  return at;
}
