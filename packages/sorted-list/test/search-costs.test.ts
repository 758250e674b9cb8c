// A search that goes astray still ends in the right answer, by an exact search or by a scan. These
// tests count the work, to show that a list whose keys have not changed needs neither.

import { SortedList } from '@growable/sorted-list';
import { range } from '@growable/testing';
import { Order } from '../src/order.js';
import { Ranks } from '../src/ranks.js';

const LENGTH = 3000;
const entries = (copies) => range(LENGTH).map((n) => ({ n: Math.floor(n / copies) }));

function callsOf(object, method, work) {
  const spy = jest.spyOn(object, method);
  try {
    work();
    return spy.mock.calls.length;
  } finally {
    spy.mockRestore();
  }
}

function useEach(list, items) {
  for (const item of items) {
    list.lowerBound(item);
    list.upperBound(item);
    list.remove(item);
    list.add(item);
  }
}

test.each([1, 5])(
  'a comparator that gives 0 for a tie is trusted, with %i copies of each key',
  (copies) => {
    const items = entries(copies);
    const list = new SortedList(items, { compare: (a, b) => a.n - b.n });
    expect(callsOf(Order.prototype, 'exact', () => useEach(list, items))).toBe(0);
  },
);

test('so is the default order, which asks each question once', () => {
  const items = range(LENGTH).map(String);
  const list = new SortedList(items);
  expect(callsOf(SortedList.prototype, '$confirms', () => useEach(list, items))).toBe(0);
  expect(callsOf(Order.prototype, 'exactlyOf', () => new SortedList(items))).toBe(0);
});

test('a first sort by a proper comparator is checked in one pass', () => {
  const items = entries(5).map((_, index, all) => all[(index * 7) % LENGTH]);
  const sort = () => new SortedList(items, { compare: (a, b) => a.n - b.n });
  expect(callsOf(Order.prototype, 'exactlyOf', sort)).toBeLessThan(LENGTH);
});

test.each([
  (a, b) => a.n - b.n,
  (a, b) => (a.n > b.n ? 1 : -1),
  (a, b) => (a.n < b.n ? -1 : 1),
  (a, b) => (a.n > b.n ? 1 : 0),
])('%s finds an item among its equals, with no scan', (compare) => {
  const items = entries(150);
  const list = new SortedList(items, { compare });
  const most = list.$chunks.length / 4;
  for (const item of items.filter((_, index) => index % 37 === 36)) {
    expect(callsOf(Array.prototype, 'indexOf', () => list.includes(item))).toBeLessThan(most);
  }
});

test('ascending numbers are searched with no call for each comparison', () => {
  const list = new SortedList(range(LENGTH));
  expect(callsOf(Order.prototype, 'of', () => range(99).map((n) => list.lowerBound(n)))).toBe(0);
});

test('a loop seeks each chunk once, and a copy only its ends', () => {
  const list = new SortedList(range(LENGTH));
  expect(callsOf(Ranks.prototype, 'seek', () => [...list])).toBe(list.$chunks.length);
  expect(callsOf(Ranks.prototype, 'seek', () => list.slice(5, -5))).toBe(2);
  expect(callsOf(Ranks.prototype, 'totalsOf', () => [list.slice(), [...list]])).toBe(0);
});

test('an edit of one item seldom rebuilds a chunk', () => {
  const list = new SortedList(range(LENGTH));
  const edit = () => range(99).forEach((n) => list.update(29 * n, Number));
  expect(callsOf(SortedList.prototype, '$replace', edit)).toBe(0);
});

test.each(['key', 'compare'])('a number is found after its %s has changed elsewhere', (option) => {
  const scores = range(LENGTH);
  const list = new SortedList(range(LENGTH), {
    [option]: { key: (id) => scores[id], compare: (a, b) => scores[a] - scores[b] }[option],
  });
  scores[LENGTH - 1] = -1;
  expect([list.indexOf(LENGTH - 1), list.lastIndexOf(LENGTH - 1)]).toEqual([
    LENGTH - 1,
    LENGTH - 1,
  ]);
});

test.each([0, 1])('an item whose new key has no order goes back to index %i', (index) => {
  const items = [{ n: 1 }, { n: 2 }];
  const list = new SortedList(items, { key: ({ n }) => n });
  expect(() => list.update(items[index], (item) => (item.n = []))).toThrow(TypeError);
  expect([...list]).toEqual(items);
});
