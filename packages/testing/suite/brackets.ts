import { asArray } from '@growable/views';
import { attempt, range, same } from './oracle.js';

const isOdd = (item) => Number(item) % 2 === 1;
const descending = (a, b) => Number(b) - Number(a);
const neighbour = (_item, index, all) => all[index - 1];
const gather = (seen, item, index, all) => [...seen, item, all[index]];

/** Arguments for every method of Array.prototype, given two items. */
const argumentLists = (x, y) => ({
  reading: {
    at: [[0], [-1], [9]],
    entries: [[]],
    every: [[isOdd]],
    filter: [[isOdd]],
    find: [[isOdd]],
    findIndex: [[isOdd]],
    findLast: [[isOdd]],
    findLastIndex: [[isOdd]],
    flat: [[]],
    flatMap: [[neighbour]],
    forEach: [[neighbour]],
    includes: [[x], [y]],
    indexOf: [[x], [y]],
    join: [[], ['-']],
    keys: [[]],
    lastIndexOf: [[x], [y]],
    map: [[neighbour]],
    reduce: [[gather, []]],
    reduceRight: [[gather, []]],
    slice: [[], [1, -1]],
    some: [[isOdd]],
    toLocaleString: [[]],
    toReversed: [[]],
    toSorted: [[descending]],
    toSpliced: [[1, 1, x, y]],
    toString: [[]],
    values: [[]],
    with: [[1, y]],
  },
  writing: {
    copyWithin: [
      [0, 2],
      [2, 0],
    ],
    fill: [[y], [y, 1, 3]],
    reverse: [[]],
    sort: [[], [descending]],
    splice: [[0, 0]],
    push: [[]],
  },
  resizing: {
    pop: [[]],
    push: [[x], [x, y]],
    shift: [[]],
    splice: [[1], [1, 2], [1, 0, x, y, x], [0, 1, x, y], [2, 2, y]],
    unshift: [[], [x], [x, y, x]],
  },
});

/** Iterators and arrays of this realm or another, as plain arrays. */
const settled = (result) => (typeof result === 'object' ? [...result] : result);

export function describeBrackets(subject) {
  const { item, items, of, create, tier, typed } = subject;
  const blank = typed ? item(0) : undefined;
  const { reading, writing, resizing } = argumentLists(item(2), item(9));

  describe.each([
    ['brackets', (list) => list],
    ['the brackets of asArray', asArray],
  ])('%s', (_name, open) => {
    test('read the items, and undefined outside them', () => {
      for (const build of subject.layouts(items(3))) {
        const list = open(build());
        same(
          range(4).map((index) => list[index]),
          [...items(3), undefined],
        );
      }
      const list = open(of(1, 2));
      const keys = [-1, 0.5, '01', '1e0', ' 1', '', 2 ** 32, 2 ** 32 + 1, Symbol()];
      same(
        keys.map((key) => list[key]),
        keys.map(() => undefined),
      );
    });

    test("do for Array.prototype's methods what an Array's do", () => {
      const tables = { readonly: [reading], fixed: [reading, writing] }[tier];
      for (const [name, lists] of (tables ?? [reading, writing, resizing]).flatMap(
        Object.entries,
      )) {
        for (const [args, length] of lists.flatMap((args) => [0, 1, 5].map((n) => [args, n]))) {
          const [array, list] = [items(length), create(items(length))];
          const borrow = (target) =>
            attempt(() => settled(Array.prototype[name].apply(target, args)));
          same([borrow(open(list)), list.toArray()], [borrow(array), array], {
            name,
            args,
            length,
          });
        }
      }
    });

    test('leave other names as ordinary properties', () => {
      const list = of(1);
      const opened = Object.assign(open(list), { '-1': 'a', '01': 'b', label: 'c' });
      same([opened[-1], opened['01'], opened.label, list.toArray()], ['a', 'b', 'c', items(1)]);
      same(['label' in opened, 'other' in opened, opened instanceof Object], [true, false, true]);
    });

    function expectRefusal(index, value, Kind, message) {
      const list = of(1, 2);
      expect(() => (open(list)[index] = value)).toThrow(Kind);
      expect(() => (open(list)[index] = value)).toThrow(message);
      same([list.toArray(), Object.hasOwn(list, index)], [items(2), false]);
    }

    if (tier === 'readonly') {
      test.each([0, 2])('refuse a write at %i', (index) => {
        expectRefusal(index, item(9), TypeError, 'read-only');
      });
      return;
    }

    test('write an item', () => {
      const list = of(1, 2);
      open(list)[1] = item(9);
      same(list.toArray(), [item(1), item(9)]);
    });

    if (tier === 'fixed') {
      test('refuse to grow', () =>
        expectRefusal(2, item(9), RangeError, '.set: index 2 is outside 0..1'));
      return;
    }

    test.each([0, 1, 3000])('grow the list, with %i blanks before the item', (gap) => {
      const list = of(1, 2);
      open(list)[2 + gap] = item(9);
      same(list.toArray(), [...items(2), ...range(gap).map(() => blank), item(9)]);
    });

    test.each([subject.limit, 2 ** 32, 2 ** 40])('refuse index %i, past the limit', (index) => {
      expectRefusal(index, item(9), RangeError, 'limit');
    });

    if (!typed) return;

    test.each([0, 2, 5])('refuse at %i a value that the storage rejects', (index) => {
      expectRefusal(index, Symbol('no number'), TypeError, 'cannot hold');
    });
  });

  test('item gives what brackets on an Array do', () => {
    const keys = [
      0,
      -0,
      1,
      2,
      3,
      -1,
      -3,
      0.5,
      NaN,
      Infinity,
      2 ** 32,
      '1',
      '01',
      1n,
      null,
      undefined,
    ];
    const array = items(3);
    for (const build of subject.layouts(array)) {
      const list = build();
      same(
        keys.map((key) => list.item(key)),
        keys.map((key) => array[key]),
      );
    }
  });

  test('every method of Array.prototype is borrowed above, but the one that needs isArray', () => {
    const borrowed = Object.keys({ ...reading, ...writing, ...resizing });
    const others = Object.getOwnPropertyNames(Array.prototype).filter(
      (name) => !borrowed.includes(name),
    );
    expect(others.sort()).toEqual(['concat', 'constructor', 'length']);
    same(Array.prototype.concat.call(asArray(of(1)), items(1, 2)), items(2));
  });

  if (tier === 'readonly') return;

  test('delete on asArray leaves a blank', () => {
    const list = of(1, 2);
    delete asArray(list)[0];
    same(list.toArray(), [subject.numbersOnly ? item(0) : undefined, item(2)]);
  });
}
