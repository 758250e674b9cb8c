import { indexOfSequence, repeatEach } from '@growable/algorithms';
import { seededRandom } from '../random.js';
import { forEachOf, makeItems, type Item, type Trial, type Workload } from './workload.js';

type Double = (items: Item[]) => Item[];

const DOUBLERS: Readonly<Record<string, Double>> = {
  'repeated splice'(items: Item[]): Item[] {
    const array = items.slice();
    for (let index = 0; index < array.length; index += 2) array.splice(index, 0, array[index]);
    return array;
  },
  flatMap: (items: Item[]): Item[] => items.flatMap((item: Item): Item[] => [item, item]),
  repeatEach(items: Item[]): Item[] {
    const array = items.slice();
    repeatEach(array, 2);
    return array;
  },
};

export const doubling: Workload = {
  name: 'repeat-each',
  title: (size: string): string =>
    `Doubling every item of ${size}; the two that work in place copy the input first`,
  operation: 'item',
  sizes: [160_000],
  contestants: forEachOf(DOUBLERS, (double: Double, size: number): Trial => {
    const items = makeItems(size);
    return {
      operations: size,
      run: (): Item[] => double(items),
      read: (array: Item[]): number[] => array.map(({ id }: Item): number => id),
    };
  }),
};

type Search = (bytes: Buffer, pattern: Buffer) => number;

const SEARCHES: Readonly<Record<string, Search>> = {
  'Buffer.indexOf': (bytes: Buffer, pattern: Buffer): number => bytes.indexOf(pattern),
  indexOfSequence: (bytes: Buffer, pattern: Buffer): number => indexOfSequence(bytes, pattern),
};

/** A search for a pattern that is planted at the very end. */
function searching(
  name: string,
  data: string,
  makeBytes: (size: number) => Buffer,
  makePattern: () => Buffer,
): Workload {
  return {
    name,
    title: (size: string): string => `Searching ${size} ${data}`,
    operation: 'byte',
    sizes: [2 ** 24],
    contestants: forEachOf(SEARCHES, (search: Search, size: number): Trial => {
      const pattern = makePattern().subarray(-size);
      const bytes = makeBytes(size);
      bytes.set(pattern, size - pattern.length);
      return {
        operations: size,
        run: (): number => search(bytes, pattern),
        expected: size - pattern.length,
      };
    }),
  };
}

function randomBytes(size: number, seed: number): Buffer {
  const random = seededRandom(seed);
  const bytes = Buffer.alloc(size);
  for (let at = 0; at < size; at++) bytes[at] = 256 * random();
  return bytes;
}

export const ordinarySearch = searching(
  'search',
  'random bytes for 16 of them',
  (size: number): Buffer => randomBytes(size, 1),
  (): Buffer => randomBytes(16, 2),
);

export const hostileSearch = searching(
  'search-hostile',
  'zeros for 50,000 zeros and a one',
  (size: number): Buffer => Buffer.alloc(size),
  (): Buffer => Buffer.alloc(50_001).fill(1, 50_000),
);
