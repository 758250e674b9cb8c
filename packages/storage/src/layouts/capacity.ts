// When a buffer is replaced, and by what size. A new buffer is half full and is kept until it is
// an eighth full, so no pattern of edits can make a list grow and shrink on every step.

/** The least that a list grows to. It skips the steps that cost more than they save. */
const SMALLEST_STEP = 16;

const GROWTH_FACTOR = 2;

// A buffer is kept while `capacity <= SPARSEST * length + IDLE_SLOTS`, as the docs promise.
const SPARSEST = 8;
const IDLE_SLOTS = 4096;

/** The capacity for a list that is going from `count` items to `length`. */
export function capacityFor(count: number, length: number): number {
  if (length < count) return Math.max(GROWTH_FACTOR * length, IDLE_SLOTS);
  return Math.max(GROWTH_FACTOR * count, length, SMALLEST_STEP);
}

/** The fewest items that justify a buffer of `capacity`. */
export function fewestItemsFor(capacity: number): number {
  return capacity <= IDLE_SLOTS ? 0 : Math.ceil((capacity - IDLE_SLOTS) / SPARSEST);
}

/**
 * The capacity to set aside when `reserve(wanted)` needs a new buffer. The first reservation is exact.
 * A later one adds room for the `count` items again, so reserving before each batch is amortised.
 */
export function reservationFor(wanted: number, count: number, reserved: number): number {
  return reserved === 0 ? wanted : wanted + count;
}
