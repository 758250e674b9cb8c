// What reading a list writes to. It is all in private fields, so that no other code can see it
// change, or freeze it. A deep clone lacks those fields, and finds every item by searching.
// The objects are sealed, so that Vue puts no Proxy around them.

import { firstBuffer } from '@growable/storage';

/** So far from any position that no slot of a chunk is reached from it. */
const NOWHERE = 2 ** 30 - 1;

const NO_CHUNK = /* @__PURE__ */ firstBuffer<never>();

/** The chunk that was read last, which makes the next read in a loop nearly as fast as an array's. */
export class Finger<T> {
  /** Only reads by this very object use the finger. Those through a Proxy must be seen by it. */
  readonly owner: object;
  #chunk: T[] = NO_CHUNK;
  /** The position of the chunk's first slot. */
  #start: number = NOWHERE;

  constructor(owner: object) {
    this.owner = owner;
    Object.seal(this);
  }

  serves(list: object): boolean {
    return this.owner === list && #chunk in this;
  }

  isOn(position: number): boolean {
    const slot = (position - this.#start) | 0;
    return slot >= 0 && slot < this.#chunk.length;
  }

  read(position: number): T {
    return this.#chunk[(position - this.#start) | 0];
  }

  put(chunk: T[], start: number): void {
    this.#chunk = chunk;
    this.#start = start;
  }

  /** Comes after any change to the table. */
  lift(): void {
    if (#chunk in this) this.put(NO_CHUNK, NOWHERE);
  }
}

/** The finger of every list that has no table yet. */
export const NO_FINGER: Finger<unknown> = /* @__PURE__ */ new Finger(NO_CHUNK);

/** One hint for every 64 positions, so that few of them straddle two chunks. */
const HINT_BITS = 6;
/** Enough for the longest chunk. */
const HINTS_PER_CHUNK = 16;

/** For each stretch of positions, the number of the chunk last found there. It may be wrong by now. */
export class Hints {
  readonly #chunks: Int32Array;
  readonly #mask: number;

  /** The number of chunks is a power of two. */
  constructor(chunks: number) {
    this.#chunks = new Int32Array(chunks * HINTS_PER_CHUNK);
    this.#mask = this.#chunks.length - 1;
    Object.seal(this);
  }

  near(position: number): number {
    return #chunks in this ? this.#chunks[(position >> HINT_BITS) & this.#mask] : 0;
  }

  note(position: number, chunk: number): void {
    if (#chunks in this) this.#chunks[(position >> HINT_BITS) & this.#mask] = chunk;
  }
}
