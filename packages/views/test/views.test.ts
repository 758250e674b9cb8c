import { Deque } from '@growable/deque';
import { GapBuffer } from '@growable/gap-buffer';
import { PaddedArray } from '@growable/padded-array';
import { attempt, describeConformance, range, same } from '@growable/testing';
import { concatenated, readonlyView, repeated, reversed, segment, strided } from '@growable/views';
import fc from 'fast-check';

/** Ways to hold items. The lists are left wrapped, or with their gap in the middle. */
const SOURCES = {
  'an Array': (items) => items.slice(),
  'a Deque': (items) => {
    const deque = new Deque(items.slice(2), { capacity: items.length + 3 });
    deque.unshiftAll(items.slice(0, 2));
    return deque;
  },
  'a GapBuffer': (items) => {
    const list = new GapBuffer(items.slice(0, 3), { capacity: items.length + 3 });
    list.insertAll(0, items.slice(3));
    list.rotate(Math.min(items.length, 3));
    list.insert(items.length >> 1, 0);
    list.removeAt(items.length >> 1);
    return list;
  },
  'another view': (items) => reversed(segment([0, ...items.toReversed()], 1)),
  'a typed array': (items) => Float64Array.from(items),
  'a typed list': (items) => PaddedArray.typed(Int32Array, items),
};

/** How to get a view of exactly `items` from a source made by `hold`. */
const VIEWS = {
  segment: ['fixed', (hold, items) => segment(hold([-1, ...items, 77]), 1, items.length + 1)],
  reversed: ['fixed', (hold, items) => reversed(hold(items.toReversed()))],
  strided: [
    'fixed',
    (hold, items) => strided(hold([-1, ...items.flatMap((item) => [item, 77])]), 1, 2),
  ],
  repeated: [
    'readonly',
    (hold, items) => strided(repeated(hold(items), 3), Math.min(items.length, 2), 3),
  ],
  concatenated: [
    'readonly',
    (hold, items) => concatenated(hold(items.slice(0, 2)), [], hold(items.slice(2))),
  ],
  readonlyView: ['readonly', (hold, items) => readonlyView(hold(items))],
};

for (const [name, [tier, make]] of Object.entries(VIEWS)) {
  for (const [kind, hold] of Object.entries(SOURCES)) {
    describeConformance({
      name: `${name} of ${kind}`,
      tier,
      numbersOnly: kind.includes('typed'),
      create: (items) => make(hold, items),
    });
  }
  describeConformance({
    name: `${name} of a source that has since grown, moved and shrunk`,
    tier,
    create(items) {
      const sources = [];
      const view = make((held) => sources[sources.push(new Deque(held)) - 1], items);
      for (const source of sources) {
        source.unshiftAll(range(50));
        source.removeRange(0, 50);
        source.shrinkToFit();
      }
      return view;
    },
  });
}

