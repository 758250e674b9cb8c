// A short stretch of text, as a gap buffer of code units:
//
//     [ H e l . . . . l o ]     length 5
//             ^ gapStart

/** The most code units in a chunk, and so the most that an edit moves. */
export const CHUNK_LIMIT = 8192;

/** A chunk that shrinks below this share of its room, or of the limit, is cut anew. */
export const LEAST_SHARE = 1 / 4;

/** Up to this many units, a loop moves them faster than a call into the engine. */
const LONGEST_MOVE_LOOP = 24;

export class Chunk {
  length: number;
  private units: Uint16Array;
  private gapStart: number;

  /** A copy of `units`, with room to grow. */
  constructor(units: Uint16Array = new Uint16Array(0)) {
    this.length = this.gapStart = units.length;
    this.units = withRoom(units.length);
    this.units.set(units);
  }

  /** Whether `length` units would neither overflow the chunk nor leave it mostly gap. */
  suits(length: number): boolean {
    return (
      length <= CHUNK_LIMIT && (length >= this.length || length >= LEAST_SHARE * this.units.length)
    );
  }

  unitAt(index: number): number {
    return this.units[index < this.gapStart ? index : index + this.units.length - this.length];
  }

  /** The first index of `unit` from `from` on, or -1. */
  indexOf(unit: number, from: number): number {
    const { units, gapStart } = this;
    const gap = units.length - this.length;
    for (; from < gapStart; from++) if (units[from] === unit) return from;
    for (let slot = from + gap; slot < units.length; slot++) {
      if (units[slot] === unit) return slot - gap;
    }
    return -1;
  }

  /** The units in `[start, end)`, as one or two arrays on the live storage. */
  pieces(start: number, end: number): Uint16Array[] {
    const { units, gapStart } = this;
    const gap = units.length - this.length;
    if (end <= gapStart) return [units.subarray(start, end)];
    if (start >= gapStart) return [units.subarray(start + gap, end + gap)];
    return [units.subarray(start, gapStart), units.subarray(gapStart + gap, end + gap)];
  }

  /** Puts `text` in place of a valid range. The result must be within the limit. */
  replace(start: number, end: number, text: string): void {
    const added = text.length;
    const length = this.length - (end - start) + added;
    if (length > this.units.length) this.grow(length);
    // A gap that touches the range, or lies in it, only has to widen.
    if (this.gapStart < start) this.moveGap(start);
    else if (this.gapStart > end) this.moveGap(end);
    const { units } = this;
    for (let index = 0; index < added; index++) units[start + index] = text.charCodeAt(index);
    this.gapStart = start + added;
    this.length = length;
  }

  private moveGap(to: number): void {
    const { units, gapStart } = this;
    const gap = units.length - this.length;
    if (Math.abs(to - gapStart) > LONGEST_MOVE_LOOP) {
      if (to < gapStart) units.copyWithin(to + gap, to, gapStart);
      else units.copyWithin(gapStart, gapStart + gap, to + gap);
    } else {
      for (let slot = gapStart - 1; slot >= to; slot--) units[slot + gap] = units[slot];
      for (let slot = gapStart; slot < to; slot++) units[slot] = units[slot + gap];
    }
    this.gapStart = to;
  }

  private grow(length: number): void {
    const units = withRoom(length);
    this.moveGap(this.length);
    units.set(this.units.subarray(0, this.length));
    this.units = units;
  }
}

function withRoom(length: number): Uint16Array {
  return new Uint16Array(Math.min(2 * length, CHUNK_LIMIT));
}
