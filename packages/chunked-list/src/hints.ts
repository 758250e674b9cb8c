// Reading writes to these, so they are in private fields of a sealed object, as a `Finger`'s are.

/** So many that few of them straddle two chunks. */
const HINTS_PER_CHUNK = 16;

/** For each stretch of positions, the number of the chunk last found there. It may be wrong by now. */
export class Hints {
  readonly #chunks: Int32Array;
  readonly #mask: number;
  /** A hint is for 2^bits positions. */
  readonly #bits: number;

  /** Hints for at least so many `positions`. The number of chunks is a power of two. */
  constructor(chunks: number, positions: number) {
    this.#chunks = new Int32Array(chunks * HINTS_PER_CHUNK);
    this.#mask = this.#chunks.length - 1;
    this.#bits = 32 - Math.clz32(positions / this.#chunks.length);
    Object.seal(this);
  }

  near(position: number): number {
    return #chunks in this ? this.#chunks[(position >> this.#bits) & this.#mask] : 0;
  }

  note(position: number, chunk: number): void {
    if (#chunks in this) this.#chunks[(position >> this.#bits) & this.#mask] = chunk;
  }
}
