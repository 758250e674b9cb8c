// Short edits as a program makes them once one constructor has changed: through `splice`.

import { randomIndexes } from '../random.js';
import { filled } from './contestants.js';
import { LISTS } from './ours.js';
import { checksumOf, forEachOf, makeItems, stepping, TURNS } from './workload.js';
import type { Item, Trial, Workload } from './workload.js';

/** Each leaves the length as it was. `from` and `to` are random, and at least three from the back. */
type Edit = (list: Item[], from: number, to: number) => void;

const EDITS: Readonly<Record<string, Edit>> = {
  'three items out and in, at random': (list: Item[], from: number, to: number): void => {
    const removed = list.splice(from, 3);
    list.splice(to, 0, removed[0], removed[1], removed[2]);
  },
  'eight from the front, pushed back': (list: Item[]): void => {
    list.push(...list.splice(0, 8));
  },
};

/** A run passes over about this many items, so that a short list's run dwarfs the timer's cost. */
const ITEMS_PER_RUN = 100_000;

/** The shortest list that every edit fits in. */
const SHORTEST = 8;

function editing(Class: unknown, size: number, name: string = ''): Trial {
  const length = Math.max(size, SHORTEST);
  const list = filled(new (Class as ArrayConstructor)<Item>(), makeItems(length));
  const places = randomIndexes(2 * TURNS, length - 2, 1);
  const edit = EDITS[name];
  const step = (turn: number): number => {
    edit(list, places[2 * turn], places[2 * turn + 1]);
    return 0;
  };
  const trial = stepping(step, Math.ceil(ITEMS_PER_RUN / length));
  const afterFirstRun = checksumOf(list);
  return { ...trial, read: (): number => afterFirstRun };
}

export const shortEdits: Workload = {
  name: 'edits',
  title: (size: string): string => `Short edits of several items, in a list of ${size} objects`,
  operation: 'pair of calls',
  sizes: [100, 1000, 5000, 50_000],
  calls: Object.keys(EDITS),
  contestants: forEachOf<unknown>({ Array, ...LISTS }, editing),
};
