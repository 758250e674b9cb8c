import { SortedList } from '@growable/sorted-list';
import {
  callsOf,
  describeConformance,
  effect,
  isCollected,
  range,
  reactive,
  same,
  seededRandom,
} from '@growable/testing';
import { segment } from '@growable/views';

function create(items, options?, chunkSize?) {
  const list = new SortedList([], options);
  list.$chunkSize = chunkSize ?? list.$chunkSize;
  list.addAll(items);
  return list;
}

/** With every key equal, the items stay in the order given, as the suite needs. */
const ALL_EQUAL = { compare: () => 0 };
describeConformance({
  name: 'SortedList',
  tier: 'readonly',
  create: (items) => new SortedList(items, ALL_EQUAL),
  layouts: (items) => [
    () => create(items, ALL_EQUAL),
    () => create(items, ALL_EQUAL, 1),
    () => items.reduce((list, item) => (list.add(item), list), create([], ALL_EQUAL, 1)),
  ],
});

function checkInvariants({ $chunks: chunks, $lasts: lasts, $chunkSize: size, length }, longest) {
  same(chunks.flatMap(({ items }) => items).length, length);
  same(chunks.flatMap(({ keys }) => keys).length, length);
  same(
    lasts,
    chunks.map((chunk) => chunk.keys.at(-1)),
  );
  const most = 2 * Math.max(size, Math.sqrt(longest));
  same(
    chunks.filter((chunk) => chunk.length === 0 || chunk.length > most),
    [],
  );
  same(
    chunks.slice(1, -1).filter((chunk) => 4 * chunk.length < size),
    [],
  );
}

const descending = (a, b) => b - a;
const ORDERS = {
  numbers: { itemOf: (n) => n / 2, keyOf: (item) => item },
  strings: { itemOf: String, keyOf: (item) => item },
  'descending numbers': { itemOf: Number, keyOf: (item) => item, options: { compare: descending } },
  'a key of numbers': { itemOf: Number, keyOf: (n) => -n, options: { key: (n) => -n } },
  'a comparator of objects': {
    itemOf: (n) => ({ n }),
    keyOf: (item) => item,
    options: { compare: (a, b) => a.n - b.n },
  },
  'a key': { itemOf: (n) => ({ n }), keyOf: ({ n }) => n, options: { key: ({ n }) => n } },
  'descending strings': { itemOf: String, keyOf: (item) => item, options: { descending: true } },
  'a descending key, by option': {
    itemOf: (n) => ({ n }),
    keyOf: ({ n }) => n,
    options: { key: ({ n }) => n, descending: true },
  },
  'a descending key': {
    itemOf: (n) => ({ n }),
    keyOf: ({ n }) => n,
    options: { key: ({ n }) => n, compare: descending },
  },
};

