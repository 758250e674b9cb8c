// Each contestant has a process to itself, so the engine inlines these adapters away.

import { ChunkedList } from '@growable/chunked-list';
import { Deque } from '@growable/deque';
import StandIn from '@growable/denque-compat';
import { GapBuffer } from '@growable/gap-buffer';
import type { IList } from '@growable/list';
import { PaddedArray } from '@growable/padded-array';
import Denque from 'denque';
import DoubleEndedQueue from 'double-ended-queue';
import { Deque as SdslDeque } from 'js-sdsl';

export type ListClass = new <T>(items?: Iterable<T>) => IList<T>;

export const LISTS: Readonly<Record<string, ListClass>> = {
  Deque,
  PaddedArray,
  GapBuffer,
  ChunkedList,
};

/** Whether a contestant is one of ours. */
export function isOurs(name: string): boolean {
  return [
    ...Object.keys(LISTS),
    'denque-compat',
    'TextBuffer',
    'segment',
    'repeatEach',
    'indexOfSequence',
  ].includes(name.split('.')[0]);
}

export interface Queue<T> {
  push(item: T): unknown;
  unshift(item: T): unknown;
  shift(): T | undefined;
  pop(): T | undefined;
}

/** js-sdsl's deque under Array's names. These are its own methods, not wrappers around them. */
class SdslQueue<T> extends SdslDeque<T> {}
/* eslint-disable @typescript-eslint/unbound-method -- they stay methods of the same object */
const { pushBack, pushFront, popFront, popBack } = SdslDeque.prototype;
/* eslint-enable @typescript-eslint/unbound-method */
Object.assign(SdslQueue.prototype, {
  push: pushBack,
  unshift: pushFront,
  shift: popFront,
  pop: popBack,
});

export type QueueFactory = <T>() => Queue<T>;

export const PEER_QUEUES: Readonly<Record<string, QueueFactory>> = {
  Array: <T>(): T[] => [],
  denque: <T>(): Queue<T> => new Denque<T>(),
  'double-ended-queue': <T>(): Queue<T> => new DoubleEndedQueue<T>(),
  'js-sdsl': <T>(): Queue<T> => new SdslQueue<T>() as unknown as Queue<T>,
};

export const QUEUES: Readonly<Record<string, QueueFactory>> = {
  ...PEER_QUEUES,
  ...Object.fromEntries(
    Object.entries(LISTS).map(([name, List]): [string, QueueFactory] => [
      name,
      <T>(): Queue<T> => new List<T>(),
    ]),
  ),
};

export const STAND_IN: QueueFactory = <T>(): Queue<T> => new StandIn<T>();

/** A new queue with `items` pushed one by one, which is how most lists come to be. */
export function filled<T, Q extends Pick<Queue<T>, 'push'>>(queue: Q, items: readonly T[]): Q {
  for (const item of items) queue.push(item);
  return queue;
}
