// A stretch of a sorted list, and helpers for the plain arrays that it is made of.

import { cutEvenly } from '@growable/core';

export interface Place {
  readonly chunk: number;
  readonly slot: number;
}

/** More arguments than this could overflow the stack. */
const MOST_SPREAD = 1000;

const NO_ITEMS: never[] = [];

/** Items in order, each with the key that it was given when it was added. */
export class Chunk<T, K> {
  readonly items: T[];
  /** Unset where the items are their own keys, since some deep clones copy an array twice if two fields hold it. */
  private readonly ownKeys: K[] | undefined;

  constructor(items: T[], keys: K[] | undefined) {
    this.items = items;
    this.ownKeys = keys;
  }

  get length(): number {
    return this.items.length;
  }

  get keys(): readonly K[] {
    return this.ownKeys ?? (this.items as unknown as K[]);
  }

  /** Not by `lastOf`: V8 boxes an array's doubles once code that has met objects reads from it. */
  get lastKey(): K {
    return this.keys[this.length - 1];
  }

  /** The first slot that holds `item`, as `includes` compares, or -1. */
  slotOf(item: T): number {
    return Number.isNaN(item) ? this.items.findIndex(Number.isNaN) : this.items.indexOf(item);
  }

  slice(from?: number, to?: number): Chunk<T, K> {
    return new Chunk(this.items.slice(from, to), this.ownKeys?.slice(from, to));
  }

  /** Copies of its slots, in equal pieces of at most `size`. */
  cut(size: number): Chunk<T, K>[] {
    return cutEvenly(this.length, size, this.slice.bind(this));
  }

  /** Removes the second half, and gives it. */
  split(): Chunk<T, K> {
    const half = this.length >> 1;
    return new Chunk(this.items.splice(half), this.ownKeys?.splice(half));
  }

  push(item: T, key: K): this {
    this.items.push(item);
    this.ownKeys?.push(key);
    return this;
  }

  /** Adds the slots `[from, to)` of `source`. */
  append(source: Chunk<T, K>, from: number = 0, to: number = source.length): this {
    const { items, keys } = source;
    for (let slot = from; slot < to; slot++) this.push(items[slot], keys[slot]);
    return this;
  }

  insert(slot: number, item: T, key: K): void {
    this.ownKeys?.splice(slot, 0, key);
    this.items.splice(slot, 0, item);
  }

  remove(slot: number, count: number): void {
    removeFrom(this.items, slot, count);
    if (this.ownKeys !== undefined) removeFrom(this.ownKeys, slot, count);
  }
}

/**
 * An empty array. V8 remembers what was put in the arrays from one `[]`, so after a list of objects it
 * would box every number, at three times the memory. A slice has no such past.
 */
export function newArray<T>(): T[] {
  return NO_ITEMS.slice();
}

/** Unlike `splice`, `shift` makes no array, and on V8 moves nothing in a long one. */
function removeFrom(array: unknown[], slot: number, count: number): void {
  if (slot === 0 && count === 1) array.shift();
  else array.splice(slot, count);
}

/** `splice`, for any number of items. */
export function replaceIn<T>(array: T[], from: number, to: number, items: readonly T[]): void {
  if (items.length === 0) removeFrom(array, from, to - from);
  else if (items.length <= MOST_SPREAD) array.splice(from, to - from, ...items);
  else {
    const later = array.splice(from).slice(to - from);
    for (const part of [items, later]) for (const item of part) array.push(item);
  }
}

/** Where `item` first is, found with no regard to the order. */
export function scanFor<T>(chunks: readonly Chunk<T, unknown>[], item: T): Place | undefined {
  for (let chunk = 0; chunk < chunks.length; chunk++) {
    const slot = chunks[chunk].slotOf(item);
    if (slot !== -1) return { chunk, slot };
  }
  return undefined;
}

export function lastOf<T>(array: readonly T[]): T {
  return array[array.length - 1];
}
