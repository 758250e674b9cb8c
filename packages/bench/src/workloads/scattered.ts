import { ChunkedList } from '@growable/chunked-list';
import { randomIndexes } from '../random.js';
import { filled } from './contestants.js';
import { LISTS, type ListClass } from './ours.js';
import {
  checksumOf,
  forEachOf,
  makeItems,
  mix,
  type Item,
  type Trial,
  type Workload,
} from './workload.js';

/** Few enough for Array to finish a run at any size. */
const MOVES_PER_RUN = 10;

/** Enough that a place is long out of the cache before it comes up again. */
const PLACES = 2 ** 18;

/**
 * Each run takes items from new random places and inserts them at others. Contestants make
 * different numbers of runs, so they are compared on the list as it was after the first.
 */
function moving(
  size: number,
  move: (from: number, to: number) => void,
  checksum: () => number,
): Trial {
  const places = randomIndexes(PLACES, size, 1);
  let next = 0;
  const run = (): void => {
    for (let step = 0; step < MOVES_PER_RUN; step++, next = (next + 2) % PLACES) {
      move(places[next], places[next + 1]);
    }
  };
  run();
  const afterFirstRun = checksum();
  return { operations: MOVES_PER_RUN, run, read: (): number => afterFirstRun };
}

export const scatteredEdits: Workload = {
  name: 'scattered',
  title: (size: string): string => `removeAt + insert at random places, ${size} objects`,
  operation: 'pair',
  sizes: [1000, 100_000, 1_000_000],
  contestants: {
    Array(size: number): Trial {
      const array = makeItems(size);
      return moving(
        size,
        (from: number, to: number): unknown => array.splice(to, 0, array.splice(from, 1)[0]),
        (): number => checksumOf(array),
      );
    },
    ...forEachOf(LISTS, (List: ListClass, size: number): Trial => {
      const list = filled(new List<Item>(), makeItems(size));
      return moving(
        size,
        (from: number, to: number): void => {
          list.insert(to, list.removeAt(from));
        },
        (): number => checksumOf(list),
      );
    }),
  },
};

const SKEWED_EDITS = 100_000;
const READS = 2 ** 18;

/** A list of `size` objects, a share of which were inserted into one hundredth of it. */
function skewedList(size: number): ChunkedList<Item> {
  const items = makeItems(size);
  const edits = Math.min(SKEWED_EDITS, Math.floor(size / 10));
  const list = filled(new ChunkedList<Item>(), items.slice(edits));
  randomIndexes(edits, size / 100, 2).forEach((place: number, step: number): void => {
    list.insert(Math.floor(size / 5) + place, items[step]);
  });
  return list;
}

type Get = (index: number) => Item;

function readingAtRandom(
  name: string,
  manner: string,
  read: (get: Get, places: Int32Array) => number,
): Workload {
  const trial = (size: number, get: Get): Trial => {
    const places = randomIndexes(READS, size, 3);
    return { operations: READS, run: (): number => read(get, places) };
  };
  return {
    name,
    title: (size: string): string =>
      `Random get from ${size} objects after edits skewed to one region, ${manner}`,
    operation: 'get',
    sizes: [1_000_000],
    contestants: {
      // Making the same edits with splice would take a minute, on all but ChunkedList.
      Array(size: number): Trial {
        const array = skewedList(size).toArray();
        return trial(size, (index: number): Item => array[index]);
      },
      ...forEachOf(LISTS, (List: ListClass, size: number): Trial => {
        const skewed = skewedList(size);
        const list = List === ChunkedList ? skewed : filled(new List<Item>(), skewed.toArray());
        return trial(size, (index: number): Item => list.get(index));
      }),
    },
  };
}

export const randomReads = readingAtRandom(
  'random-get',
  'places known ahead',
  (get: Get, places: Int32Array): number => {
    let checksum = 0;
    for (let step = 0; step < READS; step++) checksum = mix(checksum, get(places[step]).id, step);
    return checksum;
  },
);

// The processor cannot overlap these reads, as in a search or a walk through a graph.
export const dependentReads = readingAtRandom(
  'random-walk',
  'each place found from the last item',
  (get: Get, places: Int32Array): number => {
    let id = 0;
    for (let step = 0; step < READS; step++) id = get(places[step ^ (id & 1)]).id;
    return id;
  },
);
