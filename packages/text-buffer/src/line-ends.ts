/**
 * Where the lines of one chunk end. They are two stacks that meet at the place last used, one
 * counted from each end of the chunk, so an edit there changes no other entry.
 */
export class LineEnds {
  private readonly before: number[] = [];
  private readonly after: number[] = [];
  private chunkLength: number = 0;

  /** How many there are. */
  get length(): number {
    return this.before.length + this.after.length;
  }

  /** The index in the chunk of the `n`th. */
  at(n: number): number {
    const { before, after } = this;
    return n < before.length ? before[n] : this.chunkLength - after[this.length - 1 - n];
  }

  /** How many lie before `index`. The stacks then meet there. */
  countBefore(index: number): number {
    const { before, after, chunkLength } = this;
    while (before.length > 0 && before[before.length - 1] >= index) {
      after.push(chunkLength - (before.pop() as number));
    }
    while (after.length > 0 && chunkLength - after[after.length - 1] < index) {
      before.push(chunkLength - (after.pop() as number));
    }
    return before.length;
  }

  /** Forgets those in `[start, end)`, which an edit has replaced. `add` then gives its own. */
  clear(start: number, end: number, newChunkLength: number): void {
    const { before } = this;
    this.countBefore(end);
    while (before.length > 0 && before[before.length - 1] >= start) before.pop();
    this.chunkLength = newChunkLength;
  }

  add(index: number): void {
    this.before.push(index);
  }
}
