// Moving items where the slots wrap round, or go on in another buffer. A position counts slots as
// if they did neither.

import type { Slots } from '@growable/core';
import type { Storage } from './storage.js';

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
 * not lap themselves. `isLast` says that no item lies between them and their buffer's end.
 *
 * The move is cut wherever the source or the target wraps, and the leading piece goes first:
 *
 *     before   [ d . . . . a b c ]     distance 2
 *     d        [ d . d . . a b c ]
 *     b c      [ b c d . . a b c ]
 *     a        [ b c d . . a b a ]     the caller fills or releases the two slots left behind
 */
export function slide<T>(
  ring: Ring<T>,
  from: number,
  count: number,
  distance: number,
  isLast: boolean = false,
): void {
  for (let left = count; left > 0;) {
    const position = distance > 0 ? from + left - 1 : from + count - left;
    const source = ring.$slotAt(position);
    const target = ring.$slotAt(source + distance);
    const room =
      distance > 0 ? Math.min(source, target) + 1 : ring.$slotsPerBuffer - Math.max(source, target);
    const piece = Math.min(left, room);
    const lead = distance > 0 ? piece - 1 : 0;
    ring.$storage.copy(
      ring.$bufferAt(position),
      source - lead,
      source - lead + piece,
      ring.$bufferAt(position + distance),
      target - lead,
      isLast && position - lead + piece === from + count,
    );
    left -= piece;
  }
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

/** `slide` across free slots, which releases those that the items leave. */
export function carry<T>(ring: Ring<T>, from: number, count: number, distance: number): void {
  if (distance === 0) return;
  slide(ring, from, count, distance);
  const vacated = Math.min(count, Math.abs(distance));
  release(ring, distance > 0 ? from : from + count - vacated, vacated);
}
