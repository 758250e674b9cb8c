import type { Storage } from './storage.js';

/** The most items in a plain array that V8 keeps fast. Not far above it, V8 aborts the process. */
export const PLAIN_LIMIT = 2 ** 26;

/** Past this, `new Array(n)` and `length = n` make a hash table, which is over five times slower. */
export const LARGEST_FAST_ALLOCATION = 2 ** 25;

/** Once it has more slots than this to move, Bun's `splice` is thirty times slower with holes. */
const LONGEST_WITH_HOLES = 100_000;

/** From this many slots on, a call into the engine costs less than the loop that it replaces. */
const NATIVE_CALL_WORTH = 48;

/**
 * `splice` moves a slot two to ten times as fast as a loop, but moves all up to the buffer's end.
 * It is used while that comes to no more than this many slots for each item.
 */
const MOST_SPLICED_PER_ITEM = 3.5;

/** The longest step that `splice` moves items by, since it takes each new slot as an argument. */
const LONGEST_SPLICED_STEP = 16;

/** A native search has no end but the buffer's. It may overrun by this many slots for each item. */
const MOST_OVERRUN_PER_ITEM = 4;

/**
 * `concat` joins arrays several times as fast as a loop, but takes each as an argument. And it has a
 * slow path, which any library can switch on, where tens of millions of items abort the process.
 */
const MOST_PARTS_JOINED = 4096;
export const MOST_ITEMS_JOINED = 2 ** 22;

/** Items of any type, in an `Array`. */
class PlainStorage<T> implements Storage<T> {
  readonly limit: number = PLAIN_LIMIT;

  allocate(capacity: number): T[] {
    return capacity > LONGEST_WITH_HOLES ? filledArray(capacity) : allocateArray(capacity);
  }

  from(items: readonly T[]): T[] {
    const count = items.length;
    if (count > NATIVE_CALL_WORTH && count <= LARGEST_FAST_ALLOCATION) {
      return inGeneralForm(Array.from(items));
    }
    const buffer = allocateArray<T>(count);
    // Not `copy`: arrays from outside come in every internal form, and would slow its loop.
    for (let slot = 0; slot < count; slot++) buffer[slot] = items[slot];
    return buffer;
  }

  convert(value: T): T {
    return value;
  }

  slice(buffer: T[], from: number, to: number): T[] {
    return buffer.slice(from, to);
  }

  // Never `Array.prototype.copyWithin`, which takes about 27 times as long as a loop.
  copy(source: T[], from: number, to: number, target: T[], at: number, isLast?: boolean): void {
    const distance = at - from;
    if (
      source === target &&
      to - from > NATIVE_CALL_WORTH &&
      trySplicing(source, from, to, distance, isLast)
    ) {
      return;
    }
    if (distance > 0) {
      for (let slot = to - 1; slot >= from; slot--) target[slot + distance] = source[slot];
    } else {
      for (let slot = from; slot < to; slot++) target[slot + distance] = source[slot];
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
    for (let slot = from; slot < to; slot++) buffer[slot] = undefined as T;
  }

  releaseSlot(buffer: T[], slot: number): void {
    buffer[slot] = undefined as T;
  }
}

/** Sealed, so that frameworks such as Vue leave it as it is. */
const PLAIN = /* @__PURE__ */ Object.seal(new PlainStorage());

export function plainStorage<T>(): Storage<T> {
  return PLAIN as Storage<T>;
}

// V8 has six internal forms of array, and an access is fastest if it meets only one. So all our
// buffers take the most general, which may hold any value and have holes.

/** An array of `length` empty slots, or of none if that is negative. */
export function allocateArray<T>(length: number): T[] {
  if (length > LARGEST_FAST_ALLOCATION) return filledArray(length);
  const array = new Array<T>(length > 0 ? length : 0);
  if (length > 0) array[0] = undefined as T;
  return array;
}

/** An array with no holes. If it is huge, `push` is the one way to grow it that is always quick. */
function filledArray<T>(length: number): T[] {
  // Not from slot 0: Node 24 takes an array that is filled whole out of the general form.
  const array = allocateArray<T>(Math.min(length, LARGEST_FAST_ALLOCATION)).fill(undefined as T, 1);
  while (array.length < length) array.push(undefined as T);
  return array;
}

/**
 * A new array of the items of `parts`, which the caller has held to the limit. On the slow path it
 * is a hash table, so a list may keep slices of it, but never the array itself.
 */
export function joinArrays<T>(parts: (readonly T[])[]): T[] {
  let length = 0;
  for (const part of parts) length += part.length;
  if (length <= MOST_ITEMS_JOINED && parts.length <= MOST_PARTS_JOINED) {
    return allocateArray<T>(0).concat(...parts);
  }
  const joined = allocateArray<T>(length);
  length = 0;
  for (const part of parts) for (const item of part) joined[length++] = item;
  return joined;
}

/** What a new list starts with: four slots, enough for the many lists that stay tiny. */
export function firstBuffer<T>(): T[] {
  const array = new Array<T>(4);
  array[0] = undefined as T;
  return array;
}

function inGeneralForm<T>(array: T[]): T[] {
  const [first] = array;
  array[0] = undefined as T;
  Reflect.deleteProperty(array, 0);
  array[0] = first;
  return array;
}

function mayOverrun(overrun: number, count: number): boolean {
  return overrun <= NATIVE_CALL_WORTH + MOST_OVERRUN_PER_ITEM * count;
}

/**
 * Moves slots with the engine's block move, if that is worth it. The slots that they would land on
 * are cut out, and as many are put in behind them:
 *
 *     before   [ x a b c . y ]     distance 1
 *     cut      [ x a b c y ]
 *     after    [ x . a b c y ]
 *
 * With only free slots after them, the far splice is made at the buffer's end, and moves nothing.
 */
function trySplicing(
  buffer: unknown[],
  from: number,
  to: number,
  distance: number,
  isLast?: boolean,
): boolean {
  const step = Math.abs(distance);
  const after = buffer.length - to;
  const spliced = to - from + (isLast ? after : 2 * after);
  if (step > LONGEST_SPLICED_STEP || spliced > MOST_SPLICED_PER_ITEM * (to - from)) return false;
  const near = Math.min(from, from + distance);
  const far = isLast ? buffer.length - step : Math.min(to, to + distance);
  buffer.splice(distance > 0 ? far : near, step);
  buffer.splice(distance > 0 ? near : far, 0, ...allocateArray(step));
  return true;
}
