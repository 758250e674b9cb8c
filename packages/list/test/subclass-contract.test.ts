// What the base classes promise to a list of the user's own.

import { inspect } from 'node:util';
import { AbstractFixedList, AbstractList, listEquality } from '@growable/list';
import { callsOf } from '@growable/testing';

/** Refuses any index that is not in range. */
class Strict extends AbstractList {
  constructor(...items) {
    super();
    this.items = items;
  }
  get itemCount() {
    return this.items.length;
  }
  itemAt(index) {
    if (!(index in this.items)) throw new Error(`asked for ${index}`);
    return this.items[index];
  }
  setItemAt(index, item) {
    this.items[index] = item;
  }
  replaceItems(start, end, items) {
    this.items.splice(start, end - start, ...items);
  }
}

describe('the primitives get only valid indexes', () => {
  test('from the ends of an empty list', () => {
    expect([new Strict().pop(), new Strict().shift()]).toEqual([undefined, undefined]);
  });

  test('from a search for NaN', () => {
    expect(new Strict(1, 2).includes(NaN)).toBe(false);
  });

  test('from a removeWhere whose predicate shortens the list', () => {
    const list = new Strict(1, 2, 3, 4);
    expect(list.removeWhere((item) => item === 3 && (list.length = 2))).toBe(0);
    expect(list.removeWhere(() => list.pop() && false)).toBe(0);
    expect(list.items).toEqual([1]);
  });
});

test('a removeWhere that removes nothing reads each item once', () => {
  const list = new Strict(1, 2, 3);
  expect(callsOf(list, 'itemAt', () => list.removeWhere(() => false))).toEqual([[0], [1], [2]]);
});

test('a fixed list takes the length that it has, and no other', () => {
  class Pair extends AbstractFixedList {
    itemCount = 2;
  }
  const pair = new Pair();
  pair.length = 2;
  expect(() => (pair.length = 1)).toThrow('Pair.length: the list has a fixed length');
});

test.each(
  [
    ['rotate', 1],
    ['rotate', -1],
    ['clone'],
    ['splice', 0],
    ['copyWithin', 1, 0],
    ['copyTo', new Uint8Array(2 ** 26 + 9)],
  ].map(([method, ...args]) => [method, args]),
)('%s names itself when its copy would pass the limit (%#)', (method, args) => {
  const list = Object.defineProperties(new Strict(), {
    itemCount: { value: 2 ** 26 + 9 },
    itemAt: { value: () => 0 },
  });
  expect(() => list[method](...args)).toThrow(
    new RegExp(`^Strict.${method}: \\d+ items would pass`),
  );
});

test('a list whose items cannot be read still prints, whatever it throws', () => {
  const list = new Strict(1);
  list.itemAt = () => {
    throw undefined;
  };
  expect(inspect(list)).toBe('Strict <undefined>');
});

describe('listEquality', () => {
  test('compares afresh each time', () => {
    const [a, b] = [new Strict(1), new Strict(1)];
    expect(listEquality(a, b)).toBe(true);
    b.push(2);
    expect(listEquality(a, b)).toBe(false);
  });

  test('takes a pair for a cycle only if both of its lists have come up before', () => {
    const [cyclic, other] = [new Strict(), new Strict(new Strict(1, 2))];
    cyclic.push(cyclic);
    expect([listEquality(cyclic, other), listEquality(other, cyclic)]).toEqual([false, false]);
  });

  test('works under a framework that lends no comparison', () => {
    expect(listEquality.call({}, new Strict(1), new Strict(1))).toBe(true);
  });
});