describe.each(Object.entries(ORDERS))('in the order of %s', (_name, { itemOf, keyOf, options }) => {
  const sign = options?.descending ? -1 : 1;
  const compare = options?.compare ?? ((a, b) => sign * (a < b ? -1 : Number(a > b)));
  const inOrder = (a, b) => compare(keyOf(a), keyOf(b));

  test.each([
    [1, 6],
    [8, 6],
    [8, 1000],
    [undefined, 50],
  ])('with chunks of %p and %i keys, it agrees with a sorted Array', (chunkSize, keys) => {
    const random = seededRandom(keys);
    const upTo = (most) => Math.floor(random() * (most + 1));
    const fresh = () => itemOf(upTo(keys - 1));
    let list = create([], options, chunkSize);
    let array = [];
    const some = () => (upTo(3) > 0 && array.length > 0 ? array[upTo(array.length - 1)] : fresh());
    const added = (...items) => void (array = [...array, ...items].sort(inOrder));
    const removed = (index) => index !== -1 && array.splice(index, 1).length === 1;
    const countWhile = (test) => (key) =>
      array.filter((item) => test(compare(keyOf(item), key))).length;
    const anIndex = () => upTo(array.length + 3) - 2;
    const aRange = (start = upTo(array.length)) => [
      start,
      Math.min(start + upTo(2 ** upTo(6)), array.length),
    ];
    const CALLS = [
      ...Array(6).fill(['add', () => [fresh()], added]),
      ['addAll', () => [range(upTo(2 ** upTo(7))).map(fresh)], (items) => added(...items)],
      ['remove', () => [some()], (item) => removed(array.indexOf(item))],
      ['removeRange', aRange, (start, end) => void array.splice(start, end - start)],
      ['shift', () => []],
      ['pop', () => []],
      ['at', () => [anIndex()]],
      ['slice', aRange],
      ['includes', () => [some()]],
      ['includes', () => [some(), anIndex()]],
      ['indexOf', () => [some()]],
      ['indexOf', () => [some(), anIndex()]],
      ['lastIndexOf', () => [some(), anIndex()]],
      ['lowerBound', () => [keyOf(fresh())], countWhile((order) => order < 0)],
      ['upperBound', () => [keyOf(fresh())], countWhile((order) => order <= 0)],
    ];
    let longest = 0;
    for (const step of range(2500)) {
      const [name, argumentsFor, onArray] = CALLS[upTo(CALLS.length - 1)];
      const args = argumentsFor();
      same(list[name](...args), onArray ? onArray(...args) : array[name](...args), { step, name });
      // A burst at one place wears a chunk down until it merges.
      for (
        let left = step % 20 ? 0 : upTo(30), at = upTo(array.length);
        left > 0 && at < array.length;
        left--
      ) {
        same(list.removeAt(at) === array.splice(at, 1)[0], true, step);
      }
      if (step % 300 === 0) list = list.clone();
      if (step % 400 === 0) {
        const kept = array.filter((_item, index) => index % 3 === 0);
        same(
          list.removeWhere((_item, index) => index % 3),
          array.length - kept.length,
        );
        array = kept;
      }
      longest = Math.max(longest, array.length);
      same(
        list.length === array.length && list.every((item, index) => item === array[index]),
        true,
        step,
      );
      if (step % 5 === 0) checkInvariants(list, longest);
    }
    list.clear();
    expect([list.length, list.shift(), list.pop(), list.remove(fresh())]).toEqual([
      0,
      undefined,
      undefined,
      false,
    ]);
  });
});

describe('the default order', () => {
  test('has NaN after every number, and undefined last', () => {
    const sorted = [-Infinity, 1, 2, Infinity, NaN, NaN, undefined];
    const oneByOne = create([], undefined, 1);
    for (const item of [NaN, 2, undefined, Infinity, 1, NaN, -Infinity]) oneByOne.add(item);
    for (const list of [oneByOne, new SortedList(sorted.toReversed())]) {
      expect([...list]).toEqual(sorted);
      expect([list.lowerBound(NaN), list.upperBound(NaN), list.upperBound(Infinity)]).toEqual([
        4, 6, 4,
      ]);
      expect([list.indexOf(NaN), list.includes(NaN), list.indexOf(undefined)]).toEqual([
        -1,
        true,
        6,
      ]);
      expect([list.remove(NaN), list.remove(undefined), list.length]).toEqual([true, true, 5]);
    }
  });

  test.each([[{}], [[1, 2]], [Symbol()], [Math.min]])(
    'refuses %p, even as the first key',
    (key) => {
      const list = new SortedList();
      for (const call of [
        () => list.add(key),
        () => list.addAll([key]),
        () => new SortedList([1], { key: () => key }),
      ]) {
        expect(call).toThrow(TypeError);
        expect(call).toThrow('no order of its own; pass a compare function');
      }
      expect(list).toHaveLength(0);
    },
  );

  test('refuses a key that cannot be compared with the others, and does not find one', () => {
    const [numbers, words] = [new SortedList([1, 2]), new SortedList(['a', 'b'])];
    expect(() => numbers.add('a')).toThrow('no order');
    expect(() => words.add(1)).toThrow('no order');
    expect([numbers.indexOf('a'), numbers.includes({}), words.remove(1)]).toEqual([
      -1,
      false,
      false,
    ]);
  });
});

