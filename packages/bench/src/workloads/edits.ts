// Short edits as a program makes them once one constructor has changed: through `splice`.

import { randomIndexes } from '../random.js';
import { filled } from './contestants.js';
import { LISTS } from './ours.js';
import {
  checksumOf,
  forEachOf,
  makeItems,
  type Item,
  type Trial,
  type Workload,
} from './workload.js';

/** Each leaves the length as it was. `from` and `to` are random, and at least three from the back. */
type Edit = (list: Item[], from: number, to: number) => void;

const EDITS: Readonly<Record<string, Edit>> = {
  'one item out and in, at random': (list: Item[], from: number, to: number): void => {
    list.splice(to, 0, list.splice(from, 1)[0]);
  },
  'three items out and in, at random': (list: Item[], from: number, to: number): void => {
    const removed = list.splice(from, 3);
    list.splice(to, 0, removed[0], removed[1], removed[2]);
  },
  'eight from the front, pushed back': (list: Item[]): void => {
    list.push(...list.splice(0, 8));
  },
  'unshift with pop': (list: Item[]): void => {
    list.unshift(list.pop() as Item);
  },
};

/** Too many for the processor to learn which way each edit goes. */
const PLACES = 2 ** 16;

/** A run passes over about this many items, so that a short list's run dwarfs the timer's cost. */
const ITEMS_PER_RUN = 100_000;

/** The shortest list that every edit fits in. */
const SHORTEST = 8;

/** Contestants make different numbers of runs, so they are compared on the list after the first. */
function editing(Class: unknown, size: number, name: string = ''): Trial {
  const length = Math.max(size, SHORTEST);
  const list = filled(new (Class as ArrayConstructor)<Item>(), makeItems(length));
  const places = randomIndexes(PLACES, length - 2, 1);
  const edit = EDITS[name];
  const operations = Math.ceil(ITEMS_PER_RUN / length);
  let next = 0;
  const run = (): void => {
    for (let done = 0; done < operations; done++, next = (next + 2) % PLACES) {
      edit(list, places[next], places[next + 1]);
    }
  };
  run();
  const afterFirstRun = checksumOf(list);
  return { operations, run, read: (): number => afterFirstRun };
}

export const shortEdits: Workload = {
  name: 'edits',
  title: (size: string): string => `Four short edits of ${size} objects`,
  operation: 'pair of calls',
  sizes: [100, 1000, 5000, 50_000],
  calls: Object.keys(EDITS),
  contestants: forEachOf<unknown>({ Array, ...LISTS }, editing),
};
