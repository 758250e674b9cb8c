import type { Slots, Storage } from './storage.js';

/** The most items in a plain array that V8 keeps fast. Not far above it, V8 aborts the process. */
export const PLAIN_LIMIT = 2 ** 26;

/** Past this, `new Array(n)` makes a hash table, which is over five times slower. */
const LARGEST_FAST_ALLOCATION = 2 ** 25;

/** From this many slots on, a call into the engine costs less than the loop it replaces. */
const NATIVE_CALL_WORTH = 64;

/** A search may run to the end of a buffer this short. Keeping track of it would cost more. */
const LONGEST_OVERRUN = 1024;

/** The large buffers made here. Nothing can observe a write to one, unlike to a `Proxy` of one. */
const unobserved = new WeakSet<object>();

/** Items of any type, in an `Array`. */
class PlainStorage<T> implements Storage<T> {
  readonly limit: number = PLAIN_LIMIT;

  allocate(capacity: number): T[] {
    const buffer = allocateArray<T>(capacity);
    if (capacity > LONGEST_OVERRUN) unobserved.add(buffer);
    return buffer;
  }

  // A literal of the usual size is made with no call. It must match INITIAL_CAPACITY to be used.
  allocateInitial(capacity: number): T[] {
    // eslint-disable-next-line no-sparse-arrays -- the holes give it the form of all our buffers
    return capacity === 4 ? ([undefined, , , ,] as T[]) : allocateArray(capacity);
  }

  from(items: ArrayLike<T>): T[] {
    const count = items.length;
    const buffer = allocateArray<T>(count);
    // Not `copy`: arrays from outside come in every internal form, and would slow its loop.
    for (let slot = 0; slot < count; slot++) buffer[slot] = items[slot];
    return buffer;
  }

  convert(value: T): T {
    return value;
  }

  load(buffer: T[], slot: number): T {
    return buffer[slot];
  }

  store(buffer: T[], slot: number, item: T): void {
    buffer[slot] = item;
  }

  slice(buffer: T[], from: number, to: number): T[] {
    return buffer.slice(from, to);
  }

  // A loop, because `Array.prototype.copyWithin` takes about 27 times as long.
  copy(source: Slots<T>, from: number, to: number, target: Slots<T>, at: number): void {
    if (source === target && at > from) copyDownward(source, from, to, at - from);
    else copyUpward(source, from, to, target, at - from);
  }

  paste(source: Slots<T>, from: number, to: number, buffer: T[], at: number): void {
    this.copy(source, from, to, buffer, at);
  }

  copyToArray(buffer: T[], from: number, to: number, target: T[], at: number): void {
    this.copy(buffer, from, to, target, at);
  }

  fill(buffer: T[], from: number, to: number, value: T): void {
    for (let slot = from; slot < to; slot++) buffer[slot] = value;
  }

  release(buffer: T[], from: number, to: number): void {
    let slot = from;
    for (; slot + 4 <= to; slot += 4) {
      buffer[slot] = buffer[slot + 1] = buffer[slot + 2] = buffer[slot + 3] = undefined as T;
    }
    for (; slot < to; slot++) buffer[slot] = undefined as T;
  }

  discard(buffer: T[]): void {
    if (buffer.length < NATIVE_CALL_WORTH) this.release(buffer, 0, buffer.length);
    else buffer.length = 0;
  }

  // The native search is several times faster than a loop, but takes no end. Planting the value
  // just past the range stops it there.
  indexOf(buffer: T[], from: number, to: number, value: T): number {
    if (value !== value) return -1;
    let found: number;
    if (buffer.length - to < NATIVE_CALL_WORTH || !canPlantIn(buffer)) {
      found = buffer.indexOf(value, from);
    } else {
      const displaced = buffer[to];
      buffer[to] = value;
      found = buffer.indexOf(value, from);
      buffer[to] = displaced;
    }
    return found < to ? found : -1;
  }
}

const PLAIN = new PlainStorage();

export function plainStorage<T>(): Storage<T> {
  return PLAIN as Storage<T>;
}

/** An array of `length` empty slots. */
export function allocateArray<T>(length: number): T[] {
  if (length > LARGEST_FAST_ALLOCATION) {
    const rest = allocateArray<T>(length - LARGEST_FAST_ALLOCATION);
    return allocateArray<T>(LARGEST_FAST_ALLOCATION).concat(rest);
  }
  const array = new Array<T>(length);
  // Takes V8 straight to its form for any value, so that all our buffers have one form.
  if (length > 0) array[0] = undefined as T;
  return array;
}

// Four slots a turn, so that the engine checks the arrays once for all four.

function copyUpward<T>(
  source: Slots<T>,
  from: number,
  to: number,
  target: Slots<T>,
  distance: number,
): void {
  let slot = from;
  for (; slot + 4 <= to; slot += 4) {
    const at = slot + distance;
    target[at] = source[slot];
    target[at + 1] = source[slot + 1];
    target[at + 2] = source[slot + 2];
    target[at + 3] = source[slot + 3];
  }
  for (; slot < to; slot++) target[slot + distance] = source[slot];
}

function copyDownward<T>(buffer: Slots<T>, from: number, to: number, distance: number): void {
  let slot = to - 1;
  for (; slot - 3 >= from; slot -= 4) {
    const at = slot + distance;
    buffer[at] = buffer[slot];
    buffer[at - 1] = buffer[slot - 1];
    buffer[at - 2] = buffer[slot - 2];
    buffer[at - 3] = buffer[slot - 3];
  }
  for (; slot >= from; slot--) buffer[slot + distance] = buffer[slot];
}

function canPlantIn(buffer: object): boolean {
  return unobserved.has(buffer) && !Object.isFrozen(buffer);
}
