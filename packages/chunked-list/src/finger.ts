import { firstBuffer } from '@growable/storage';

/** So far from any position that no slot of a chunk is reached from it. */
const NOWHERE = 2 ** 30 - 1;

const NO_CHUNK = /* @__PURE__ */ firstBuffer<never>();

/**
 * The chunk that was read last, which makes the next read in a loop nearly as fast as an array's.
 *
 * Reading moves it, so it is an object apart and sealed: a frozen list can still be read, and a
 * framework such as Vue sees no write.
 */
export class Finger<T> {
  /** Only reads by this very object use the finger. Those through a Proxy must be seen by it. */
  readonly owner: object;
  chunk: T[] = NO_CHUNK;
  /** The position of the chunk's first slot. */
  start: number = NOWHERE;

  constructor(owner: object) {
    this.owner = owner;
    Object.seal(this);
  }

  put(chunk: T[], start: number): void {
    this.chunk = chunk;
    this.start = start;
  }

  /** Comes after any change to the table. */
  lift(): void {
    this.put(NO_CHUNK, NOWHERE);
  }
}

/** The finger of every list that has no table yet. */
export const NO_FINGER: Finger<unknown> = /* @__PURE__ */ new Finger(NO_CHUNK);