describe('a key that changes', () => {
  const OPTIONS = [{ key: ({ score }) => score }, { compare: (a, b) => a.score - b.score }];
  const boardOf = (options, length = 300) => {
    const players = range(length).map((score) => ({ score }));
    return [create(players, options, 4), players];
  };

  test.each(OPTIONS)('does not hide its item, or any other: %#', (options) => {
    for (const score of [-5, 150, 999, NaN, 'text']) {
      const [board, players] = boardOf(options);
      const changed = board.$chunks[board.$chunks.length >> 1].items.at(-1);
      const index = changed.score;
      changed.score = score;
      expect([board.includes(changed), board.indexOf(changed)]).toEqual([true, index]);
      same(
        players.map((player) => board.lastIndexOf(player)),
        range(300),
      );
      expect([board.remove(changed), board.remove(changed), board.length]).toEqual([
        true,
        false,
        299,
      ]);
    }
  });

  test.each(['key', 'compare'])('may lie outside its item, with %s', (option) => {
    const distances = range(30, 5);
    const order = {
      key: (node) => distances[node],
      compare: (a, b) => distances[a] - distances[b],
    };
    const queue = create(range(30), { [option]: order[option] }, 1);
    expect(queue.update(2, (node) => (distances[node] = 1))).toBe(true);
    distances[0] = 99;
    expect([queue.remove(0), [...queue]]).toEqual([true, [2, 1, ...range(27, 3)]]);
  });

  test('may be the item itself', () => {
    const dates = range(30).map((time) => new Date(time));
    const list = create(dates, undefined, 1);
    dates[3].setTime(99);
    expect([list.remove(dates[3]), list.length]).toEqual([true, 29]);
  });

  test('does not make addAll lose or repeat an item', () => {
    const random = seededRandom(3);
    for (const length of range(40, 10)) {
      const [board, players] = boardOf(OPTIONS[1], length);
      board.removeRange(0, 2);
      // The comparator's answers now change from one call to the next.
      for (const player of players) {
        Object.defineProperty(player, 'score', { get: () => random() * 20 });
      }
      const late = range(20).map((score) => ({ score }));
      board.addAll(late);
      const all = [...players.slice(2), ...late];
      same(
        [board.length, new Set([...board, ...all]).size, new Set(board).size],
        Array(3).fill(all.length),
      );
    }
  });

  test.each(OPTIONS)('moves its item through update, even if the change throws: %#', (options) => {
    const [board, [first, second]] = boardOf(options);
    expect(board.update(first, (player) => (player.score = 100))).toBe(true);
    expect(() => board.update(second, (player) => JSON.parse((player.score = 999) + '!'))).toThrow(
      SyntaxError,
    );
    expect([board.indexOf(first), board.indexOf(second), board.length]).toEqual([99, 299, 300]);
    const change = jest.fn();
    expect([board.update({ score: 5 }, change), change.mock.calls]).toEqual([false, []]);
    expect(() => board.update(first, 7)).toThrow('SortedList.update: 7 is not a function');
  });

  test.each([
    [1, 0],
    [300, 0],
    [300, 1],
    [300, 123],
    [300, 299],
  ])('to one with no order leaves its item in place: %i, %i', (length, index) => {
    const [board, players] = boardOf(OPTIONS[0], length);
    expect(() => board.update(players[index], (player) => (player.score = {}))).toThrow('no order');
    same([...board], players);
    checkInvariants(board, length);
    expect(board.remove(players[index])).toBe(true);
  });
});

describe.each([
  { key: ({ k }) => k.valueOf() },
  { compare: (a, b) => a.k.valueOf() - b.k.valueOf() },
])('with %p', (options) => {
  test.each([1, undefined])(
    'several changed keys are in order once updated, in chunks of %p',
    (size) => {
      for (const changed of [
        [0, 2],
        [2, 0],
      ]) {
        const items = [0, 10, 20].map((k) => ({ k }));
        const list = create(items, options, size);
        [items[0].k, items[2].k] = [8, 7];
        for (const index of changed) list.update(items[index], Object);
        expect(list.map(({ k }) => k)).toEqual([7, 8, 10]);
      }
    },
  );

  test.each([1, 2, 3])('so are any few of many, in chunks of %i', (size) => {
    const random = seededRandom(size);
    for (const round of range(200)) {
      const items = range(12).map((k) => ({ k }));
      const list = create(items, options, size);
      const changed = range(3).map(() => items[Math.floor(random() * 12)]);
      for (const item of changed) item.k = random() * 12;
      for (const item of changed) list.update(item, Object);
      same(
        [...list],
        items.toSorted((a, b) => a.k - b.k),
        round,
      );
    }
  });

  test.each([0, 150, 299])(
    'item %i can be found, updated and removed after its update fails',
    (index) => {
      const items = range(300).map((k) => ({ k }));
      const [list, item] = [create(items, options, 4), items[index]];
      const spoil = () => expect(() => list.update(item, () => (item.k = null))).toThrow(TypeError);
      list.includes({ k: 1 });
      spoil();
      same(
        items.map((each) => list.lastIndexOf(each)),
        range(300),
      );
      expect([list.update(item, () => (item.k = 999)), list.indexOf(item)]).toEqual([true, 299]);
      spoil();
      expect([list.remove(item), list.includes(item), list.length]).toEqual([true, false, 299]);
    },
  );

  test('Vue sees a search that missed change its answer, and finds either form of an item', () => {
    const items = range(300).map((k) => ({ k }));
    const [list, late] = [reactive(create(items, options, 4)), { k: 7 }];
    let isThere;
    list.includes({ k: 1 });
    effect(() => (isThere = list.includes(late)));
    list.add(late);
    expect([isThere, list.remove(items[9]), list.remove(list.get(0))]).toEqual([true, true, true]);
  });

  test('what is done through Vue is seen without it', () => {
    const items = range(300).map((k) => ({ k }));
    const list = create(items, options, 4);
    expect(list.get(200)).toBe(items[200]);
    reactive(list).shift();
    reactive(list).includes({ k: 1 });
    expect([list.get(200), list.indexOf(items[99])]).toEqual([items[201], 98]);
  });

  test('a miss makes the list hold on to no removed item', async () => {
    const list = create(
      range(300).map((k) => ({ k })),
      options,
      4,
    );
    list.includes({ k: 1 });
    const removed = [0, 9, 99].map((index) => new WeakRef(list.get(index)));
    list.removeRange(5, 200);
    list.shift();
    expect([...(await isCollected(removed)), list.length]).toEqual([true, true, true, 104]);
  });
});

