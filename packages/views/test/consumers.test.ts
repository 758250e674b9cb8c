// Code that takes a list for an array-like, and knows nothing else of it.

import { ChunkedList } from '@growable/chunked-list';
import { Deque } from '@growable/deque';
import { GapBuffer } from '@growable/gap-buffer';
import { PaddedArray } from '@growable/padded-array';
import { effect, reactive } from '@growable/testing';
import { asArray, readonlyView, reversed } from '@growable/views';
import _ from 'lodash';

const ITEMS = [3, 1, 3, 2, 0];

const LISTS = [
  ['Deque', () => new Deque(ITEMS)],
  ['PaddedArray', () => new PaddedArray(ITEMS)],
  ['GapBuffer', () => new GapBuffer(ITEMS)],
  ['ChunkedList', () => new ChunkedList(ITEMS)],
  ['a typed list', () => PaddedArray.typed(Uint8Array, ITEMS)],
  ['asArray', () => asArray(new Deque(ITEMS))],
];
const VIEWS = [
  ['a view', () => reversed(ITEMS.toReversed())],
  ['a read-only view', () => readonlyView(ITEMS)],
];

describe.each([...LISTS, ...VIEWS])('%s is read', (_name, create) => {
  test.each([
    (list) => _.sortBy(list, (item) => -item),
    (list) => _.map(list, (item, index, all) => item + (all[index + 1] ?? 0)),
    (list) => [_.head(list), _.last(list), _.nth(list, -2), _.sum(list), _.max(list)],
    (list) => [_.chunk(list, 2), _.uniq(list), _.compact(list), _.toArray(list)],
    (list) => [_.groupBy(list, (item) => item % 2), _.zip(list, list), _.difference(list, [3])],
    (list) => Buffer.from(list),
    (list) => Uint8Array.from({ length: 6 }).map((_zero, index) => list[index] ?? 9),
    (list) => {
      const bytes = new Uint8Array(6);
      bytes.set(list, 1);
      return bytes;
    },
    // eslint-disable-next-line prefer-spread -- apply reads by index, and spreading does not
    (list) => Math.hypot.apply(Math, list),
    (list) => list.map((_item, index, all) => all[index - 1]),
  ])('by %s', (use) => {
    expect(use(create())).toEqual(use(ITEMS));
  });
});

describe.each(LISTS)('%s is edited', (_name, create) => {
  test.each([
    (list) => void _.pull(list, 3),
    (list) => _.pullAt(list, [0, 3]),
    (list) => _.remove(list, (item) => item < 3),
    (list) => void _.fill(list, 7, 1, 3),
    (list) => void _.reverse(list),
    (list) => void _.set(list, 5, 8),
  ])('by %s', (use) => {
    const [list, array] = [create(), ITEMS.slice()];
    expect([use(list), [...list]]).toEqual([use(array), array]);
  });
});

test.each(LISTS.slice(0, 4))('Vue follows the brackets of %s', (_name, create) => {
  const list = reactive(create());
  let seen;
  effect(() => (seen = [list[0], list[6]]));
  list[0] = 'first';
  expect(seen).toEqual(['first', undefined]);
  list[6] = 'last';
  expect(seen).toEqual(['first', 'last']);
  list.shift();
  expect(seen).toEqual([1, undefined]);
});
