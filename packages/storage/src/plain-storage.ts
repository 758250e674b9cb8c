import { allocateArray, filledArray, NATIVE_CALL_WORTH, type Slots } from '@growable/core';
import type { Storage } from './storage.js';

/** Once it has more slots than this to move, Bun's `splice` is thirty times slower with holes. */
const LONGEST_WITH_HOLES = 100_000;

/**
 * `splice` moves a slot two to ten times as fast as a loop, but moves all up to the buffer's end.
 * It is used while that comes to no more than this many slots for each item.
 */
const MOST_SPLICED_PER_ITEM = 3.5;

/** The longest step that `splice` moves items by, since it takes each new slot as an argument. */
const LONGEST_SPLICED_STEP = 16;

/** A native search has no end but the buffer's. It may overrun by this many slots for each item. */
const MOST_OVERRUN_PER_ITEM = 4;

/** Items of any type, in an `Array`. */
class PlainStorage<T> implements Storage<T> {
  allocate(capacity: number): T[] {
    return capacity > LONGEST_WITH_HOLES ? filledArray(capacity) : allocateArray(capacity);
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

/** Puts `count` empty slots before slot `at`, which makes the array longer. */
export function spliceIn(array: unknown[], at: number, count: number): void {
  // With no spread, Bun takes less than half the time.
  if (count === 1) array.splice(at, 0, undefined);
  else array.splice(at, 0, ...allocateArray(count));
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
  spliceIn(buffer, distance > 0 ? near : far, step);
  return true;
}
