// The calls of the everyday workload. The same code runs on Array and on our lists.

import type { Item } from './workload.js';

export interface Scene {
  readonly List: { from(items: Item[]): Item[] };
  readonly items: Item[];
  readonly size: number;
  readonly middle: number;
  readonly first: Item;
  readonly last: Item;
  readonly get: (list: Item[], index: number) => Item;
}

/** `step` counts up to the size and starts again. Making a call twice has no further effect. */
export type Call = (list: Item[], scene: Scene, step: number) => unknown;

const isOdd = ({ id }: Item): boolean => (id & 1) === 1;
const isNegative = ({ id }: Item): boolean => id < 0;
const isNatural = ({ id }: Item): boolean => id >= 0;
const idOf = ({ id }: Item): number => id;
const addId = (sum: number, { id }: Item): number => (sum + id) | 0;
const byId = (a: Item, b: Item): number => a.id - b.id;

/** The searches read every item. */
export const COMMONEST_CALLS: Readonly<Record<string, Call>> = {
  'splice in and out': (list: Item[], { middle, last }: Scene): unknown => {
    list.splice(middle, 0, last);
    return list.splice(middle, 1);
  },
  at: (list: Item[], _scene: Scene, step: number): unknown => list.at(step),
  'push + pop': (list: Item[], { last }: Scene): unknown => list.push(last) && list.pop(),
  'for...of': (list: Item[]): unknown => {
    let sum = 0;
    for (const item of list) sum = addId(sum, item);
    return sum;
  },
  map: (list: Item[]): unknown => list.map(idOf),
  filter: (list: Item[]): unknown => list.filter(isOdd),
  some: (list: Item[]): unknown => list.some(isNegative),
  findIndex: (list: Item[]): unknown => list.findIndex(isNegative),
  includes: (list: Item[], { last }: Scene): unknown => list.includes(last),
  lastIndexOf: (list: Item[], { first }: Scene): unknown => list.lastIndexOf(first),
  slice: (list: Item[]): unknown => list.slice(1),
  'reverse, twice': (list: Item[]): unknown => list.reverse().reverse(),
  from: (_list: Item[], { List, items }: Scene): unknown => List.from(items),
};

const OTHER_CALLS: Readonly<Record<string, Call>> = {
  get: (list: Item[], { get }: Scene, step: number): unknown => get(list, step),
  'unshift + shift': (list: Item[], { last }: Scene): unknown => list.unshift(last) && list.shift(),
  indexOf: (list: Item[], { last }: Scene): unknown => list.indexOf(last),
  forEach: (list: Item[]): unknown => {
    let sum = 0;
    list.forEach((item: Item): void => {
      sum = addId(sum, item);
    });
    return sum;
  },
  every: (list: Item[]): unknown => list.every(isNatural),
  find: (list: Item[]): unknown => list.find(isNegative) ?? null,
  findLast: (list: Item[]): unknown => list.findLast(isNegative) ?? null,
  findLastIndex: (list: Item[]): unknown => list.findLastIndex(isNegative),
  reduce: (list: Item[]): unknown => list.reduce(addId, 0),
  reduceRight: (list: Item[]): unknown => list.reduceRight(addId, 0),
  keys: (list: Item[]): unknown => {
    let sum = 0;
    for (const index of list.keys()) sum = (sum + index) | 0;
    return sum;
  },
  values: (list: Item[]): unknown => {
    let sum = 0;
    for (const item of list.values()) sum = addId(sum, item);
    return sum;
  },
  entries: (list: Item[]): unknown => {
    let sum = 0;
    for (const [index, item] of list.entries()) sum = addId(sum + index, item);
    return sum;
  },
  concat: (list: Item[], { items }: Scene): unknown => list.concat(items),
  flat: (list: Item[]): unknown => list.flat(),
  flatMap: (list: Item[]): unknown => list.flatMap(idOf),
  with: (list: Item[], { middle, last }: Scene): unknown => list.with(middle, last),
  toReversed: (list: Item[]): unknown => list.toReversed(),
  toSpliced: (list: Item[], { middle, last }: Scene): unknown => list.toSpliced(middle, 1, last),
  // The items are in order already, where a sort is quickest and our copying shows most.
  toSorted: (list: Item[]): unknown => list.toSorted(byId),
  sort: (list: Item[]): unknown => list.sort(byId),
  fill: (list: Item[], { last }: Scene): unknown => list.fill(last),
  copyWithin: (list: Item[], { size, middle }: Scene): unknown =>
    list.copyWithin(size - middle, 0, middle),
  /* eslint-disable @typescript-eslint/no-base-to-string -- any text will do */
  join: (list: Item[]): unknown => list.join(' '),
  toString: (list: Item[]): unknown => list.toString(),
  toLocaleString: (list: Item[]): unknown => list.toLocaleString(),
  /* eslint-enable @typescript-eslint/no-base-to-string */
};

export const CALLS = { ...COMMONEST_CALLS, ...OTHER_CALLS };

/** Whether a result is of one of the calls that the summaries are taken over. */
export function isCommonest({ call = '' }: { readonly call?: string | undefined }): boolean {
  return Object.hasOwn(COMMONEST_CALLS, call);
}
