import { Deque } from '@growable/deque';
import { GapBuffer } from '@growable/gap-buffer';
import { PaddedArray } from '@growable/padded-array';
import { QUEUES, type Queue } from './contestants.js';
import { forEachOf, stepping, type Trial, type Workload } from './workload.js';

type Create = () => Queue<number>;

const OF_DOUBLES: Readonly<Record<string, Create>> = {
  ...QUEUES,
  'Deque.typed': (): Queue<number> => Deque.typed(Float64Array),
  'PaddedArray.typed': (): Queue<number> => PaddedArray.typed(Float64Array),
  'GapBuffer.typed': (): Queue<number> => GapBuffer.typed(Float64Array),
};

function pushDoubles(create: Create, size: number): Queue<number> {
  const queue = create();
  for (let step = 0; step < size; step++) queue.push(step + 0.5);
  return queue;
}

export const typedQueue: Workload = {
  name: 'typed-queue',
  title: (size: string): string => `Steady push + shift, ${size} doubles held`,
  operation: 'push + shift',
  sizes: [1000],
  contestants: forEachOf(OF_DOUBLES, (create: Create, size: number): Trial => {
    const queue = pushDoubles(create, size);
    return stepping((turn: number): number => {
      queue.push(turn + 0.5);
      return queue.shift() as number;
    });
  }),
};

export const doublesMemory: Workload = {
  name: 'memory',
  title: (size: string): string => `Pushing ${size} doubles, and the memory that they take`,
  operation: 'push',
  sizes: [1_000_000],
  contestants: forEachOf(OF_DOUBLES, (create: Create, size: number): Trial => {
    const run = (): Queue<number> => pushDoubles(create, size);
    return {
      operations: size,
      run,
      build: run,
      read: (queue: Queue<number>): unknown => [queue.shift(), queue.shift()],
    };
  }),
};
