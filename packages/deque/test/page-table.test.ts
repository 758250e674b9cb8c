import { Deque } from '@growable/deque';
import { callsOf, countWork, isCalled, range } from '@growable/testing';
import { Pages } from '../src/pages.js';

const PAGE = 1024;

function inPages(length) {
  const deque = new Deque();
  for (let item = 0; item < length; item++) deque.push(item);
  return deque;
}

describe('a table of pages', () => {
  test('has as many places after its pages as before, and suits just those', () => {
    const pages = new Pages([[], []]);
    expect([pages.first, pages.table.length]).toEqual([10, 22]);
    const ranges = [
      [0, 22 * PAGE],
      [-1, PAGE],
      [PAGE, 22 * PAGE + 1],
    ];
    expect(ranges.map((ends) => pages.suits(...ends))).toEqual([true, false, false]);
  });

  test('stops suiting once it is very sparse', () => {
    const [kept, sparse] = [40, 41].map((room) => new Pages([], room * PAGE));
    expect([kept.suits(0, 0), sparse.suits(0, 0), sparse.suits(0, PAGE)]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('keeps no more spare pages than what was reserved needs', () => {
    const pages = new Pages([[], [], [], []]);
    pages.cover(pages.first * PAGE, (pages.first + 1) * PAGE, 3 * PAGE);
    expect(pages.slotCount).toBe(3 * PAGE);
  });
});

describe('a deque in pages', () => {
  test.each(['push', 'unshift', 'pop', 'shift'])(
    'turns to its table once a page in %s, and keeps it',
    (method) => {
      const deque = inPages(4 * PAGE);
      const { $pages } = deque;
      const turns = callsOf($pages, 'cover', () =>
        range(2 * PAGE).forEach((item) => deque[method](item)),
      );
      expect([turns.length, deque.$pages === $pages]).toEqual([2, true]);
    },
  );

  test('makes pages only at the end that grows', () => {
    const deque = inPages(4 * PAGE);
    expect(countWork(deque, () => deque.unshiftAll(range(3 * PAGE))).slotsAllocated).toBe(3 * PAGE);
  });

  test('becomes one ring for any bound', () => {
    const deque = inPages(3000);
    deque.maxLength = 2 ** 27;
    expect(deque.$pages).toBeUndefined();
  });
});

test.each([
  ['is a window', 3000, { maxLength: 9000 }, 1],
  ['has a slot left', 2999, { capacity: 3000 }, 1],
  ['grows to just two pages', 1500, {}, 548],
])('a deque that %s stays one ring', (_name, length, options, added) => {
  const deque = new Deque(range(length), options);
  deque.insertAll(9, range(added));
  expect(deque.$pages).toBeUndefined();
});

test('a full window evicts at the back with no staging, and takes its own size with no move', () => {
  const deque = new Deque(range(20), { maxLength: 20 });
  expect(isCalled(deque, '$add', () => deque.unshift(0))).toBe(false);
  expect(countWork(deque, () => (deque.maxLength = 20)).moves).toBe(0);
});
