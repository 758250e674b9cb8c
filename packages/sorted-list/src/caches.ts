// What reading a sorted list writes to. It is kept out of sight, so that reading changes nothing that
// other code can compare or freeze. The objects are sealed, so that Vue puts no Proxy around them.

import type { Members } from './members.js';
import { Ranks } from './ranks.js';

export interface Caches<T> {
  readonly ranks: Ranks;
  /** Made at the first search for an absent item, and then kept up to date. */
  members: Members<T> | undefined;
}

/** For a holder that generic code has cloned, which has no private field. */
const cachesOfClones = /* @__PURE__ */ new WeakMap<object, unknown>();

export class CacheHolder<T> {
  readonly #caches: Caches<T> = newCaches();

  constructor() {
    Object.seal(this);
  }

  get caches(): Caches<T> {
    return #caches in this ? this.#caches : cachesOfClone(this);
  }
}

function newCaches<T>(): Caches<T> {
  return Object.seal({ ranks: new Ranks(), members: undefined });
}

function cachesOfClone<T>(holder: object): Caches<T> {
  if (!cachesOfClones.has(holder)) cachesOfClones.set(holder, newCaches());
  return cachesOfClones.get(holder) as Caches<T>;
}