test('descending may be any truthy value', () => {
  expect([...new SortedList([1, 2], { descending: 1 })]).toEqual([2, 1]);
});

describe.each([(a, b) => (a.n < b.n ? -1 : 0), (a, b) => (a.n > b.n ? 1 : 0)])(
  'under a comparator with answers of one sign (%#)',
  (compare) => {
    const [one, two, three] = [{ n: 1 }, { n: 2 }, { n: 3 }];

    test('undefined stays last, and is never compared', () => {
      for (const index of range(4)) {
        const items = [two, three, one].toSpliced(index, 0, undefined);
        const oneByOne = new SortedList([], { compare });
        for (const item of items) oneByOne.add(item);
        for (const list of [oneByOne, new SortedList(items, { compare })]) {
          expect([[...list], list.upperBound(three)]).toEqual([[one, two, three, undefined], 3]);
        }
      }
    });

    test('bounds are right while all the keys are equal', () => {
      const list = new SortedList([two, two], { compare });
      const bounds = [one, two, three].map((key) => [list.lowerBound(key), list.upperBound(key)]);
      expect(bounds).toEqual([
        [0, 0],
        [0, 2],
        [2, 2],
      ]);
    });
  },
);

describe('a key or a comparator', () => {
  const CALLS = {
    add: (list) => list.add(7.5),
    addAll: (list) => list.addAll([30.5, 2.5, 11.5]),
    lowerBound: (list) => list.lowerBound(20),
    upperBound: (list) => list.upperBound(20),
  };

  /** Runs the call once for each call of user code that it makes, with `act` at that one. */
  function atEachTurn(call, act, check) {
    for (let turn = 1, left; ; turn++) {
      const hostile = (result) => (--left === 0 && act(list), result);
      left = 0;
      const list = create(range(40), { key: hostile, compare: (a, b) => hostile(a - b) }, 2);
      left = turn;
      let error;
      try {
        call(list);
      } catch (thrown) {
        error = thrown;
      }
      if (left > 0) return expect(turn).toBeGreaterThan(4);
      check([...list], error);
      checkInvariants(list, 50);
    }
  }

  test.each(Object.entries(CALLS))('that throws in %s changes nothing', (_name, call) => {
    const fail = () => JSON.parse('');
    atEachTurn(call, fail, (items, error) => same([items, error.name], [range(40), 'SyntaxError']));
  });

  test.each(Object.entries(CALLS))('that edits the list in %s loses no item', (name, call) => {
    for (const [edit, expected] of [
      [(list) => list.removeRange(3, 40), range(3)],
      [(list) => list.shift(), range(39, 1)],
      [(list) => list.add(-1), range(41, -1)],
    ]) {
      atEachTurn(call, edit, (items, error) => {
        if (error) {
          same(
            [items, String(error)],
            [expected, `RangeError: SortedList.${name}: compare edited the list`],
          );
        } else same(items.filter(Number.isInteger), expected);
        same(
          items,
          items.toSorted((a, b) => a - b),
        );
      });
    }
  });

  test('that edits the list in update is named, and the item is kept', () => {
    let isArmed = false;
    const compare = (a, b) => (isArmed && ((isArmed = false), list.shift()), a - b);
    const list = new SortedList(range(9), { compare });
    expect(() => list.update(5, () => (isArmed = true))).toThrow(
      'SortedList.update: compare edited',
    );
    expect(list.includes(5)).toBe(true);
  });

  test('that throws or edits the list in a search for an item does not change the answer', () => {
    for (const act of [() => JSON.parse(''), (list) => list.removeRange(30, 40)]) {
      const search = (list) =>
        same([list.indexOf(20), list.lastIndexOf(20), list.includes(20.5)], [20, 20, false]);
      atEachTurn(search, act, (_items, error) => same(error, undefined));
    }
  });

  test('is called with no `this`, and must be a function', () => {
    const key = jest.fn(Number);
    new SortedList([1, 2], { key }).add(3);
    expect(new Set(key.mock.contexts)).toEqual(new Set([undefined]));
    for (const options of [{ key: 'score' }, { compare: 1 }, null]) {
      expect(() => new SortedList([], options)).toThrow(/^SortedList.constructor: .* is not/);
    }
  });
});

