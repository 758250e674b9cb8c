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

/** The same thing made for each of our lists. */
export function forEachList<Made>(make: (List: ListClass) => Made): Record<string, Made> {
  return Object.fromEntries(
    Object.entries(LISTS).map(([name, List]): [string, Made] => [name, make(List)]),
  );
}

const OTHERS_OF_OURS = [
  'MiniDeque',
  'asArray',
  'denque-compat',
  'SortedList',
  'TextBuffer',
  'ByteBuffer',
  'segment',
];

/** Whether a contestant is one of ours, and not a peer. */
export function isOurs(name: string): boolean {
  return [...Object.keys(LISTS), ...OTHERS_OF_OURS].includes(name.split('.')[0]);
}
