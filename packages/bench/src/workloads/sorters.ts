// The containers that keep their items in order, each behind the same few methods.

import { SortedList } from '@growable/sorted-list';
import { OrderedSet } from 'js-sdsl';
import sortedBtree from 'sorted-btree';
import { SortedArray } from 'sorted-containers';

export type Compare<T> = (a: T, b: T) => number;

export interface Sorted<T> {
  add(item: T): unknown;
  toArray(): T[];
}

/** No two of its items are equal, since two of the peers are sets. */
export interface Ranked<T> extends Sorted<T> {
  remove(item: T): unknown;
  shift(): T | undefined;
  /** sorted-btree has no ranks. */
  rankOf?(item: T): number;
  at?(rank: number): T | undefined;
}

export type SortedFactory = <T>() => Sorted<T>;

/** With no `compare`, the container uses its own default. */
export type RankedFactory = <T>(compare?: Compare<T>) => Ranked<T>;

/** Node gives a CommonJS module's exports as its default, and Bun the default among them. */
const BTree = 'default' in sortedBtree ? sortedBtree.default : sortedBtree;

function ascending<T>(a: T, b: T): number {
  return a < b ? -1 : Number(a > b);
}

export const SORTERS = {
  Array: <T>(compare: Compare<T> = ascending): Ranked<T> => {
    const array: T[] = [];
    function rankOf(item: T): number {
      let low = 0;
      for (let high = array.length; low < high;) {
        const middle = (low + high) >> 1;
        if (compare(array[middle], item) < 0) low = middle + 1;
        else high = middle;
      }
      return low;
    }
    return {
      add: (item: T): unknown => array.splice(rankOf(item), 0, item),
      remove: (item: T): unknown => array.splice(rankOf(item), 1),
      shift: (): T | undefined => array.shift(),
      rankOf,
      at: (rank: number): T => array[rank],
      toArray: (): T[] => array.slice(),
    };
  },
  'sorted-containers': <T>(comparator?: Compare<T>): Ranked<T> => {
    const array = new SortedArray<T>([], comparator && { comparator });
    return {
      add(item: T): void {
        array.add(item);
      },
      remove: (item: T): unknown => array.delete(item),
      shift: (): T | undefined => array.shift(),
      rankOf: (item: T): number => array.bisectLeft(item),
      at: (rank: number): T | undefined => array.at(rank),
      toArray: (): T[] => Array.from(array),
    };
  },
  'sorted-btree': <T>(compare?: Compare<T>): Ranked<T> => {
    const tree = new BTree<T, undefined>(undefined, compare);
    return {
      add: (item: T): unknown => tree.set(item, undefined),
      remove: (item: T): unknown => tree.delete(item),
      shift(): T | undefined {
        const first = tree.minKey() as T;
        tree.delete(first);
        return first;
      },
      toArray: (): T[] => tree.keysArray(),
    };
  },
  /** Ranks slow its other calls, so they are turned on only where they are needed. */
  'js-sdsl': <T>(compare?: Compare<T>, hasRanks: boolean = false): Ranked<T> => {
    const set = new OrderedSet<T>([], compare, hasRanks);
    return {
      add: (item: T): unknown => set.insert(item),
      remove: (item: T): unknown => set.eraseElementByKey(item),
      shift(): T | undefined {
        const first = set.front();
        set.eraseElementByIterator(set.begin());
        return first;
      },
      rankOf: (item: T): number => set.find(item).index,
      at: (rank: number): T => set.getElementByPos(rank),
      toArray: (): T[] => Array.from(set),
    };
  },
  SortedList: <T>(compare?: Compare<T>): Ranked<T> => {
    const list = new SortedList<T>([], { compare } as { compare: Compare<T> });
    return {
      add(item: T): void {
        list.add(item);
      },
      remove: (item: T): unknown => list.remove(item),
      shift: (): T | undefined => list.shift(),
      rankOf: (item: T): number => list.indexOf(item),
      at: (rank: number): T => list.get(rank),
      toArray: (): T[] => list.toArray(),
    };
  },
} satisfies Record<string, RankedFactory>;
