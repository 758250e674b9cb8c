import { ChunkedList } from '@growable/chunked-list';
import { randomIndexes } from '../random.js';
import { filled } from './contestants.js';
import { LISTS, type ListClass } from './ours.js';
import { forEachOf, makeItems, stepping, TURNS } from './workload.js';
import type { Item, Trial, Workload } from './workload.js';

const SKEWED_EDITS = 100_000;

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

function reading(size: number, get: (index: number) => Item): Trial {
  const places = randomIndexes(TURNS, size, 3);
  return stepping((turn: number): number => get(places[turn]).id, TURNS);
}

export const randomReads: Workload = {
  name: 'random-get',
  title: (size: string): string =>
    `Random get from ${size} objects after edits skewed to one region`,
  operation: 'get',
  sizes: [1_000_000],
  contestants: {
    // Making the same edits with splice would take a minute, on all but ChunkedList.
    Array(size: number): Trial {
      const array = skewedList(size).toArray();
      return reading(size, (index: number): Item => array[index]);
    },
    ...forEachOf(LISTS, (List: ListClass, size: number): Trial => {
      const skewed = skewedList(size);
      const list = List === ChunkedList ? skewed : filled(new List<Item>(), skewed.toArray());
      return reading(size, (index: number): Item => list.get(index));
    }),
  },
};
