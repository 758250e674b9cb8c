import { segment } from '@growable/views';
import { rehearse, type Trial, type Workload } from './workload.js';

/** What an array and a segment have in common. */
interface Numbers {
  reduce(add: (sum: number, item: number) => number, initial: number): number;
}

function makeNumbers(count: number): number[] {
  return Array.from({ length: count }, (_: unknown, index: number): number => index % 1000);
}

function sum(numbers: Numbers): number {
  return numbers.reduce((total: number, item: number): number => (total + item) | 0, 0);
}

function summing(hold: (numbers: number[]) => Numbers, size: number): Trial {
  rehearse((count: number): (() => unknown) => sum.bind(undefined, hold(makeNumbers(count))));
  const numbers = hold(makeNumbers(size));
  return { operations: size, run: (): number => sum(numbers) };
}

export const summingSegments: Workload = {
  name: 'segment',
  title: (size: string): string => `Summing ${size} numbers with reduce`,
  operation: 'item',
  sizes: [100_000],
  contestants: {
    Array: (size: number): Trial => summing((numbers: number[]): Numbers => numbers, size),
    segment: (size: number): Trial =>
      summing((numbers: number[]): Numbers => segment([0].concat(numbers), 1), size),
  },
};
