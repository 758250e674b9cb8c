// Moving items where the slots wrap round, or go on in another buffer. A position counts slots as
// if they did neither.

import type { Slots } from '@growable/core';
import type { Storage } from '../buffers/storage.js';

/** Slots in one or more buffers of one size. */
export interface Ring<T> {
  readonly $storage: Storage<T>;
  readonly $slotsPerBuffer: number;
  /** The buffer that has `position`, which is less than one lap outside the ring. */
  $bufferAt(position: number): Slots<T>;
  /** Its slot there. */
  $slotAt(position: number): number;
}

/** The slot at `position`, which is less than one lap outside a ring of `slotCount` slots. */
export function wrap(position: number, slotCount: number): number {
  if (position < 0) return (position + slotCount) | 0;
  return position < slotCount ? position : (position - slotCount) | 0;
}

/**
 * Moves the `count` items at position `from` by `distance` slots, which may be negative. They must
 * not lap themselves.
 *
 * The move is cut wherever the source or the target wraps, and the leading piece goes first:
 *
 *     before   [ d . . . . a b c ]     distance 2
 *     d        [ . . d . . a b c ]
 *     b c      [ b c d . . a . . ]
 *     a        [ b c d . . . . a ]
 */
export function slide<T>(ring: Ring<T>, from: number, count: number, distance: number): void {
  if (count === 0 || distance === 0) return;
  const size = ring.$slotsPerBuffer;
  const source = ring.$slotAt(from);
  const target = ring.$slotAt(source + distance);
  const unbroken = size - Math.max(source, target);
  if (count <= unbroken) {
    const onto = ring.$bufferAt(from + distance);
    ring.$storage.move(ring.$bufferAt(from), source, source + count, onto, target);
    return;
  }
  // At the middle one of many breaks, to keep the calls shallow.
  const cut = unbroken + size * Math.floor((count - unbroken) / size / 2);
  if (distance < 0) slide(ring, from, cut, distance);
  slide(ring, from + cut, count - cut, distance);
  if (distance > 0) slide(ring, from, cut, distance);
}

/** Releases `count` slots, from position `from` on. */
export function release<T>(ring: Ring<T>, from: number, count: number): void {
  for (const to = from + count; from < to;) {
    const slot = ring.$slotAt(from);
    const piece = Math.min(to - from, ring.$slotsPerBuffer - slot);
    ring.$storage.release(ring.$bufferAt(from), slot, slot + piece);
    from += piece;
  }
}
