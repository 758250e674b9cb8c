import { Deque } from '@growable/deque';
import { GapBuffer } from '@growable/gap-buffer';
import { PaddedArray } from '@growable/padded-array';
import { QUEUES, type Queue } from './contestants.js';
import { forEachOf, type Trial, type Workload } from './workload.js';

type Create = () => Queue<number>;

const OF_DOUBLES: Readonly<Record<string, Create>> = {
  ...QUEUES,
  'Deque.typed': (): Queue<number> => Deque.typed(Float64Array),
  'PaddedArray.typed': (): Queue<number> => PaddedArray.typed(Float64Array),
  'GapBuffer.typed': (): Queue<number> => GapBuffer.typed(Float64Array),
};

function cycle(queue: Queue<number>, size: number): number {
  let checksum = 0;
  for (let step = 0; step < size; step++) {
    queue.push(step + 0.5);
    checksum += (queue.shift() as number) * step;
  }
  return checksum;
}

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
    return {
      operations: size,
      run: (): number => cycle(queue, size),
      build: (): unknown => pushDoubles(create, size),
    };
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

type Block = ReturnType<typeof Deque.typed<Float64Array>>;
type Copier = (list: Block, target: Float64Array) => void;

const COPIES_PER_RUN = 100;

const COPIERS: Readonly<Record<string, Copier>> = {
  'a loop over segments'(list: Block, target: Float64Array): void {
    let at = 0;
    for (const segment of list.segments(0, target.length)) {
      target.set(segment, at);
      at += segment.length;
    }
  },
  'Deque.typed'(list: Block, target: Float64Array): void {
    list.copyTo(target, 0, 0, target.length);
  },
};

export const copyingOut: Workload = {
  name: 'copy-to',
  title: (size: string): string => `Copying ${size} doubles out of a typed queue, with copyTo`,
  operation: 'copy',
  sizes: [128, 4096],
  contestants: forEachOf(COPIERS, (copy: Copier, size: number): Trial => {
    const list = Deque.typed(Float64Array, [], { capacity: 2 * size });
    // The block lies across the end of the ring.
    for (let step = 0; step < 2 * size; step++) list[2 * step < size ? 'unshift' : 'push'](step);
    const target = new Float64Array(size);
    return {
      operations: COPIES_PER_RUN,
      run(): Float64Array {
        for (let done = 0; done < COPIES_PER_RUN; done++) copy(list, target);
        return target;
      },
      read: (copied: Float64Array): number[] => Array.from(copied),
    };
  }),
};
