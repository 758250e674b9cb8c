// From an index to a chunk, and back. All of this is worked out from the chunks when it is first
// needed, so a list that is never asked about an index in its middle pays nothing for it.

import { RunningTotals } from '@growable/core';

type Chunks = readonly { readonly length: number }[];

export class Ranks {
  /** The chunk that was found last, and its first index. A loop in order mostly finds it again. */
  chunk: number = 0;
  start: number = 0;
  private totals: RunningTotals | undefined = undefined;

  /** Sealed, so that Vue puts no Proxy around it. */
  constructor() {
    Object.seal(this);
  }

  /** The index of the first item in `chunk`. */
  startOf(chunks: Chunks, chunk: number): number {
    return chunk === 0 ? 0 : this.totalsOf(chunks).before(chunk);
  }

  /** Points at the chunk that holds `index`, which is below `length`. */
  seek(chunks: Chunks, length: number, index: number): void {
    const last = chunks.length - 1;
    // The last chunk's start follows from the length, which an observer may have read in mid-edit.
    const isKnown = this.chunk < last && index >= this.start;
    const pastChunk = isKnown ? index - this.start - chunks[this.chunk].length : NaN;
    if (pastChunk < 0) return;
    const lastStart = length - chunks[last].length;
    if (index < chunks[0].length) this.pointAt(0, 0);
    else if (index >= lastStart) this.pointAt(last, lastStart);
    else if (pastChunk === 0) this.pointAt(this.chunk + 1, index);
    else {
      const chunk = this.totalsOf(chunks).indexPassing(index);
      this.pointAt(chunk, this.startOf(chunks, chunk));
    }
  }

  resized(chunk: number, growth: number): void {
    this.totals?.add(chunk, growth);
    if (chunk < this.chunk) this.start += growth;
  }

  /** For when chunks come or go. */
  forget(): void {
    this.totals = undefined;
    this.pointAt(0, 0);
  }

  private pointAt(chunk: number, start: number): void {
    this.chunk = chunk;
    this.start = start;
  }

  private totalsOf(chunks: Chunks): RunningTotals {
    return (this.totals ??= new RunningTotals(chunks));
  }
}
