// The engine searches the text, a window at a time. The windows double, so a near match is found
// early, and overlap by the length of what is sought, so no match falls between two.

import type { ChunkRow } from './chunk-row.js';

const FIRST_WINDOW = 64;
const LARGEST_WINDOW = 65_536;

function nextWindow(window: number, sought: string): number {
  return Math.max(Math.min(2 * window, LARGEST_WINDOW), FIRST_WINDOW, sought.length);
}

/** The first index of `sought` at or after `from`, or -1. */
export function searchForward(row: ChunkRow, sought: string, from: number): number {
  if (sought.length === 1) return row.indexOf(sought.charCodeAt(0), from);
  for (let window = 0; from + sought.length <= row.length; from += window) {
    window = nextWindow(window, sought);
    const found = row
      .read(from, Math.min(from + window + sought.length, row.length))
      .indexOf(sought);
    if (found !== -1) return from + found;
  }
  return -1;
}

/** The last index of `sought` at or before `from`, or -1. */
export function searchBackward(row: ChunkRow, sought: string, from: number): number {
  from = Math.min(from, row.length - sought.length);
  for (let window = 0; from >= 0; from -= window + 1) {
    window = nextWindow(window, sought);
    const start = Math.max(from - window, 0);
    const found = row.read(start, from + sought.length).lastIndexOf(sought);
    if (found !== -1) return start + found;
  }
  return -1;
}
