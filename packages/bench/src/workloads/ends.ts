import { filled, QUEUES, type Queue, type QueueFactory } from './contestants.js';
import { forEachOf, makeItems, mix, type Item, type Trial, type Workload } from './workload.js';

export const steadyQueue: Workload = {
  name: 'queue',
  title: 'Steady push + shift, 1,000 objects held',
  operation: 'push + shift',
  contestants: forEachOf(QUEUES, (create: QueueFactory): Trial => {
    const items = makeItems(1000);
    const queue = filled(create<Item>(), items);
    return {
      operations: items.length,
      run(): number {
        let checksum = 0;
        for (let step = 0; step < items.length; step++) {
          queue.push(items[step]);
          checksum = mix(checksum, (queue.shift() as Item).id, step);
        }
        return checksum;
      },
    };
  }),
};

export const fillAndDrain: Workload = {
  name: 'fill-drain',
  title: 'Fill with 1M objects, then drain from the front',
  operation: 'item',
  contestants: forEachOf(QUEUES, (create: QueueFactory): Trial => {
    const items = makeItems(1_000_000);
    return {
      operations: items.length,
      // Array is cut off here, so the order is checked against the array of items.
      expected: items.reduce(
        (sum: number, { id }: Item, step: number): number => mix(sum, id, step),
        0,
      ),
      run(): number {
        const queue = create<Item>();
        for (let step = 0; step < items.length; step++) queue.push(items[step]);
        let checksum = 0;
        for (let step = 0; step < items.length; step++) {
          checksum = mix(checksum, (queue.shift() as Item).id, step);
        }
        return checksum;
      },
    };
  }),
};

export const unshifts: Workload = {
  name: 'unshift',
  title: '100,000 unshifts',
  operation: 'unshift',
  contestants: forEachOf(QUEUES, (create: QueueFactory): Trial => {
    const items = makeItems(100_000);
    return {
      operations: items.length,
      run(): unknown {
        const queue = create<Item>();
        for (let step = 0; step < items.length; step++) queue.unshift(items[step]);
        return queue;
      },
      read: (queue: Queue<Item>): unknown => items.map((): unknown => queue.shift()?.id),
    };
  }),
};
