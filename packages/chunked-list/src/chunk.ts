// A chunk is a plain array, made by the same storage as every other list's buffer.

import { plainStorage } from '@growable/list/internal';

export function newChunk<T>(length: number): T[] {
  return plainStorage<T>().allocate(length) as T[];
}

/** The items in one or more chunks of equal length, as near to `size` as they can be. */
export function cutEvenly<T>(items: T[], size: number): T[][] {
  const count = Math.max(Math.round(items.length / size), 1);
  const boundary = (piece: number): number => Math.floor((piece * items.length) / count);
  return Array.from({ length: count }, (_: unknown, piece: number): T[] =>
    items.slice(boundary(piece), boundary(piece + 1)),
  );
}
