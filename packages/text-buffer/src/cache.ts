import type { Chunk } from './chunk.js';
import { ChunkRow } from './chunk-row.js';
import type { Lines } from './lines.js';

/** All that is worked out from a text's chunks, and so all that reading the text may write to. */
export interface Derived {
  readonly row: ChunkRow;
  /** Made when they are first asked about. */
  lines: Lines | undefined;
  /** The whole text, from `toString` until the next edit. */
  whole: string | undefined;
}

/** Out of sight, so that reading changes nothing that other code can compare, watch or freeze. */
const derivedByChunks = /* @__PURE__ */ new WeakMap<Chunk[][], Derived>();

/** Remembers the last look-up, which takes longer than a keystroke. */
export class Cache {
  #last: Derived | undefined;

  derivedFrom(chunks: Chunk[][]): Derived {
    // A cache that generic code has cloned has no private field.
    if (!(#last in this)) return lookUp(chunks);
    const last = this.#last;
    return last?.row.chunks.groups === chunks ? last : (this.#last = lookUp(chunks));
  }
}

function lookUp(chunks: Chunk[][]): Derived {
  let derived = derivedByChunks.get(chunks);
  if (derived === undefined) {
    // Sealed, so that Vue puts no Proxy around it.
    derived = Object.seal({ row: new ChunkRow(chunks), lines: undefined, whole: undefined });
    derivedByChunks.set(chunks, derived);
  }
  return derived;
}
