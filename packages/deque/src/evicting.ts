// Adding to a window. `onEvict` is user code, so it runs last, once the deque is whole again.

import {
  addOrRefuse,
  outOfLine,
  type LayoutList,
  type End,
  type Slots,
} from '@growable/list/internal';
import type { Ring } from './ring.js';

/** Adds to a deque that has no free slot, by growing it or by evicting. Returns the new length. */
export const addWhenFull = /* @__PURE__ */ outOfLine(
  <T>(deque: LayoutList<T>, ring: Ring<T>, end: End, item: T): number => {
    if (!ring.isFullWindow()) return addOrRefuse(deque, ring, end, item);
    const { buffer } = ring;
    const { onEvict } = ring.window;
    const slot = ring.cycle(end);
    const evicted = buffer[slot];
    buffer[slot] = item;
    onEvict?.(evicted);
    return ring.length;
  },
);

/** Old items make way first. If the new ones alone overflow, those added first go too. */
export function addAllEvicting<T>(
  deque: LayoutList<T>,
  ring: Ring<T>,
  end: End,
  staged: Slots<T>,
): void {
  const { storage, length } = ring;
  const { maxLength, onEvict } = ring.window;
  const added = Math.min(staged.length, maxLength);
  const skipped = staged.length - added;
  const dropped = Math.max(length + added - maxLength, 0);
  const evicted =
    onEvict &&
    (end === 'back'
      ? [deque.$snapshot('push', 0, dropped), storage.slice(staged, 0, skipped)]
      : [
          deque.$snapshot('push', length - dropped, length).reverse(),
          storage.slice(staged, added, staged.length).reverse(),
        ]);

  ring.advance(end, dropped, added);
  if (end === 'back') ring.write(length - dropped, staged, skipped, added);
  else ring.write(0, staged, 0, added);
  if (evicted) reportEvicted(onEvict, evicted);
}

/** Reports every item even if `onEvict` throws, so that none goes unseen. Then it rethrows. */
function reportEvicted<T>(onEvict: (item: T) => void, batches: ArrayLike<T>[]): void {
  let failure: { error: unknown } | undefined;
  for (const batch of batches) {
    for (let index = 0; index < batch.length; index++) {
      try {
        onEvict(batch[index]);
      } catch (error: unknown) {
        failure ??= { error };
      }
    }
  }
  if (failure !== undefined) throw failure.error;
}