test('bad arguments are named, and change nothing', () => {
  const list = new SortedList([1, 2]);
  expect(() => list.removeAt(2)).toThrow('SortedList.removeAt: index 2 is outside 0..1');
  expect(() => list.removeRange(1, 3)).toThrow('SortedList.removeRange: end 3 is outside 1..2');
  expect(() => list.removeWhere(7)).toThrow('SortedList.removeWhere: 7 is not a function');
  expect(() => list.addAll(7)).toThrow('SortedList.addAll: 7 is not iterable');
  expect(() => list.addAll([3], [4])).toThrow('SortedList.addAll: it would ignore');
  expect(() => new SortedList(7)).toThrow('SortedList.constructor: 7 is not iterable');
  expect(() => list.addAll(new Uint8Array(2 ** 26 - 1))).toThrow('would pass the limit');
  expect([[...list], list.push, list.set, list.splice]).toEqual([
    [1, 2],
    undefined,
    undefined,
    undefined,
  ]);
  list.$count = 2 ** 26;
  expect(() => list.add(3)).toThrow('SortedList.add: 67108865 items would pass the limit');
});

test('a list, or a view of it, can be added to itself, and a view searches just its part', () => {
  const list = new SortedList([1, 2, 3]);
  list.addAll(list);
  list.addAll(segment(list, 0, 1));
  const middle = segment(list, 1, 5);
  expect([[...list], middle.indexOf(1), middle.indexOf(2), middle.indexOf(3)]).toEqual([
    [1, 1, 1, 2, 2, 3, 3],
    0,
    2,
    -1,
  ]);
});

test('a view does not find an item whose copies lie on either side of it', () => {
  const list = new SortedList(['a', 'b', 'a'], ALL_EQUAL);
  expect(segment(list, 1, 2).indexOf('a')).toBe(-1);
});

test('removeWhere judges first, and spares an item that its predicate has moved', () => {
  const list = new SortedList([1, 2, 3, 4]);
  expect(() => list.removeWhere((item) => item < 3 || JSON.parse(''))).toThrow(SyntaxError);
  expect(list.removeWhere((item, index) => (index === 1 && list.remove(2), item !== 4))).toBe(1);
  expect([...list]).toEqual([3, 4]);
  list.add(5);
  expect(list.removeWhere((item) => (item === 3 && list.add(9), list.length < 9))).toBe(3);
  expect([...list]).toEqual([9]);
});

test("a subclass's clone keeps its class, fields and order, and is independent", () => {
  class Board extends SortedList {
    constructor(name) {
      super([1, 2], { compare: descending });
      this.name = name;
    }
  }
  const board = new Board('top');
  const copy = board.clone();
  copy.add(3);
  expect([copy instanceof Board, copy.name, [...copy], [...board]]).toEqual([
    true,
    'top',
    [3, 2, 1],
    [2, 1],
  ]);
});

test('a frozen list refuses every edit', () => {
  const list = Object.freeze(create(range(9), undefined, 2));
  for (const [name, ...args] of [
    ['add', 1],
    ['addAll', [1]],
    ['remove', 4],
    ['shift'],
    ['removeRange', 1, 7],
    ['clear'],
  ]) {
    expect(() => list[name](...args)).toThrow('read only');
    expect([...list]).toEqual(range(9));
  }
});

