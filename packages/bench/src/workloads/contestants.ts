// Each contestant has a process to itself, so the engine inlines these adapters away.

import { Deque } from '@growable/deque';
import { MiniDeque } from '@growable/mini-deque';
import StandIn from '@growable/denque-compat';
import Denque from 'denque';
import DoubleEndedQueue from 'double-ended-queue';
import FastFifo from 'fast-fifo';
import { RingBuffer } from 'fastds';
import { Deque as SdslDeque } from 'js-sdsl';
import YoctoQueue from 'yocto-queue';
import { LISTS } from './ours.js';

export interface Queue<T> {
  push(item: T): unknown;
  shift(): T | undefined;
}

export interface DoubleEnded<T> extends Queue<T> {
  unshift(item: T): unknown;
  pop(): T | undefined;
}

export type QueueFactory = <T>() => Queue<T>;
export type DoubleEndedFactory = <T>() => DoubleEnded<T>;

/** Gives a peer's own methods Array's names too, so that no wrapper stands between. */
function alias(prototype: object, names: Readonly<Record<string, string>>): void {
  for (const [ours, theirs] of Object.entries(names)) {
    Reflect.set(prototype, ours, Reflect.get(prototype, theirs));
  }
}

alias(SdslDeque.prototype, {
  push: 'pushBack',
  unshift: 'pushFront',
  shift: 'popFront',
  pop: 'popBack',
  get: 'getElementByPos',
});
alias(YoctoQueue.prototype, { push: 'enqueue', shift: 'dequeue' });

let mnemonist: typeof import('mnemonist');

/** mnemonist takes longer to load than all the others, so only its own process loads it. */
export async function loadPeer(name: string): Promise<void> {
  if (name !== 'mnemonist') return;
  mnemonist = await import('mnemonist');
  alias(mnemonist.Queue.prototype, { push: 'enqueue', shift: 'dequeue' });
}

/** The queue that maintainers write for themselves: an `Array` that is read from a head index. */
class HeadIndexQueue<T> implements Queue<T> {
  private items: (T | undefined)[] = [];
  private head: number = 0;

  push(item: T): void {
    this.items.push(item);
  }

  shift(): T | undefined {
    if (this.head === this.items.length) return undefined;
    const item = this.items[this.head];
    this.items[this.head++] = undefined;
    if (this.head >= 1024 && 2 * this.head >= this.items.length) {
      this.items.splice(0, this.head);
      this.head = 0;
    }
    return item;
  }
}

export const OURS: Readonly<Record<string, DoubleEndedFactory>> = Object.fromEntries(
  Object.keys(LISTS).map((name: string): [string, DoubleEndedFactory] => {
    const List = LISTS[name];
    return [name, <T>(): DoubleEnded<T> => new List<T>()];
  }),
);

const PEER_DEQUES: Readonly<Record<string, DoubleEndedFactory>> = {
  Array: <T>(): T[] => [],
  denque: <T>(): DoubleEnded<T> => new Denque<T>(),
  'double-ended-queue': <T>(): DoubleEnded<T> => new DoubleEndedQueue<T>(),
  'js-sdsl': <T>(): DoubleEnded<T> => new SdslDeque<T>() as unknown as DoubleEnded<T>,
  fastds: <T>(): DoubleEnded<T> => new RingBuffer<T>(),
};

const OUR_DEQUES: Readonly<Record<string, DoubleEndedFactory>> = {
  ...OURS,
  MiniDeque: <T>(): DoubleEnded<T> => new MiniDeque<T>(),
  'denque-compat': <T>(): DoubleEnded<T> => new StandIn<T>(),
};

export const DEQUES: Readonly<Record<string, DoubleEndedFactory>> = {
  ...PEER_DEQUES,
  ...OUR_DEQUES,
};

export const QUEUES: Readonly<Record<string, QueueFactory>> = {
  ...PEER_DEQUES,
  'head-index': <T>(): Queue<T> => new HeadIndexQueue<T>(),
  'fast-fifo': <T>(): Queue<T> => new FastFifo<T>(),
  'yocto-queue': <T>(): Queue<T> => new YoctoQueue<T>() as unknown as Queue<T>,
  mnemonist: <T>(): Queue<T> => new mnemonist.Queue<T>() as unknown as Queue<T>,
  ...OUR_DEQUES,
};

type WindowFactory = <T>(size: number) => Queue<T>;

/** The queues that evict by themselves once they hold `size` items. */
export const WINDOWS: Readonly<Record<string, WindowFactory>> = {
  denque: <T>(size: number): Queue<T> => new Denque<T>([], { capacity: size }),
  mnemonist: <T>(size: number): Queue<T> => new mnemonist.CircularBuffer<T>(Array, size),
  Deque: <T>(size: number): Queue<T> => new Deque<T>([], { maxLength: size }),
};

/** A new queue with `items` pushed one by one, which is how most lists come to be. */
export function filled<T, Q extends Pick<Queue<T>, 'push'>>(queue: Q, items: readonly T[]): Q {
  for (const item of items) queue.push(item);
  return queue;
}
