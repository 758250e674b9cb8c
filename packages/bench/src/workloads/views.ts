import { segment } from '@growable/views';
import { rehearse, repeating, type Trial, type Workload } from './workload.js';

/** What a slice and a segment have in common. */
interface Numbers {
  readonly length: number;
  at(index: number): number | undefined;
  reduce(add: (sum: number, item: number) => number, initial: number): number;
}

function makeNumbers(count: number): number[] {
  return Array.from({ length: count }, (_: unknown, index: number): number => index % 1000);
}

function taking(
  take: (numbers: number[], start: number, end: number) => Numbers,
  size: number,
): Trial {
  const numbers = makeNumbers(size + 2);
  return {
    ...repeating((): Numbers => take(numbers, 1, size + 1)),
    read: (part: Numbers): unknown => [part.length, part.at(0), part.at(-1)],
  };
}

export const makingSegments: Workload = {
  name: 'segment',
  title: (size: string): string => `Taking ${size} items of an Array`,
  operation: 'call',
  sizes: [10, 1_000_000],
  contestants: {
    slice: (size: number): Trial =>
      taking(
        (numbers: number[], start: number, end: number): Numbers => numbers.slice(start, end),
        size,
      ),
    segment: (size: number): Trial => taking(segment, size),
  },
};

function sum(numbers: Numbers): number {
  return numbers.reduce((total: number, item: number): number => (total + item) | 0, 0);
}

function summing(hold: (numbers: number[]) => Numbers, size: number): Trial {
  rehearse((count: number): (() => unknown) => sum.bind(undefined, hold(makeNumbers(count))));
  const numbers = hold(makeNumbers(size));
  return { operations: size, run: (): number => sum(numbers) };
}

export const summingSegments: Workload = {
  name: 'segment-sum',
  title: (size: string): string => `Summing ${size} numbers with reduce`,
  operation: 'item',
  sizes: [100_000],
  contestants: {
    Array: (size: number): Trial => summing((numbers: number[]): Numbers => numbers, size),
    segment: (size: number): Trial =>
      summing((numbers: number[]): Numbers => segment([0].concat(numbers), 1), size),
  },
};
