// A chunk is a plain array, made by the same storage as every other list's buffer.

import { cutEvenly } from '@growable/core';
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
export function cutIntoChunks<T>(items: T[], size: number): T[][] {
  // Rounds the number of chunks to the nearest, where `cutEvenly` alone would round it up.
  const most = Math.ceil(items.length / Math.max(Math.round(items.length / size), 1)) || 1;
  return cutEvenly(items.length, most, (start: number, end: number): T[] =>
    items.slice(start, end),
  );
}