test('every view follows its source as a plain Array version would', () => {
  const items = fc.array(fc.nat(99), { maxLength: 12 });
  const edits = fc.array(fc.tuple(fc.nat(12), fc.nat(5), items), { maxLength: 6 });
  const kinds = fc.constantFrom('an Array', 'a Deque', 'a GapBuffer', 'a typed list');
  const property = fc.property(
    kinds,
    items,
    fc.nat(),
    fc.integer({ min: 1, max: 3 }),
    edits,
    (kind, initial, place, step, splices) => {
      const model = initial.slice();
      const source = SOURCES[kind](initial);
      const start = place % (model.length + 1);
      const picked = (indexes) => () =>
        indexes.map((index) => {
          if (index >= model.length) throw new RangeError();
          return model[index];
        });
      const window = range(model.length - start, start);
      const pairs = [
        [segment(source, start), picked(window)],
        [segment(segment(source), start), picked(window)],
        [strided(source, start, step), picked(window.filter((_index, at) => at % step === 0))],
        [
          strided(strided(segment(source, start), 0, step), 0, 2),
          picked(window.filter((_index, at) => at % (2 * step) === 0)),
        ],
        [reversed(source), () => model.toReversed()],
        [repeated(source, step), () => model.flatMap((item) => Array(step).fill(item))],
        [concatenated(source, [7], source), () => [...model, 7, ...model]],
        [readonlyView(source), () => model.slice()],
      ];
      const reads = [
        (view) => view.toArray(),
        (view) => [...view],
        (view) => view.reduce((all, item) => [...all, item], []),
      ];
      for (const [at, count, added] of [[0, 0, []], ...splices]) {
        for (const target of [source, model]) target.splice(at, count, ...added);
        for (const [view, expected] of pairs) {
          for (const read of reads) {
            same(
              attempt(() => read(view)),
              attempt(expected),
            );
          }
        }
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

describe.each(Object.keys(SOURCES))('over %s', (kind) => {
  test('writes reach the source, and only the part in view', () => {
    const source = SOURCES[kind](range(8));
    segment(source, 1, 4).reverse();
    strided(source, 4, 2, 2).fill(9);
    reversed(source).set(0, 20);
    expect([...source]).toEqual([0, 3, 2, 1, 9, 5, 9, 20]);
  });
});

describe.each(['an Array', 'a Deque', 'a typed list'])(
  'when %s shrinks under a segment',
  (kind) => {
    test('what is left can be read, and what is gone is named', () => {
      const source = SOURCES[kind](range(6));
      const view = segment(source, 2, 6);
      source.length = 4;
      expect([view.length, view.get(1), view.slice(0, 2)]).toEqual([4, 3, [2, 3]]);
      expect(() => view.get(2)).toThrow(
        'View.get: index 2 is gone: the source has shrunk, and only 0..1 is left',
      );
      source.length = 1;
      expect(() => view.set(0, 1)).toThrow(
        'View.set: index 0 is gone: the source has shrunk, and no index is left',
      );
    });

    test('a write that reaches what is gone changes nothing', () => {
      const source = SOURCES[kind](range(6));
      const views = [segment(source), reversed(segment(source)), strided(source, 1, 2)];
      source.length = 5;
      for (const view of views) {
        for (const write of [
          () => view.fill(9),
          () => view.reverse(),
          () => view.sort(),
          () => view.copyWithin(1, 0),
        ]) {
          expect(write).toThrow(RangeError);
        }
      }
      expect([...source]).toEqual(range(5));
    });

    test('a loop meets the loss when it gets there', () => {
      const source = SOURCES[kind](range(6));
      const seen = [];
      expect(() => segment(source).forEach((item) => seen.push(item) && source.pop())).toThrow(
        'index 3 is gone',
      );
      expect(seen).toEqual([0, 1, 2]);
    });

    test('a comparator that shortens a reversed view is refused', () => {
      const source = SOURCES[kind]([1, 2]);
      expect(() => reversed(source).sort(() => source.pop() && -1)).toThrow(
        'View.sort: the comparator removed items',
      );
      expect([...source]).toEqual([1]);
    });
  },
);

test('an empty segment is empty, not the whole list', () => {
  expect(segment(Deque.of(1, 2), 0, 0).toArray()).toEqual([]);
});

test('a segment of a segment reads straight from the source', () => {
  let view = segment(range(50_001));
  for (let depth = 0; depth < 50_000; depth++) view = segment(view, 1);
  expect(view.toArray()).toEqual([50_000]);
});

test('a list may take in a view of itself', () => {
  for (const list of [Deque.of(1, 2, 3), PaddedArray.typed(Uint8Array, [1, 2, 3])]) {
    list.insertAll(1, segment(list, 1));
    list.replaceRange(0, 4, reversed(list));
    expect(list.toArray()).toEqual([3, 2, 3, 2, 1, 3]);
  }
  const array = [1, 2, 3];
  reversed(array).copyTo(array);
  expect(array).toEqual([3, 2, 1]);
});

test('a view of a read-only source has no mutators', () => {
  for (const source of [readonlyView([1]), repeated([1], 2), Object.freeze([1])]) {
    for (const view of [segment(source), reversed(source), strided(source, 0, 1)]) {
      expect(
        ['set', 'fill', 'sort', 'reverse', 'copyWithin', 'push'].filter((name) => name in view),
      ).toEqual([]);
    }
  }
});

test('a view may be longer than any list, but not copied out', () => {
  const view = repeated([1, 2, 3], 2 ** 30);
  expect([view.length, view.at(-1), view.findLastIndex((item) => item === 3)]).toEqual([
    3 * 2 ** 30,
    3,
    3 * 2 ** 30 - 1,
  ]);
  for (const [method, ...args] of [
    ['toArray'],
    ['slice'],
    ['toReversed'],
    ['toSorted'],
    ['join'],
    ['map', String],
    ['with', 0, 0],
    ['toSpliced', 1, 2, 0, 0],
    ['concat', []],
  ]) {
    const message = `View.${method}: ${view.length} items would pass the limit of 67108864`;
    expect(() => view[method](...args)).toThrow(message);
  }
  expect(view.slice(-2)).toEqual([3, 3]);
  expect(() => Deque.of(0).concat(view, [0, 0], 0)).toThrow(`concat: ${view.length + 4} items`);
  expect(() => view.copyTo(Array(view.length))).toThrow(`copyTo: ${view.length} items`);
  expect(() => new Deque(view)).toThrow('would pass the limit of 67108864');
  expect(() => concatenated(view, view)).toThrow('would pass the limit of 4294967295');
});

test.each([
  [() => segment([1, 2], 1, 3), 'segment: end 3 is outside 1..2'],
  [() => segment([1, 2], -1), 'segment: start -1 is outside 0..2'],
  [() => strided([1, 2], 3, 1), 'strided: start 3 is outside 0..2'],
  [() => strided([1, 2], 0, 0), 'strided: step 0 is outside 1..'],
  [() => strided([1, 2, 3], 0, 2, 3), 'strided: count 3 is outside 1..2'],
  [() => strided([1, 2], 0, 1, 0), 'strided: count 0 is outside 1..2'],
  [() => strided([1], 1, 1, 1), 'strided: count 1 is outside an empty range'],
  [() => reversed(null), 'reversed: null is not a list'],
  [() => repeated([1], 1.5), 'repeated: times 1.5 is not an integer in 1..'],
  [() => repeated([1], 0), 'repeated: times 0 is outside 1..'],
  [() => repeated([1], 2 ** 32), 'repeated: 4294967296 items would pass the limit'],
  [() => reversed('abc'), 'reversed: "abc" is not a list, an array or a typed array'],
  [() => concatenated([], new Set()), 'concatenated: [object] is not a list'],
])('%s is refused', (call, message) => {
  expect(call).toThrow(new RegExp(`^${message.replace(/[.[\]]/g, '\\$&')}`));
});

test('searches through views of views agree with an Array, at every start', () => {
  const parts = [[1, undefined, 2, NaN], Deque.of(2, 1, 2), Float64Array.of(1, 3), Array(2)];
  const whole = concatenated(...parts);
  const views = [
    ...parts,
    whole,
    segment(whole, 2, 8),
    strided(whole, 0, 2),
    concatenated(reversed(whole), [3]),
  ];
  for (const view of views.flatMap((source) => [reversed(source), reversed(reversed(source))])) {
    const array = view.toArray();
    for (const method of ['indexOf', 'lastIndexOf', 'includes']) {
      for (const value of [1, 2, 3, 4, NaN, undefined]) {
        const found = (list) =>
          range(array.length + 2, -1).map((from) => list[method](value, from));
        expect(found(view)).toEqual(found(array));
      }
    }
  }
});
