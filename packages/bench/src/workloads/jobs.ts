// The four jobs that people take a list for, written as they would be for an Array. Each step leaves
// the length as it was, so a time belongs to one length.

import { randomIndexes } from '../random.js';
import { DEQUES, filled, OURS, QUEUES, type QueueFactory } from './contestants.js';
import { PURPOSES, type Purpose } from './purposes.js';
import { forEachOf, makeItems, mix, type Item, type Trial, type Workload } from './workload.js';

/** Moves one item, and gives it. */
type Step = (list: Item[], from: number, to: number) => Item;

const SIZES = [10, 100, 1000, 10_000, 100_000];
const STEPS_PER_RUN = 100;

/** Too many for the processor to learn which way each edit goes. */
const PLACES = 2 ** 16;

/** An edit that is near the last one is at most this far from it. */
const NEAR = 4;

/** js-sdsl 4.4.2 cannot take part: its `eraseElementByPos` leaves the wrong items. */
const SPLICERS: Readonly<Record<string, QueueFactory>> = {
  Array: QUEUES.Array,
  denque: QUEUES.denque,
  ...OURS,
};

const anywhere = (size: number): Int32Array => randomIndexes(PLACES, size, 1);

/** A walk from the middle, there and back, so that it has no jump where it starts again. */
function nearby(size: number): Int32Array {
  let place = size >> 1;
  const there = randomIndexes(PLACES / 2, 2 * NEAR + 1, 1).map(
    (step: number): number => (place = Math.min(Math.max(place + step - NEAR, 0), size - 1)),
  );
  return Int32Array.from([...there, ...there.slice().reverse()]);
}

/** Contestants make different numbers of runs, so they are compared on the items of the first. */
function stepping(
  step: Step,
  placesFor: (size: number) => Int32Array = anywhere,
): (create: QueueFactory, size: number) => Trial {
  return (create: QueueFactory, size: number): Trial => {
    const list = filled(create<Item>(), makeItems(size)) as Item[];
    const places = placesFor(size);
    let next = 0;
    const run = (): number => {
      let checksum = 0;
      for (let done = 0; done < STEPS_PER_RUN; done++, next = (next + 2) & (PLACES - 1)) {
        checksum = mix(checksum, step(list, places[next], places[next + 1]).id, done);
      }
      return checksum;
    };
    const ofFirstRun = run();
    return { operations: STEPS_PER_RUN, run, read: (): number => ofFirstRun };
  };
}

function prepend(list: Item[]): Item {
  const item = list.pop() as Item;
  list.unshift(item);
  return item;
}

function requeue(list: Item[]): Item {
  const item = list.shift() as Item;
  list.push(item);
  return item;
}

function move(list: Item[], from: number, to: number): Item {
  const item = list.splice(from, 1)[0];
  list.splice(to, 0, item);
  return item;
}

export const JOBS: readonly (Workload & Purpose)[] = [
  {
    ...PURPOSES.prepend,
    title: (size: string): string => `Prepend and pop, with ${size} items`,
    operation: 'unshift + pop',
    sizes: SIZES,
    contestants: forEachOf(DEQUES, stepping(prepend)),
  },
  {
    ...PURPOSES.queue,
    title: (size: string): string => `Push and shift, with ${size} items`,
    operation: 'push + shift',
    sizes: SIZES,
    contestants: forEachOf(QUEUES, stepping(requeue)),
  },
  {
    ...PURPOSES.insert,
    title: (size: string): string => `Splice at random, in ${size} items`,
    operation: 'removal + insert',
    sizes: SIZES,
    contestants: forEachOf(SPLICERS, stepping(move)),
  },
  {
    ...PURPOSES.nearby,
    title: (size: string): string => `Splice near the last, in ${size} items`,
    operation: 'removal + insert',
    sizes: SIZES,
    contestants: forEachOf(SPLICERS, stepping(move, nearby)),
  },
];
