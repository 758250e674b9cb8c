import { allocateArray, joinInLoop, NATIVE_CALL_WORTH, type Slots } from '@growable/core';
import type { Storage } from './storage.js';

/**
 * Bun's `copyWithin` is a block move, six times as fast as a loop. V8's takes over twenty times as
 * long as one, and nothing but the engine's name tells them apart.
 */
const HAS_BLOCK_MOVE = 'Bun' in globalThis;

/** Fewer slots than this are done in a loop before a call into the engine has begun. */
const SMALLEST_BLOCK = 16;

/**
 * On V8, `splice` moves a slot two to ten times as fast as a loop, but moves all up to the buffer's
 * end. It is used while that comes to no more than this many slots for each item.
 */
const MOST_SPLICED_PER_ITEM = 2.5;

/** What two calls of `splice` cost before any slot moves, counted in slots. */
const SPLICING_OVERHEAD = 100;

/** Items that move further than this leave so many slots behind that each is released as it is read. */
const LONGEST_STEP = 12;

/** A native search has no end but the buffer's. It may overrun by this many slots for each item. */
const MOST_OVERRUN_PER_ITEM = 4;

/** Items of any type, in an `Array`. */
class PlainStorage<T> implements Storage<T> {
  allocate(capacity: number): T[] {
    return allocateArray(capacity);
  }

  join(parts: T[][]): T[] {
    return joinInLoop(parts);
  }

  copy(source: T[], from: number, to: number, target: T[], at: number): void {
    // Bun may hold a whole number as a double, and a loop over those takes three times as long.
    const first = from | 0;
    const stop = to | 0;
    const distance = (at - from) | 0;
    if (source === target && isBlock(from, to)) source.copyWithin(at, from, to);
    else if (distance > 0) {
      for (let slot = stop - 1; slot >= first; slot--) target[(slot + distance) | 0] = source[slot];
    } else {
      for (let slot = first; slot < stop; slot++) target[(slot + distance) | 0] = source[slot];
    }
  }

  move(source: T[], from: number, to: number, target: T[], at: number): void {
    const distance = (at - from) | 0;
    if (source !== target || (Math.abs(distance) > LONGEST_STEP && !isBlock(from, to))) {
      carry(source, from, to, target, distance);
    } else if (HAS_BLOCK_MOVE || !trySplicing(source, from, to, distance)) {
      this.copy(source, from, to, source, at);
      if (distance > 0) this.release(source, from, Math.min(at, to));
      else this.release(source, Math.max(to + distance, from), to);
    }
  }

  indexOf(buffer: T[], from: number, to: number, value: T): number {
    if (mayOverrun(buffer.length - to, to - from)) {
      const found = buffer.indexOf(value, from);
      return found < to ? found : -1;
    }
    for (; from < to; from++) if (buffer[from] === value) return from;
    return -1;
  }

  lastIndexOf(buffer: T[], from: number, to: number, value: T): number {
    if (mayOverrun(from, to - from)) {
      const found = buffer.lastIndexOf(value, to - 1);
      return found >= from ? found : -1;
    }
    while (--to >= from) if (buffer[to] === value) return to;
    return -1;
  }

  release(buffer: T[], from: number, to: number): void {
    if (isBlock(from, to)) buffer.fill(undefined as T, from, to);
    else for (let slot = from; slot < to; slot++) buffer[slot] = undefined as T;
  }
}

/** Sealed, so that frameworks such as Vue leave it as it is. */
const PLAIN = /* @__PURE__ */ Object.seal(new PlainStorage());

export function plainStorage<T>(): Storage<T> {
  return PLAIN as Storage<T>;
}

/** What a new list starts with: four slots, enough for the many lists that stay tiny. */
export function firstBuffer<T>(): T[] {
  const array = new Array<T>(4);
  array[0] = undefined as T;
  return array;
}

/** Reads a slot, and releases it. */
export function take<T>(buffer: Slots<T>, slot: number): T {
  const item = buffer[slot];
  buffer[slot] = undefined as T;
  return item;
}

/** Copies and releases in one pass, which makes a `GapBuffer` 1.4 times as fast for three writers. */
function carry<T>(source: T[], from: number, to: number, target: T[], distance: number): void {
  const step = distance > 0 ? -1 : 1;
  let slot = (distance > 0 ? to - 1 : from) | 0;
  for (let left = (to - from) | 0; left > 0; left--, slot = (slot + step) | 0) {
    target[(slot + distance) | 0] = source[slot];
    source[slot] = undefined as T;
  }
}

function isBlock(from: number, to: number): boolean {
  return HAS_BLOCK_MOVE && to - from >= SMALLEST_BLOCK;
}

function mayOverrun(overrun: number, count: number): boolean {
  return overrun <= NATIVE_CALL_WORTH + MOST_OVERRUN_PER_ITEM * count;
}

/**
 * Moves slots with `splice`, if that is worth it. The slots that they would land on are cut out,
 * and as many are put in behind them:
 *
 *     before   [ x a b c . y ]     distance 1
 *     cut      [ x a b c y ]
 *     after    [ x . a b c y ]
 */
function trySplicing(buffer: unknown[], from: number, to: number, distance: number): boolean {
  const step = Math.abs(distance);
  const spliced = SPLICING_OVERHEAD + to - from + 2 * (buffer.length - to);
  if (spliced > MOST_SPLICED_PER_ITEM * (to - from)) return false;
  const near = Math.min(from, from + distance);
  const far = Math.min(to, to + distance);
  buffer.splice(distance > 0 ? far : near, step);
  buffer.splice(distance > 0 ? near : far, 0, ...allocateArray(step));
  return true;
}
