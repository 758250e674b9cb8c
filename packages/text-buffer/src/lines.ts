// The lines of a text, kept chunk by chunk. A line ends at a `\n`, or at a `\r` with no `\n` after
// it. So an edit can change only its own units' part in that, and that of the one unit before it,
// which is always in the same chunk.

import type { ChunkRow, Watcher } from './chunk-row.js';
import { CountedRow } from './counted-row.js';
import { LineEnds } from './line-ends.js';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

export class Lines implements Watcher {
  private readonly row: ChunkRow;
  private readonly ends: CountedRow<LineEnds> = new CountedRow<LineEnds>([[]]);

  /** Reads the whole text. O(n). */
  constructor(row: ChunkRow) {
    this.row = row;
    this.recut(0, 0, row.chunks.count);
  }

  get count(): number {
    return this.ends.total + 1;
  }

  /** The line that has the place before `index`, which is in `[0, length]`. */
  lineAt(index: number): number {
    if (index === 0) return 0;
    const { row } = this;
    row.seek(index - 1);
    return this.ends.before(row.number) + this.ends.at(row.number).countBefore(index - row.start);
  }

  /** Where a line begins. The one after the last begins at the text's end. */
  startOf(line: number): number {
    if (line === 0) return 0;
    const chunk = this.ends.indexPassing(line - 1);
    if (chunk === this.ends.count) return this.row.length;
    return this.row.startOf(chunk) + this.ends.at(chunk).at(line - 1 - this.ends.before(chunk)) + 1;
  }

  /** `index`, or the start of the line ending that it is in or just after. */
  beforeEnding(index: number, lineStart: number): number {
    for (; index > lineStart; index--) {
      const unit = this.row.unitAt(index - 1);
      if (unit !== LINE_FEED && unit !== CARRIAGE_RETURN) break;
    }
    return index;
  }

  edited(chunk: number, start: number, end: number, added: number): void {
    const ends = this.ends.at(chunk);
    const count = ends.length;
    this.scan(ends, chunk, Math.max(start - 1, 0), end, start + added);
    if (ends.length !== count) this.ends.resized(chunk, ends.length - count);
  }

  recut(first: number, removed: number, added: number): void {
    const made = Array.from({ length: added }, (_: unknown, index: number): LineEnds => {
      const ends = new LineEnds();
      this.scan(ends, first + index, 0, 0, this.row.chunks.at(first + index).length);
      return ends;
    });
    this.ends.splice(first, removed, made);
  }

  /** Reads the units `[start, end)` of a chunk, which are in place of those up to `oldEnd`. */
  private scan(ends: LineEnds, number: number, start: number, oldEnd: number, end: number): void {
    const chunk = this.row.chunks.at(number);
    ends.clear(start, oldEnd, chunk.length);
    for (let index = start; index < end; index++) {
      const unit = chunk.unitAt(index);
      if (
        unit === LINE_FEED ||
        (unit === CARRIAGE_RETURN && this.unitAfter(number, index) !== LINE_FEED)
      ) {
        ends.add(index);
      }
    }
  }

  private unitAfter(number: number, index: number): number | undefined {
    const { chunks } = this.row;
    const chunk = chunks.at(number);
    if (index + 1 < chunk.length) return chunk.unitAt(index + 1);
    return number + 1 < chunks.count ? chunks.at(number + 1).unitAt(0) : undefined;
  }
}
