import { ChunkedList } from '@growable/chunked-list';
import { Deque } from '@growable/deque';
import { GapBuffer } from '@growable/gap-buffer';
import type { IList } from '@growable/list';
import { PaddedArray } from '@growable/padded-array';

export type ListClass = new <T>(items?: Iterable<T>) => IList<T>;

export const LISTS: Readonly<Record<string, ListClass>> = {
  Deque,
  PaddedArray,
  GapBuffer,
  ChunkedList,
};

const OTHERS = /^(MiniDeque|asArray|denque-compat|SortedList|TextBuffer|ByteBuffer|segment)$/;

export const isList = (name: string): boolean => Object.hasOwn(LISTS, name);

/** Whether a contestant is one of ours, and not a peer. */
export function isOurs(name: string): boolean {
  return isList(name.split('.')[0]) || OTHERS.test(name);
}
