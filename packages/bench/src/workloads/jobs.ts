// The four jobs that people take a list for, written as they would be for an Array. Each step leaves
// the length as it was, so a time belongs to one length.

import { asArray } from '@growable/views';
import { randomIndexes } from '../random.js';
import { DEQUES, filled, OURS, QUEUES, type QueueFactory } from './contestants.js';
import { LISTS } from './ours.js';
import { forEachOf, Lack, makeItems, stepping, TURNS } from './workload.js';
import type { Item, Step, Trial, Workload } from './workload.js';

/** Makes a job's step for one list of `size` items. */
export type Stepper = (list: Item[], size: number) => Step;

type Contestants = Readonly<Record<string, QueueFactory>>;

export const JOB_SIZES = [100, 1000, 10_000, 100_000];

/** The contestants' items are compared after so many steps, on a list of at most this length. */
const CHECK = { steps: 2000, size: 3000 };

/** An edit that is near the last one is at most this far from it. */
const NEAR = 4;

/** A job's trial. Its result is what a second, shorter list holds after the same steps. */
export function checkedTrial(stepper: Stepper, create: QueueFactory, size: number): Trial {
  const listOf = (length: number): Item[] => {
    const list = create<Item>() as Partial<Item[]> | undefined;
    if (typeof list?.push !== 'function') throw new Lack('it has no push');
    return filled(list as Item[], makeItems(length));
  };
  const length = Math.min(size, CHECK.size);
  const checked = listOf(length);
  let items: unknown[];
  try {
    items = itemsAfter(stepper, checked, length);
  } catch (error: unknown) {
    throw lackOf(stepper, listOf(length), length) ?? error;
  }
  const trial = stepping(stepper(listOf(size), size));
  return { ...trial, read: (): unknown => [trial.read?.(undefined), items] };
}

/** Takes the steps again through a `Proxy`, to see whether they need what the list does not have. */
function lackOf(stepper: Stepper, list: Item[], length: number): Lack | undefined {
  let lack: Lack | undefined;
  const get = (_list: Item[], key: string | symbol): unknown => {
    if (/^\d/.test(String(key)) && !(1 in list)) lack ??= new Lack('it has no brackets');
    const value: unknown = Reflect.get(list, key);
    if (value === undefined && key in Array.prototype) {
      lack ??= new Lack(`it has no ${String(key)}`);
    }
    return typeof value === 'function' ? value.bind(list) : value;
  };
  try {
    itemsAfter(stepper, new Proxy(list, { get }), length);
  } catch {
    // It fails as it did before.
  }
  return lack;
}

function itemsAfter(stepper: Stepper, list: Item[], length: number): unknown[] {
  // Making a trial runs it twice.
  stepping(stepper(list, length), CHECK.steps / 2);
  const [shift, pop] = ['shift', 'pop'].map((name: string): boolean => name in list);
  if (!shift && !pop) return [...list];
  const items = [];
  const remove = (): unknown => (shift ? list.shift() : list.pop());
  for (let item = remove(); item !== undefined && items.length <= 2 * length; item = remove()) {
    items.push(item);
  }
  return shift ? items : items.reverse();
}

const prepend: Stepper =
  (list: Item[]): Step =>
  (): number => {
    const item = list.pop() as Item;
    list.unshift(item);
    return item.id;
  };

const requeue: Stepper =
  (list: Item[]): Step =>
  (): number => {
    const item = list.shift() as Item;
    list.push(item);
    return item.id;
  };

/** Removes an item and inserts a new object, which V8 then moves more slowly than an old one. */
function splicing(placesFor: (size: number) => Int32Array): Stepper {
  return (list: Item[], size: number): Step => {
    const places = placesFor(size);
    return (turn: number): number => {
      const { id } = list.splice(places[2 * turn], 1)[0];
      list.splice(places[2 * turn + 1], 0, { id: turn });
      return id;
    };
  };
}

const anywhere = (size: number): Int32Array => randomIndexes(2 * TURNS, size, 1);

/** A walk from the middle, there and back, so that it has no jump where it starts again. */
function nearby(size: number): Int32Array {
  let place = size >> 1;
  const places = new Int32Array(2 * TURNS);
  for (const [at, step] of randomIndexes(TURNS, 2 * NEAR + 1, 1).entries()) {
    place = Math.min(Math.max(place + step - NEAR, 0), size - 1);
    places[at] = places[2 * TURNS - 1 - at] = place;
  }
  return places;
}

/** js-sdsl 4.4.2 cannot take part: its `eraseElementByPos` leaves the wrong items. */
const SPLICERS: Contestants = { Array: QUEUES.Array, denque: QUEUES.denque, ...OURS };

/** Name, purpose, the list that is made for it, title, operation, step, contestants. */
const USUAL = [
  ['prepend', 'prepend', 'Deque', 'Prepend and pop, with', 'unshift + pop', prepend, DEQUES],
  ['queue', 'queue', 'Deque', 'Push and shift, with', 'push + shift', requeue, QUEUES],
  [
    'insert',
    'insert at random',
    'ChunkedList',
    'Splice at random, in',
    'removal + insert',
    splicing(anywhere),
    SPLICERS,
  ],
  [
    'nearby',
    'edit near the last edit',
    'GapBuffer',
    'Splice near the last, in',
    'removal + insert',
    splicing(nearby),
    SPLICERS,
  ],
] as const;

/** The four jobs, on their own contestants unless others are given. */
export function usualJobs(others?: Contestants): Workload[] {
  return USUAL.map(
    ([name, purpose, list, title, operation, stepper, own]: (typeof USUAL)[number]): Workload => ({
      name,
      title: (size: string): string => `${title} ${size} items`,
      operation,
      sizes: JOB_SIZES,
      job: { purpose: `To ${purpose}`, list },
      contestants: forEachOf(
        others ?? { ...own, asArray: <T>(): T[] => asArray(new LISTS[list]<T>()) },
        (create: QueueFactory, size: number): Trial => checkedTrial(stepper, create, size),
      ),
    }),
  );
}

export const JOBS: readonly Workload[] = usualJobs();
