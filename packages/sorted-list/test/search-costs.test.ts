// A search that goes astray still ends in the right answer, by looking at every item. These tests count
// the work, to show that a list whose keys have not changed never needs to.

import { SortedList } from '@growable/sorted-list';
import { callsOf, range } from '@growable/testing';
import { Chunk } from '../src/chunk.js';
import { Members } from '../src/members.js';
import { Order } from '../src/order.js';
import { Ranks } from '../src/ranks.js';

const LENGTH = 2 ** 14;
const STEPS = Math.log2(LENGTH);

let comparisons = 0;
const counted = (compare) => (a, b) => (comparisons++, compare(a, b));
/** The default order reads both keys' values once for each comparison. */
const countedKey = (n) => ({ n, valueOf: () => ((comparisons += 0.5), n) });

/** The comparisons that `work` makes, and the items that it searches natively or counts as members. */
function costOf(work) {
  const slotOf = jest.spyOn(Chunk.prototype, 'slotOf');
  comparisons = 0;
  const counted = callsOf(Members.prototype, 'add', work).length;
  const searched = slotOf.mock.contexts.reduce((sum, { length }) => sum + length, 0);
  slotOf.mockRestore();
  return { comparisons, visited: counted + searched };
}

const COMPARATORS = [
  (a, b) => a.n - b.n,
  (a, b) => (a.n > b.n ? 1 : -1),
  (a, b) => (a.n < b.n ? -1 : 1),
  (a, b) => (a.n < b.n ? -1 : 0),
  (a, b) => (a.n > b.n ? 1 : 0),
];

const ORDERS = {
  'a key': [(n) => ({ n }), { key: ({ n }) => countedKey(n) }],
  'neither, on objects': [countedKey, undefined],
  ...Object.fromEntries(
    COMPARATORS.map((compare) => [
      String(compare),
      [(n) => ({ n }), { compare: counted(compare) }],
    ]),
  ),
};

describe.each(Object.entries(ORDERS))('with %s', (_name, [itemOf, options]) => {
  const items = range(LENGTH).map((n) => itemOf(n >> 2));
  const some = items.filter((_, index) => index % 331 === 0);

  function expectLogarithmic(work, searches) {
    const cost = costOf(work);
    expect(cost.comparisons).toBeLessThanOrEqual(searches * (STEPS + 3));
    expect(cost.visited).toBeLessThan(LENGTH / 40);
    return cost;
  }

  test('a hit makes one comparison for each step, and visits a chunk or two', () => {
    const list = new SortedList(items, options);
    for (const item of some) {
      const cost = expectLogarithmic(() => expect(list.includes(item)).toBe(true), 1);
      expect(Math.min(cost.comparisons, cost.visited)).toBeGreaterThan(0);
      expectLogarithmic(() => list.update(item, Object), 2);
      expectLogarithmic(() => list.remove(item), 1);
      expectLogarithmic(() => list.add(item), 1);
    }
  });

  test('only the first miss visits every item, whatever is edited in between', () => {
    const list = new SortedList(items, options);
    expect(costOf(() => list.includes(itemOf(5))).visited).toBeLessThan(3 * LENGTH);
    for (const [index, item] of some.entries()) {
      const absent = itemOf(item.n);
      for (const method of ['includes', 'indexOf', 'lastIndexOf', 'remove']) {
        expectLogarithmic(() => list[method](absent), 1);
      }
      expectLogarithmic(() => list.update(absent, Object), 1);
      list.addAll([absent]);
      list.remove(absent);
      const first = list.get(index);
      list.removeRange(index, index + 200);
      for (const gone of [absent, first]) expectLogarithmic(() => list.includes(gone), 1);
    }
  });
});

test.each(COMPARATORS.map((compare) => [String(compare), compare]))(
  'two different keys are enough to make %s a single call in each step',
  (_name, compare) => {
    for (const [first, second] of [
      [{ n: 1 }, { n: 2 }],
      [{ n: 2 }, { n: 1 }],
    ]) {
      const lists = [[first], [first], [first, second]].map(
        (items) => new SortedList(items, { compare }),
      );
      lists[0].add(second);
      lists[1].addAll([second]);
      const search = () => lists.forEach((list) => list.lowerBound(first));
      expect(callsOf(Order.prototype, 'isBefore', search)).toEqual([]);
    }
  },
);

test('a search for a later copy reads only the equal items', () => {
  const list = new SortedList([...range(LENGTH), 7]);
  const search = () => expect([list.lastIndexOf(7), list.indexOf(7, 9)]).toEqual([8, -1]);
  expect(callsOf(list, 'itemAt', search).length).toBeLessThanOrEqual(4);
});

test('a miss among numbers or strings never visits every item', () => {
  for (const itemOf of [Number, String]) {
    const list = new SortedList(range(LENGTH).map(itemOf));
    for (const absent of [itemOf(900.5), true]) {
      expect(costOf(() => list.includes(absent)).visited).toBeLessThan(LENGTH / 40);
    }
  }
});

test('key is called once for each item that is added, and never for another', () => {
  const key = jest.fn(({ n }) => n);
  const list = new SortedList(
    range(999).map((n) => ({ n })),
    { key },
  );
  list.add({ n: 5 });
  list.removeRange(list.lowerBound(7), list.upperBound(300));
  expect(key).toHaveBeenCalledTimes(1000);
});

test('members go on in another set when one is full', () => {
  const members = new Members({}, 2);
  [1, 2, 3, 1, 3, 4, 5].forEach((item) => members.add(item));
  [2, 1, 3, 5].forEach((item) => members.delete(item));
  expect(range(6).filter((item) => members.has(item))).toEqual([1, 3, 4]);
  expect(members.items.size).toBeLessThanOrEqual(2);
});

test('a member goes with its last copy', () => {
  const members = new Members({});
  [1, 1, 1, 2].forEach((item) => members.add(item));
  const isLeft = [2, 3, 1, 1, 1].map((item) => (members.delete(item), members.has(item)));
  expect(isLeft).toEqual([false, false, true, true, false]);
});

test('ascending numbers are searched with no call for each comparison', () => {
  const list = new SortedList(range(LENGTH));
  expect(callsOf(Order.prototype, 'isBefore', () => list.lowerBound(99))).toEqual([]);
});

test('a loop seeks each chunk once, and a copy only its ends', () => {
  const list = new SortedList(range(LENGTH));
  expect(callsOf(Ranks.prototype, 'seek', () => [...list])).toHaveLength(list.$chunks.length);
  expect(callsOf(Ranks.prototype, 'seek', () => list.slice(5, -5))).toHaveLength(2);
  expect(callsOf(Ranks.prototype, 'totalsOf', () => [list.slice(), [...list]])).toEqual([]);
});

test('an edit of one item or a few seldom rebuilds a chunk', () => {
  const list = new SortedList(range(LENGTH));
  const edit = (n) => [list.update(150 * n, Number), list.removeRange(150 * n, 150 * n + 3)];
  expect(callsOf(list, '$replace', () => range(99).forEach(edit))).toEqual([]);
});

test('a long range goes in a few steps, however many chunks it spans', () => {
  const list = new SortedList(range(LENGTH));
  const steps = callsOf(list, '$replace', () => list.removeRange(5, LENGTH - 5));
  expect(steps.length).toBeLessThanOrEqual(3);
});
