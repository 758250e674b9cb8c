import { DEQUES, filled, QUEUES, WINDOWS } from './contestants.js';
import type { DoubleEnded, DoubleEndedFactory, QueueFactory } from './contestants.js';
import { LISTS } from './ours.js';
import { forEachOf, makeItems, mix, stepping } from './workload.js';
import type { Item, Prepare, Trial, Workload } from './workload.js';

export const emptyQueue: Workload = {
  name: 'empty-queue',
  title: (): string => 'Steady push + shift, with nothing held in between',
  operation: 'push + shift',
  sizes: [],
  contestants: forEachOf(QUEUES, (create: QueueFactory): Trial => {
    const items = makeItems(1024);
    const queue = create<Item>();
    return stepping((turn: number): number => {
      queue.push(items[turn & 1023]);
      return (queue.shift() as Item).id;
    }, 1000);
  }),
};

/** A queue with no window of its own gets a `shift` for each `push`, as its users would write. */
function sliding(name: string, size: number): Trial {
  const items = makeItems(size);
  const evicts = name in WINDOWS;
  const queue = filled(evicts ? WINDOWS[name]<Item>(size) : QUEUES[name]<Item>(), items);
  return {
    operations: size,
    run(): void {
      for (let step = 0; step < size; step++) {
        queue.push(items[step]);
        if (!evicts) queue.shift();
      }
    },
    read(): unknown {
      const held = items.map((): Item => queue.shift() as Item);
      const extra = queue.shift();
      filled(queue, held);
      return [held, extra];
    },
  };
}

export const slidingWindow: Workload = {
  name: 'window',
  title: (size: string): string => `Pushing onto a full window of ${size} objects`,
  operation: 'push',
  sizes: [1000],
  contestants: Object.fromEntries(
    ['Array', 'denque', 'mnemonist', ...Object.keys(LISTS)].map(
      (name: string): [string, Prepare] => [name, (size: number): Trial => sliding(name, size)],
    ),
  ),
};

export const fillAndDrain: Workload = {
  name: 'fill-drain',
  title: (size: string): string => `Fill with ${size} objects, then drain from the front`,
  operation: 'item',
  sizes: [1_000_000],
  contestants: forEachOf(QUEUES, (create: QueueFactory, size: number): Trial => {
    const items = makeItems(size);
    return {
      operations: size,
      // Array may be cut off here, so the order is checked against the array of items.
      expected: items.reduce(
        (sum: number, { id }: Item, step: number): number => mix(sum, id, step),
        0,
      ),
      run(): number {
        const queue = create<Item>();
        for (let step = 0; step < size; step++) queue.push(items[step]);
        let checksum = 0;
        for (let step = 0; step < size; step++) {
          checksum = mix(checksum, (queue.shift() as Item).id, step);
        }
        return checksum;
      },
      build: (): unknown => filled(create<Item>(), items),
    };
  }),
};

export const unshifts: Workload = {
  name: 'unshift',
  title: (size: string): string => `${size} unshifts`,
  operation: 'unshift',
  sizes: [100_000],
  contestants: forEachOf(DEQUES, (create: DoubleEndedFactory, size: number): Trial => {
    const items = makeItems(size);
    const run = (): DoubleEnded<Item> => {
      const queue = create<Item>();
      for (let step = 0; step < size; step++) queue.unshift(items[step]);
      return queue;
    };
    return {
      operations: size,
      run,
      read: (queue: DoubleEnded<Item>): unknown => items.map((): unknown => queue.pop()?.id),
      build: run,
    };
  }),
};
