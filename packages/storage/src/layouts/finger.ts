// What reading a list of chunks writes to. It is all in private fields, so that no other code can see it
// change, or freeze it. A deep clone lacks those fields, and finds every item by searching.
// The objects are sealed, so that Vue puts no Proxy around them.

import { firstBuffer } from '../buffers/plain-storage.js';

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

  /** Comes after any change to the chunks. */
  lift(): void {
    if (#chunk in this && this.#start !== NOWHERE) this.put(NO_CHUNK, NOWHERE);
  }
}

/** The finger of every list that has not needed its own yet. */
export const NO_FINGER: Finger<unknown> = /* @__PURE__ */ new Finger(NO_CHUNK);
