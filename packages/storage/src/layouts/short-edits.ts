// Edits of one item that move few others, where the calls of an ordinary edit would cost more than
// its moves. A free slot, the hole, travels between an end and the item's place:
//
//     insert x at 2     [ . a b c d e . ]
//     claim the front   [ _ a b c d e . ]
//     move the hole     [ a b _ c d e . ]     x goes in the hole
//
// A list moves its end first, so that a frozen one throws before any item has moved.

import type { Slots } from '@growable/core';
import { capacityFor } from './capacity.js';
import { plainStorage, take } from '../buffers/plain-storage.js';
import { wrap } from './ring.js';

/** Beyond about this many slots, Bun's block move and V8's `splice` overtake a loop. */
const LONGEST_SHORT_MOVE = 64;

/** Whether to move `count` items with these loops, which must never meet a typed array. */
export function isShortMove(buffer: Slots<unknown>, count: number): boolean {
  return count <= LONGEST_SHORT_MOVE && Array.isArray(buffer);
}

// These two move a hole by `steps` slots, round the buffer's end if need be, and give its new slot.
// One loop for both directions is an eighth slower.

export function holeOn<T>(buffer: Slots<T>, hole: number, steps: number): number {
  let end = hole + steps;
  if (end >= buffer.length) {
    end -= buffer.length;
    for (; hole < buffer.length - 1; hole++) buffer[hole] = buffer[hole + 1];
    buffer[hole] = buffer[0];
    hole = 0;
  }
  for (; hole < end; hole++) buffer[hole] = buffer[hole + 1];
  return hole;
}

export function holeBack<T>(buffer: Slots<T>, hole: number, steps: number): number {
  let end = hole - steps;
  if (end < 0) {
    end += buffer.length;
    for (; hole > 0; hole--) buffer[hole] = buffer[hole - 1];
    buffer[hole] = buffer[buffer.length - 1];
    hole = buffer.length - 1;
  }
  for (; hole > end; hole--) buffer[hole] = buffer[hole - 1];
  return hole;
}

/** Takes the item in `slot` from between `before` items and `after` items, of which the fewer close up. */
export function takeOut<T>(buffer: Slots<T>, slot: number, before: number, after: number): T {
  const item = buffer[slot];
  const hole = before < after ? holeBack(buffer, slot, before) : holeOn(buffer, slot, after);
  buffer[hole] = undefined as T;
  return item;
}

/** Moves a gap, the free slots of a ring from `start` up to `end`, past `distance` items. */
export function moveGap<T>(ring: Slots<T>, start: number, end: number, distance: number): void {
  const last = ring.length - 1;
  for (; distance > 0; distance--) {
    ring[start] = take(ring, end);
    start = start === last ? 0 : start + 1;
    end = end === last ? 0 : end + 1;
  }
  for (; distance < 0; distance++) {
    start = start === 0 ? last : start - 1;
    end = end === 0 ? last : end - 1;
    ring[end] = take(ring, start);
  }
}

/** The next larger buffer for a full ring, with the items from slot `first` on at its start. */
export function grownBuffer<T>(ring: Slots<T>, first: number): Slots<T> {
  const count = ring.length;
  const buffer = plainStorage<T>().allocate(capacityFor(count, count + 1));
  for (let index = 0; index < count; index++) buffer[index] = ring[wrap(first + index, count)];
  return buffer;
}
