import { inspect, isDeepStrictEqual } from 'node:util';
import { Deque } from '@growable/deque';
import { attempt, countWork, range, same } from '@growable/testing';
import { asArray, readonlyView, segment } from '@growable/views';
import { effect, reactive } from '@vue/reactivity';
import fc from 'fast-check';
import _ from 'lodash';

test('does what an Array does', () => {
  const index = fc.integer({ min: -2, max: 9 });
  const inRange = (array, at) => Math.abs(at) % (array.length + 1);
  const uses = [
    (array, at) => [
      array[at],
      array[`0${at}`],
      array[at + 0.5],
      at in array,
      Object.hasOwn(array, at),
    ],
    (array, at, item) => (array[inRange(array, at)] = item),
    (array, at) => (array.length = inRange(array, at)),
    (array) => [Object.keys(array), Object.entries(array), Reflect.ownKeys(array), { ...array }],
    ([first, ...rest]) => [first, rest],
    (array) => [
      JSON.stringify({ array }),
      inspect({ array }),
      `${array}`,
      [0].concat(array),
      Array.from(array),
    ],
    (array) => Object.getOwnPropertyDescriptors(array),
    (array, at, item) => [
      array.push(item),
      array.unshift(item, at),
      array.shift(),
      array.splice(at, 1, item, item),
    ],
    (array) => array.pop(),
    (array, at) => [
      array.sort() === array,
      array.reverse() === array,
      array.fill(0, at, 3) === array,
    ],
    (array) => array.map((_item, at, all) => [all[at - 1], all === array]),
    (array) => array.reduce((sum, _item, at, all) => sum + all[at]),
    (array, at, item) => [array.slice(at), array.indexOf(item), array.at(at), array.with(at, item)],
    (array, at, item) =>
      Object.defineProperty(array, inRange(array, at), {
        value: item,
        writable: true,
        enumerable: true,
        configurable: true,
      }).length,
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...uses), index, fc.nat(20)), { size: 'medium' });
  const property = fc.property(fc.array(fc.nat(20)), steps, (initial, calls) => {
    const model = initial.slice();
    const list = new Deque(initial);
    const array = asArray(list);
    for (const [use, at, item] of calls) {
      same(
        attempt(() => use(array, at, item)),
        attempt(() => use(model, at, item)),
        String(use),
      );
      same(list.toArray(), model);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('passes for an Array', () => {
  const array = asArray(Deque.of(1, 2));
  expect([Array.isArray(array), array instanceof Array, array.constructor]).toEqual([
    true,
    true,
    Array,
  ]);
  expect(isDeepStrictEqual(array, [1, 2])).toBe(true);
  expect(isDeepStrictEqual(array, [1, 3])).toBe(false);
  expect(array.map.call([5], String)).toEqual(['5']);
});

test('prints as an Array, long, deep or cyclic', () => {
  const array = asArray(new Deque(range(500)));
  expect(inspect(array)).toBe(inspect(range(500)));
  expect(inspect([array], { depth: 0 })).toBe('[ [Array] ]');
  array.length = 1;
  array.push(array);
  expect([inspect(array, { depth: null }), String(array)]).toEqual(['[ 0, [Circular] ]', '0,']);
});

test('keeps other properties apart from the items', () => {
  const list = Deque.of(1);
  const array = asArray(list);
  array[-1] = 'x';
  array.join = () => 'mine';
  expect([Object.keys(array), array.join(), list.toArray()]).toEqual([
    ['0', '-1', 'join'],
    'mine',
    [1],
  ]);
  expect([delete array[-1], delete array[1], (-1) in array]).toEqual([true, true, false]);
});

test('a method that was read can still be hidden, shown again, and borrowed', () => {
  const array = asArray(Deque.of(1));
  const other = asArray(Deque.of(7));
  for (const name of ['push', 'pop', 'shift', 'unshift', 'at']) {
    const method = array[name];
    expect(array[name]).toBe(method);
    array[name] = 'mine';
    expect(array[name]).toBe('mine');
    delete array[name];
    const [model, borrower] = [[...other], [...other]];
    const expected = model[name](0);
    expect([array[name].call(other, 0), array[name].call(borrower, 0)]).toEqual([
      expected,
      expected,
    ]);
    expect([[...array], [...other], borrower]).toEqual([[1], model, model]);
  }
});

test('a callback is given its `this`', () => {
  const self = {};
  const selves = (array) =>
    array.map(function () {
      return this;
    }, self);
  expect(selves(asArray(Deque.of(1)))[0]).toBe(self);
});

test("Vue's effects see an edit through a reactive proxy", () => {
  const state = reactive({ jobs: asArray(Deque.of(1, 2)) });
  let seen;
  effect(() => (seen = `${state.jobs.length} ${state.jobs[0]}`));
  state.jobs.shift();
  expect(seen).toBe('1 2');
});

test('works with lodash', () => {
  const array = asArray(Deque.of(3, 1, 3, 2));
  expect(_.sortBy(array, (item) => -item)).toEqual([3, 3, 2, 1]);
  expect(_.chunk(array, 3)).toEqual([[3, 1, 3], [2]]);
  expect(_.uniq(array)).toEqual([3, 1, 2]);
  expect([_.isEqual(array, [3, 1, 3, 2]), _.isEqual(array, [3, 1, 3, 0])]).toEqual([true, false]);
});

test('shift, unshift and splice keep the cost of the list', () => {
  const list = new Deque(range(10_000), { capacity: 20_000 });
  const array = asArray(list);
  const set = jest.spyOn(list, 'set');
  const work = countWork(list, () => [array.shift(), array.unshift(1), array.splice(2, 1, 7, 8)]);
  expect(work.moves).toBeLessThan(10);
  expect(set).not.toHaveBeenCalled();
});

test('a list may take in its own proxy', () => {
  const list = Deque.of(1, 2);
  list.insertAll(1, asArray(list));
  expect(list.toArray()).toEqual([1, 1, 2, 2]);
});

test.each([
  [(array) => (array.length = 3.5), 'not an integer'],
  [(array) => (array.length = -1), 'outside'],
  [(array) => Object.defineProperty(array, 0, { get: () => 1 }), 'can only be an ordinary value'],
  [
    (array) => Object.defineProperty(array, 0, { value: 5, writable: false }),
    'can only be an ordinary value',
  ],
])('%s is refused and changes nothing', (use, message) => {
  const list = Deque.of(1, 2);
  expect(() => use(asArray(list))).toThrow(message);
  expect(list.toArray()).toEqual([1, 2]);
});

test('offers only the writes that the list does', () => {
  const source = [1, 2];
  const [fixed, frozen] = [asArray(segment(source)), asArray(readonlyView(source))];
  for (const write of [() => fixed.push(3), () => (fixed.length = 1)]) {
    expect(write).toThrow('the list has a fixed length');
  }
  for (const write of [
    () => frozen.sort(),
    () => (frozen[0] = 3),
    () => delete frozen[0],
    () => frozen.pop(),
  ]) {
    expect(write).toThrow('the list is read-only');
  }
  expect('set' in segment(frozen)).toBe(false);
  fixed[0] = 9;
  expect(source).toEqual([9, 2]);
  expect(() => asArray(source)).toThrow('asArray: [object] is not a list');
});

test('a larger length is filled as a write past the end is', () => {
  const lists = [Deque.of(1), Deque.typed(Float64Array, [1]), Deque.typed(BigInt64Array, [1n])];
  for (const list of lists) asArray(list).length = 3;
  expect(lists.map((list) => list.toArray())).toStrictEqual([
    [1, undefined, undefined],
    [1, 0, 0],
    [1n, 0n, 0n],
  ]);
});

/** Runs `use` on an Array and on a proxy, which must agree, and gives the proxy's list. */
function expectAsOnArray(use) {
  const [model, list] = [[1, 2, 3], Deque.of(1, 2, 3)];
  const array = asArray(list);
  expect(attempt(() => use(array))).toEqual(attempt(() => use(model)));
  expect([Object.keys(array), list.toArray()]).toEqual([Object.keys(model), [...model]]);
  return list;
}

test.each([
  (array) => {
    Object.defineProperty(array, 'head', {
      set(item) {
        this[0] = item;
      },
    });
    array.head = 9;
  },
  (array) => {
    const heir = Object.create(array);
    [heir[0], heir.name] = [9, 'heir'];
    return [heir.push(7), heir[0], heir[1], Object.keys(heir)];
  },
  (array) => {
    // As Vue 2 observes an array.
    const [seen, prototype] = [[], Object.create(Array.prototype)];
    array.push(array.shift());
    array.__proto__ = prototype;
    array.pop();
    for (const name of ['push', 'pop', 'splice']) {
      prototype[name] = function (...args) {
        seen.push(name);
        return Array.prototype[name].apply(this, args);
      };
    }
    return [array.push(4), array.pop(), array.splice(0, 1), array.shift(), seen];
  },
])('a setter, an heir and a new prototype work as on an Array: %#', (use) => {
  expectAsOnArray(use);
});

describe('freezing', () => {
  test.each([
    (array) => [Object.isFrozen(array), Object.getOwnPropertyDescriptors(array), inspect(array)],
    (array) => [array.map(String), array.at(-1), [...array], JSON.stringify(array), 3 in array],
    (array) => [Reflect.set(array, 0, 9), Reflect.deleteProperty(array, 0), Object.freeze(array)],
    (array) => array.push(4),
    (array) => array.sort((a, b) => b - a),
    (array) => (array.length = 0),
  ])('makes it a frozen Array, and freezes the list: %#', (use) => {
    const list = expectAsOnArray((array) => use(Object.freeze(Object.assign(array, { tag: 1 }))));
    expect(() => list.push(4)).toThrow(TypeError);
  });

  test('is what sealing does too, and a write then says so', () => {
    const array = Object.seal(asArray(Deque.of(1)));
    expect(() => Reflect.set(array, 0, 9)).toThrow('sealing the array has frozen its list');
  });

  test('is refused by a view, whose source may change', () => {
    const array = asArray(segment([1]));
    expect(() => Object.freeze(array)).toThrow('cannot be frozen');
    expect(Object.isExtensible(array)).toBe(true);
  });
});
