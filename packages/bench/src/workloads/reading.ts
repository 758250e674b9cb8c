import { asArray, segment } from '@growable/views';
import type { IList } from '@growable/list';
import Denque from 'denque';
import DoubleEndedQueue from 'double-ended-queue';
import { Deque as SdslDeque } from 'js-sdsl';
import { filled } from './contestants.js';
import { LISTS, type ListClass } from './ours.js';
import { forEachOf, makeItems, mix } from './workload.js';
import type { Item, Prepare, Trial, Workload } from './workload.js';

const REHEARSALS = 20_000;
const REHEARSAL_SIZE = 20;

/** A trial that builds a container from the items, and times `read` on it. */
function reading<Container>(
  build: (items: Item[]) => Container,
  read: (container: Container, items: Item[]) => unknown,
): Prepare {
  return (size: number): Trial => {
    // Array's `reduce` is several times faster once its caller is optimised, which takes many calls.
    const [few, items] = [makeItems(REHEARSAL_SIZE), makeItems(size)];
    const [short, container] = [build(few), build(items)];
    for (let call = 0; call < REHEARSALS; call++) read(short, few);
    return { operations: size, run: (): unknown => read(container, items) };
  };
}

const array = (items: Item[]): Item[] => filled<Item, Item[]>([], items);
const denque = (items: Item[]): Denque<Item> => filled(new Denque<Item>(), items);
const doubleEnded = (items: Item[]): DoubleEndedQueue<Item> =>
  filled(new DoubleEndedQueue<Item>(), items);
const sdsl = (items: Item[]): SdslDeque<Item> => new SdslDeque(items);

function ourLists(read: (list: IList<Item>, items: Item[]) => unknown): Record<string, Prepare> {
  return forEachOf(LISTS, (List: ListClass, size: number): Trial =>
    reading((items: Item[]): IList<Item> => filled(new List<Item>(), items), read)(size),
  );
}

function sumByIndex<Container>(
  get: (container: Container, index: number) => Item | undefined,
): (container: Container, items: Item[]) => number {
  return (container: Container, { length }: Item[]): number => {
    let checksum = 0;
    for (let index = 0; index < length; index++) {
      checksum = mix(checksum, (get(container, index) as Item).id, index);
    }
    return checksum;
  };
}

function sumByForOf(list: Iterable<Item>): number {
  let checksum = 0;
  let index = 0;
  for (const item of list) checksum = mix(checksum, item.id, index++);
  return checksum;
}

const getByIndex = sumByIndex(
  (list: { get(index: number): Item | undefined }, index: number): Item | undefined =>
    list.get(index),
);
const getByItem = sumByIndex((list: unknown, index: number): Item | undefined =>
  (list as IList<Item>).item(index),
);
const getByBrackets = sumByIndex((list: unknown, index: number): Item => (list as Item[])[index]);

export const READING_WORKLOADS: readonly Workload[] = [
  {
    name: 'get',
    title: (size: string): string => `get(i) over ${size} objects`,
    sizes: [100_000],
    operation: 'item',
    contestants: {
      Array: reading(
        array,
        sumByIndex((items: Item[], index: number): Item => items[index]),
      ),
      denque: reading(denque, getByIndex),
      'double-ended-queue': reading(doubleEnded, getByIndex),
      'js-sdsl': reading(
        sdsl,
        sumByIndex((deque: SdslDeque<Item>, index: number): Item => deque.getElementByPos(index)),
      ),
      ...ourLists(getByIndex),
    },
  },
  {
    name: 'item',
    title: (size: string): string => `item(i) over ${size} objects`,
    sizes: [100_000],
    operation: 'item',
    contestants: { Array: reading(array, getByBrackets), ...ourLists(getByItem) },
  },
  {
    name: 'brackets',
    title: (size: string): string => `list[i] over ${size} objects`,
    sizes: [1000],
    operation: 'item',
    contestants: {
      Array: reading(array, getByBrackets),
      ...ourLists(getByBrackets),
      asArray: reading((items: Item[]): Item[] => asArray(new LISTS.Deque(items)), getByBrackets),
    },
  },
  {
    name: 'for-of',
    title: (size: string): string => `for-of over ${size} objects`,
    sizes: [100_000],
    operation: 'item',
    contestants: {
      Array: reading(array, sumByForOf),
      'js-sdsl': reading(sdsl, sumByForOf),
      ...ourLists(sumByForOf),
    },
  },
];

const numbersOf = (items: Item[]): number[] => items.map(({ id }: Item): number => id % 1000);

type Summable = { reduce(add: (sum: number, item: number) => number, initial: number): number };

const sum = (numbers: Summable): number =>
  numbers.reduce((total: number, item: number): number => (total + item) | 0, 0);

export const summingSegments: Workload = {
  name: 'segment',
  title: (size: string): string => `Summing ${size} numbers with reduce`,
  operation: 'item',
  sizes: [100_000],
  contestants: {
    Array: reading(numbersOf, sum),
    segment: reading((items: Item[]): Summable => segment([0].concat(numbersOf(items)), 1), sum),
  },
};
