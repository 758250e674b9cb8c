// A chunk is a plain array, made by the same storage as every other list's buffer.

import { plainStorage } from '@growable/storage';

export function newChunk<T>(length: number): T[] {
  return plainStorage<T>().allocate(length) as T[];
}

/** With no spread, Bun takes less than half the time. */
export function spliceChunk<T>(chunk: T[], slot: number, removed: number, items: T[]): void {
  if (items.length === 0) chunk.splice(slot, removed);
  else if (items.length === 1) chunk.splice(slot, removed, items[0]);
  else chunk.splice(slot, removed, ...items);
}

/** The items in one or more chunks of equal length, as near to `size` as they can be. */
export function cutEvenly<T>(items: T[], size: number): T[][] {
  const count = Math.max(Math.round(items.length / size), 1);
  const pieces: T[][] = [];
  for (let start = 0, piece = 1; piece <= count; piece++) {
    const end = Math.floor((piece * items.length) / count);
    pieces.push(items.slice(start, end));
    start = end;
  }
  return pieces;
}

/** The first slot in `[from, to)` whose item `isBefore` rejects, or `to`. */
export function bisect<T>(
  chunk: T[],
  from: number,
  to: number,
  isBefore: (item: T) => boolean,
): number {
  while (from < to) {
    const middle = (from + to) >> 1;
    if (isBefore(chunk[middle])) from = middle + 1;
    else to = middle;
  }
  return from;
}