test('Vue sees each edit, even with an effect that reads in the middle of it', () => {
  const list = reactive(create([], undefined, 2));
  let watched;
  effect(() => (watched = list.join()));
  const array = [];
  for (const step of range(150)) {
    if (step % 3 === 2 || step > 100) {
      const index = (step * 7) % (array.length || 1);
      if (array.length > 0) same(list.removeAt(index), array.splice(index, 1)[0]);
    } else {
      list.add((step * 37) % 101);
      array.push((step * 37) % 101);
    }
    array.sort((a, b) => a - b);
    same(watched, array.join(), step);
  }
});

test('a read finds its item after an edit before the last read', () => {
  const [list, array] = [create(range(400), undefined, 16), range(400)];
  for (const index of range(100, 200)) {
    same(list.get(index), array[index]);
    if (index % 2 === 0) same(list.removeAt(40), array.splice(40, 1)[0]);
    else list.add(array.splice(40, 1, array[40], array[40])[0]);
  }
});

test('a deep clone, which has no private field, has ranks of its own', () => {
  const list = create(range(400), undefined, 4);
  list.$holder = Object.create(Object.getPrototypeOf(list.$holder));
  expect([list.removeAt(200), list.get(200), list.indexOf(300)]).toEqual([200, 201, 299]);
  expect(list.$holder.caches).toBe(list.$holder.caches);
});

test('the limit counts what a key has added meanwhile', () => {
  const list = new SortedList([], { key: (n) => ((list.$count = 2 ** 26), n) });
  expect(() => list.addAll([1])).toThrow('SortedList.addAll: 67108865 items would pass the limit');
});

test('removeWhere stops at the end of a list that its predicate shortens', () => {
  const list = new SortedList([1, 2, 3]);
  const seen = [];
  list.removeWhere((item) => (seen.push(item), list.pop(), false));
  expect([seen, [...list]]).toEqual([[1, 2], [1]]);
});

describe('costs', () => {
  const LENGTH = 2 ** 15;

  test('the totals are not counted for the ends, and seldom again after edits', () => {
    const list = new SortedList(range(LENGTH));
    const { ranks } = list.$holder.caches;
    list.add(
      list.at(0) +
        list.at(-1) +
        list.shift() +
        list.pop() +
        list.includes(900) +
        list.lowerBound(0),
    );
    expect(ranks.totals).toBeUndefined();
    const totals = new Set(
      range(2000).map(
        (step) => (
          list.add(list.removeAt(step * 16)),
          list.addAll([step * 16]),
          list.get(9000),
          ranks.totals
        ),
      ),
    );
    expect(totals.size).toBeLessThan(2000 / 20);
  });

  test('a loop in order searches once for each chunk', () => {
    const list = new SortedList(range(LENGTH));
    const searches = callsOf(Object.getPrototypeOf(list.$holder.caches.ranks), 'startOf', () =>
      list.forEach(() => {}),
    );
    expect(searches.length).toBeLessThanOrEqual(list.$chunks.length);
  });

  test('the number of chunks grows as the root of the length, and splits are rare', () => {
    const list = create(range(LENGTH), undefined, 1);
    expect(list.$chunks.length).toBeLessThan(16 * Math.sqrt(LENGTH));
    const recuts = callsOf(list, '$split', () => range(1000).forEach(() => list.add(5)));
    expect(recuts.length).toBeLessThan(1000 / 10);
  });

  test('a great many chunks go in at once', () => {
    const list = create([-1, 1e9], undefined, 1);
    list.addAll(range(60_000).reverse());
    list.addAll(range(60_000).fill(7));
    expect([list.length, list.get(60_010), list.at(-1), list.upperBound(7)]).toEqual([
      120_002, 9, 1e9, 60_009,
    ]);
  });

  test('chunks follow the length down', () => {
    const list = new SortedList(range(LENGTH));
    for (const item of range(LENGTH)) if (item % 64 > 0) list.remove(item);
    expect(list.$chunks.length).toBeLessThan(list.length / 8);
  });
});

test.each([
  ['pop', (list) => list.pop()],
  ['removeRange', (list) => list.removeRange(1, 3)],
  ['removeWhere', (list) => list.removeWhere(({ n }) => n === 2)],
  ['clear', (list) => list.clear()],
])('%s releases what it removes', async (_name, remove) => {
  const list = new SortedList(
    range(3).map((n) => ({ n })),
    { key: ({ n }) => n },
  );
  const removed = new WeakRef(list.get(2));
  remove(list);
  expect([...(await isCollected([removed])), list.length < 3]).toEqual([true, true]);
});
