// Making plain arrays. V8 has six internal forms of array, and an access is fastest if it meets
// only one. So all of these take the most general, which may hold any value and have holes.

/** A buffer: an `Array` or a typed array. A slot is a place in one; an index is a place in a list. */
export interface Slots<T> extends Iterable<T> {
  readonly length: number;
  [slot: number]: T;
  fill(value: T, from?: number, to?: number): unknown;
  reverse(): Slots<T>;
  slice(from: number, to: number): Slots<T>;
  sort(compare?: (a: T, b: T) => number): unknown;
}

/** The most items in a plain array that V8 keeps fast. Not far above it, V8 aborts the process. */
export const PLAIN_LIMIT = 2 ** 26;

/** Past this, `new Array(n)` and `length = n` make a hash table, which is over five times slower. */
export const LARGEST_FAST_ALLOCATION = 2 ** 25;

/** From this many slots on, a call into the engine costs less than the loop that it replaces. */
export const NATIVE_CALL_WORTH = 48;

/**
 * `concat` joins arrays several times as fast as a loop, but takes each as an argument. And it has a
 * slow path, which any library can switch on, where tens of millions of items abort the process.
 */
const MOST_PARTS_JOINED = 4096;
export const MOST_ITEMS_JOINED = 2 ** 22;

/** An array of `length` empty slots, or of none if that is negative. */
export function allocateArray<T>(length: number): T[] {
  if (length > LARGEST_FAST_ALLOCATION) return hugeArray(length);
  const array = new Array<T>(length > 0 ? length : 0);
  if (length > 0) array[0] = undefined as T;
  return array;
}

/** A huge array. `push` is the one way to make it that is always quick. */
function hugeArray<T>(length: number): T[] {
  // Pushing onto holes makes a hash table. Filling from slot 0 would leave the general form.
  const array = allocateArray<T>(LARGEST_FAST_ALLOCATION).fill(undefined as T, 1);
  while (array.length < length) array.push(undefined as T);
  return array;
}

/** A copy of an array from outside, which may have any form. Its holes become `undefined`. */
export function copyOfArray<T>(items: ArrayLike<T>): T[] {
  const count = items.length;
  if (count > NATIVE_CALL_WORTH && count <= LARGEST_FAST_ALLOCATION) {
    return inGeneralForm(Array.from(items));
  }
  const copy = allocateArray<T>(count);
  for (let slot = 0; slot < count; slot++) copy[slot] = items[slot];
  return copy;
}

/**
 * A new array of the items of `parts`, which the caller has held to the limit. On the slow path it
 * is a hash table, so a list may keep slices of it, but never the array itself.
 */
export function joinArrays<T>(parts: (readonly T[])[]): T[] {
  const isShort = parts.length <= MOST_PARTS_JOINED && totalLength(parts) <= MOST_ITEMS_JOINED;
  return isShort ? allocateArray<T>(0).concat(...parts) : joinInLoop(parts);
}

/** As `joinArrays`, but slower, and fit to keep. */
export function joinInLoop<T>(parts: (readonly T[])[]): T[] {
  const joined = allocateArray<T>(totalLength(parts));
  let length = 0;
  for (const part of parts) for (const item of part) joined[length++] = item;
  return joined;
}

export function totalLength(parts: readonly { readonly length: number }[]): number {
  let length = 0;
  for (const part of parts) length += part.length;
  return length;
}

function inGeneralForm<T>(array: T[]): T[] {
  const [first] = array;
  array[0] = undefined as T;
  Reflect.deleteProperty(array, 0);
  array[0] = first;
  return array;
}

/** Cuts `[0, length)` into one or more equal ranges of at most `size`, and makes a piece of each. */
export function cutEvenly<Piece>(
  length: number,
  size: number,
  pieceOf: (start: number, end: number) => Piece,
): Piece[] {
  const count = Math.max(Math.ceil(length / size), 1);
  const boundary = (piece: number): number => Math.floor((piece * length) / count);
  const pieces: Piece[] = [];
  for (let piece = 0; piece < count; piece++) {
    pieces.push(pieceOf(boundary(piece), boundary(piece + 1)));
  }
  return pieces;
}
