// Loops over a window that evicts while they run.

import {
  asArray,
  concatenated,
  Deque,
  readonlyView,
  repeated,
  reversed,
  segment,
} from '../src/index.js';

const WINDOWS = {
  plain: () => new Deque([1, 2, 3], { maxLength: 3 }),
  listening: () => new Deque([1, 2, 3], { maxLength: 3, onEvict() {} }),
  typed: () => Deque.typed(Int8Array, [1, 2, 3], { maxLength: 3 }),
};

function seenWhile(items, act) {
  const seen = [];
  for (const item of items) if (seen.push(item) === 1) act();
  return seen;
}

describe.each(Object.entries(WINDOWS))('a %s window', (_name, create) => {
  test.each([
    [(deque) => deque.push(4), [1, 2, 3, 4]],
    [(deque) => deque.push(4, 5), [1, 3, 4, 5]],
    [(deque) => deque.pushAll(new Set([4, 5, 6, 7])), [1, 5, 6, 7]],
    [(deque) => (deque.maxLength = 2), [1, 2, 3]],
    [(deque) => (deque.push(4), (deque.maxLength = 9), deque.push(5)), [1, 2, 3, 4, 5]],
  ])('gives an iterator each surviving item once: %#', (slide, expected) => {
    for (const show of [(deque) => deque, (deque) => deque.values(), asArray, readonlyView]) {
      const deque = create();
      expect(seenWhile(show(deque), () => slide(deque))).toEqual(expected);
    }
  });

  test('gives each entry the index that it has by then', () => {
    const deque = create();
    expect(seenWhile(deque.entries(), () => deque.push(4)).join(' ')).toBe('0,1 0,2 1,3 2,4');
  });

  test.each(
    'forEach map filter some every find findIndex findLast findLastIndex flatMap reduce reduceRight removeWhere'.split(
      ' ',
    ),
  )('stops %s with an error before it skips an item', (method) => {
    for (const slide of [(deque) => deque.push(4), (deque) => (deque.maxLength = 1)]) {
      const deque = create();
      const callback = jest.fn(() => (slide(deque), method === 'every'));
      expect(() => deque[method](callback, 0)).toThrow('Deque.loop: the window evicted an item');
      expect(callback).toHaveBeenCalledTimes(1);
    }
  });

  test.each([segment, reversed, concatenated, (deque) => repeated(deque, 2)])(
    'stops a loop over a view that rearranges it: %#',
    (show) => {
      const deque = create();
      expect(() => seenWhile(show(deque), () => deque.push(4))).toThrow('the window evicted');
      expect(() => show(deque).forEach(() => deque.push(4))).toThrow('the window evicted');
    },
  );
});

test('a push that evicts nothing is as on an Array', () => {
  const deque = new Deque([1, 2], { maxLength: 9 });
  expect(deque.map((item) => deque.push(item))).toEqual([3, 4]);
});
