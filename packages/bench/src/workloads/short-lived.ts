// A list that is made, used once and dropped, as most lists in a program are.

import { QUEUES, type Queue, type QueueFactory } from './contestants.js';
import { LISTS } from './ours.js';
import { forEachOf, makeItems, mix, stepping } from './workload.js';
import type { Item, Trial, Workload } from './workload.js';

/** Puts the items in an empty list, and gives a checksum of what it then reads or takes. */
type Use = (list: Item[], items: readonly Item[]) => number;

const USES: Readonly<Record<string, Use>> = {
  'insert in the middle, and read': (list: Item[], items: readonly Item[]): number => {
    for (const item of items) list.splice(list.length >> 1, 0, item);
    let checksum = 0;
    for (const { id } of list) checksum = mix(checksum, id, checksum & 7);
    return checksum;
  },
  'unshift, and pop': (list: Item[], items: readonly Item[]): number => {
    for (const item of items) list.unshift(item);
    let checksum = 0;
    while (list.length > 0) checksum = mix(checksum, (list.pop() as Item).id, list.length);
    return checksum;
  },
  'push, and shift': (list: Item[], items: readonly Item[]): number => {
    for (const item of items) list.push(item);
    let checksum = 0;
    while (list.length > 0) checksum = mix(checksum, (list.shift() as Item).id, list.length);
    return checksum;
  },
};

/** A run adds about this many items. */
const ITEMS_PER_RUN = 2000;

function using(Class: unknown, size: number, name: string = ''): Trial {
  const [List, items, use] = [Class as ArrayConstructor, makeItems(size), USES[name]];
  // The last list is kept, or the engine could leave the lists out altogether.
  const kept: Item[][] = [];
  const step = (): number => use((kept[0] = List === Array ? [] : new List<Item>()), items);
  return stepping(step, Math.ceil(ITEMS_PER_RUN / size));
}

export const shortLived: Workload = {
  name: 'short-lived',
  title: (size: string): string => `Make a list of ${size} items, and use it once`,
  operation: 'list',
  sizes: [20],
  calls: Object.keys(USES),
  contestants: forEachOf<unknown>({ Array, ...LISTS }, using),
};

const LISTS_PER_RUN = 1000;

export const smallLists: Workload = {
  name: 'small',
  title: (): string => 'Creating a list and pushing two objects',
  operation: 'list',
  sizes: [],
  contestants: forEachOf(QUEUES, (create: QueueFactory): Trial => {
    const [first, second] = makeItems(2);
    // The lists are kept, or the engine could leave them out altogether.
    const lists = Array.from({ length: LISTS_PER_RUN }, (): Queue<Item> => create());
    return {
      operations: LISTS_PER_RUN,
      run(): Queue<Item> {
        for (let index = 0; index < LISTS_PER_RUN; index++) {
          const list = create<Item>();
          list.push(first);
          list.push(second);
          lists[index] = list;
        }
        return lists[0];
      },
      read: (list: Queue<Item>): unknown => [list.shift(), list.shift()],
    };
  }),
};
