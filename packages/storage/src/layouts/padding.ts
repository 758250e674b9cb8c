// How the free slots are shared out once one side of a contiguous run has no more.

/**
 * Recentring needs one free slot for this many items. Half of them go to the side that ran out,
 * so it costs at most 8 moves an insert. With less free, growing is cheaper, and doubling then
 * still leaves the capacity under 2.5 times the length.
 */
const ITEMS_PER_FREE_SLOT = 4;

const DRIFT = { perItem: 5, most: 48 };

/** Whether moving `count` items within their buffer wins enough, with `free` slots to share out. */
export function isWorthRecentring(count: number, free: number): boolean {
  return free * ITEMS_PER_FREE_SLOT >= count;
}

/**
 * How much of its `slack` the other side keeps: what it was promised, and up to half of the `free`
 * slots. It gains none, so a list that only grows one way wastes none. An empty list has shown no
 * need of any.
 */
export function slackToKeep(slack: number, promised: number, count: number, free: number): number {
  return Math.min(slack, promised + (count === 0 ? 0 : free >> 1));
}

/**
 * Extra room for a list that drifts. Without it, a queue of ten recentres every few steps. A queue of
 * one or two items gets none, so that it stays in its first buffer.
 */
export function driftRoomFor(count: number): number {
  return count <= 2 ? 0 : Math.min(DRIFT.perItem * count, DRIFT.most);
}
