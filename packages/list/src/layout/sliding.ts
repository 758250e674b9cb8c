// Moves within a buffer whose last slot is followed by its first.

import type { Slots, Storage } from '../storage/storage.js';

/** The slot that `slot` comes to on a ring. It must be less than one lap outside. */
export function wrap(slot: number, capacity: number): number {
  if (slot < 0) return slot + capacity;
  return slot < capacity ? slot : slot - capacity;
}

/**
 * Moves the `count` items at slot `from` by `distance` slots, which may be negative, and releases
 * the slots that they leave. They must not lap themselves: `count + |distance| <= capacity`.
 *
 * The move is cut wherever the source or the target wraps, and the leading piece goes first:
 *
 *     before   [ d . . . . a b c ]     distance 2
 *     d        [ d . d . . a b c ]
 *     b c      [ b c d . . a b c ]
 *     a        [ b c d . . . . a ]     and the two slots left behind are released
 */
export function slide<T>(
  storage: Storage<T>,
  buffer: Slots<T>,
  capacity: number,
  from: number,
  count: number,
  distance: number,
): void {
  for (let left = count; left > 0;) {
    let piece: number;
    if (distance > 0) {
      const lastSource = wrap(from + left - 1, capacity);
      const lastTarget = wrap(lastSource + distance, capacity);
      piece = Math.min(left, lastSource + 1, lastTarget + 1);
      storage.copy(buffer, lastSource + 1 - piece, lastSource + 1, buffer, lastTarget + 1 - piece);
    } else {
      const source = wrap(from + count - left, capacity);
      const target = wrap(source + distance, capacity);
      piece = Math.min(left, capacity - source, capacity - target);
      storage.copy(buffer, source, source + piece, buffer, target);
    }
    left -= piece;
  }
  const vacated = Math.min(count, Math.abs(distance));
  const firstVacated = distance > 0 ? from : wrap(from + count - vacated, capacity);
  releaseSlots(storage, buffer, capacity, firstVacated, vacated);
}

/** Releases `count` slots, from slot `from` on around the ring. */
export function releaseSlots<T>(
  storage: Storage<T>,
  buffer: Slots<T>,
  capacity: number,
  from: number,
  count: number,
): void {
  storage.release(buffer, from, Math.min(from + count, capacity));
  if (from + count > capacity) storage.release(buffer, 0, from + count - capacity);
}
