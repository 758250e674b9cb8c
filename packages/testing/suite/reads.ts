import { agree, attempt, ODD_ARGUMENTS, range, same } from './oracle.js';

export const VISITING_METHODS = [
  'forEach',
  'map',
  'filter',
  'flatMap',
  'every',
  'some',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
];
export const FOLDING_METHODS = ['reduce', 'reduceRight'];

export function describeReads(subject) {
  const { item, items, of, create } = subject;

  function forEachLayout(check) {
    for (const length of [0, 1, 2, 5]) {
      // Repeats, so that the first match and the last differ.
      const array = [3, 1, 20, 3, 1].slice(0, length).map(item);
      const layouts = subject.layouts(array);
      expect(layouts.length).toBeGreaterThan(0);
      for (const build of layouts) check(build(), array);
    }
  }

  describe('reading', () => {
    test('takes odd arguments as Array does', () => {
      const calls = [
        ...['at', 'get', 'slice', 'toSpliced', 'flat', 'join'].flatMap((method) => [
          [method],
          ...[...ODD_ARGUMENTS, 1n, Symbol()].map((value) => [method, value]),
        ]),
        ...['indexOf', 'lastIndexOf', 'includes'].flatMap((method) => [
          ...[item(3), item(20), item(77), undefined, '3'].map((value) => [method, value]),
          ...ODD_ARGUMENTS.map((from) => [method, item(3), from]),
        ]),
        ...ODD_ARGUMENTS.flatMap((value) => [
          ['with', value, item(7)],
          ['slice', 1, value],
          ['slice', value, -1],
          ['toSpliced', 1, value],
          ['toSpliced', value, 1, item(7), item(8)],
        ]),
        ...['toArray', 'toJSON', 'toReversed', 'toString', 'toLocaleString', 'concat'].map(
          (method) => [method],
        ),
        ['toLocaleString', 'de-DE', { minimumFractionDigits: 2 }],
        ['concat', [1, [2]], 3, 'ab', { length: 1, 0: 'x', [Symbol.isConcatSpreadable]: true }],
        ['toSorted', (a, b) => Number(b) - Number(a)],
        ['toSorted', null],
      ];
      forEachLayout((list, array) => {
        for (const [method, ...args] of calls) agree(list, array, method, args);
      });
    });

    test('toSorted is by text on plain storage and by number on typed storage', () => {
      const sorted = subject.numbersOnly ? [9, 10, 100] : [10, 100, 9];
      expect(of(100, 9, 10).toSorted()).toStrictEqual(sorted.map(item));
    });

    test.each(VISITING_METHODS)('%s calls back as Array does', (method) => {
      const thisArg = {};
      const trace = (target, answer) => {
        const calls = [];
        const result = target[method](function (value, index, owner) {
          calls.push([value, index, owner === target, this === thisArg]);
          return answer(value, index);
        }, thisArg);
        return { calls, result };
      };
      const answers = [() => 1, () => '', (value) => value === item(1), (value, i) => [value, [i]]];
      forEachLayout((list, array) => {
        for (const answer of answers) same(trace(list, answer), trace(array, answer), method);
      });
    });

    test.each(VISITING_METHODS)('%s calls a function that has a `call` of its own', (method) => {
      for (const thisArg of [undefined, null, 0]) {
        const seen = [];
        function visit() {
          seen.push(this);
        }
        of(1)[method](Object.assign(visit, { call: 7, bind: 7 }), thisArg);
        expect(seen).toEqual([thisArg]);
      }
    });

    test.each(FOLDING_METHODS)('%s folds as Array does', (method) => {
      const fold = (target, initial) =>
        attempt(() =>
          target[method]((all, value, i, owner) => [all, value, i, owner === target], ...initial),
        );
      forEachLayout((list, array) => {
        for (const initial of [[], [undefined], [0]]) {
          same(fold(list, initial), fold(array, initial), method);
        }
      });
    });

    test.each([...VISITING_METHODS, ...FOLDING_METHODS, 'toSorted'])(
      '%s needs a function, even when empty',
      (method) => {
        expect(() => of()[method](7)).toThrow(TypeError);
        expect(() => of()[method](7)).toThrow(`.${method}: 7 is not a function`);
      },
    );

    test('iterates as Array does', () => {
      forEachLayout((list, array) => {
        same([...list], array);
        for (const method of ['keys', 'values', 'entries']) {
          same([...list[method]()], [...array[method]()], method);
        }
      });
    });

    test('concat, flat and flatMap spread lists', () => {
      expect(of(1).concat(of(2, 3), [of(4)].flat(0))).toEqual([...items(3), of(4)]);
      expect(of(1, 2).flatMap((value) => create([value, value]))).toEqual([1, 1, 2, 2].map(item));
    });

    test('a search of nothing does not look at where to start, as on Array', () => {
      for (const method of ['indexOf', 'lastIndexOf', 'includes']) {
        agree(of(), [], method, [item(1), Symbol()]);
      }
    });

    test('concat takes thousands of arguments', () => {
      const others = range(9000);
      same(of(1).concat(...others), [item(1), ...others]);
    });

    test('copyTo writes the range and nothing else', () => {
      forEachLayout((list, array) => {
        for (const start of range(array.length + 1)) {
          const target = Array(7).fill('-');
          list.copyTo(target, 1, start, array.length);
          same(target, ['-', ...array.slice(start), ...Array(6).fill('-')].slice(0, 7));
        }
      });
      const Kind = typeof item(1) === 'bigint' ? BigInt64Array : Float64Array;
      const target = new Kind(4);
      of(1, 2, 3).copyTo(target);
      of(1, 2, 3).copyTo(target, 3, 1, 2);
      expect([...target]).toEqual([1, 2, 3, 2].map(item));
    });

    test('copyTo writes nothing when it fails', () => {
      const target = ['a', 'b'];
      const list = of(1, 2, 3);
      for (const args of [
        [],
        [1, 0, 2],
        [-1, 0, 1],
        [0.5, 0, 1],
        [3, 0, 0],
        [0, 2, 1],
        [0, 3, 4],
      ]) {
        expect(() => list.copyTo(target, ...args)).toThrow(RangeError);
      }
      expect(target).toEqual(['a', 'b']);
      expect(() => list.copyTo(target)).toThrow('3 items at 0 do not fit in a target of length 2');
      expect(() => list.copyTo(null)).toThrow(
        'copyTo: target null is not an array or a typed array',
      );
    });

    test('a bad index is named, with the method and the valid range', () => {
      const list = of(1, 2, 3);
      const { name } = list.constructor;
      expect(() => list.get(7)).toThrow(`${name}.get: index 7 is outside 0..2`);
      expect(() => list.get('1')).toThrow(`${name}.get: index "1" is not an integer in 0..2`);
      expect(() => of().get(0)).toThrow('.get: index 0 is outside an empty list');
    });

    test('searches a long list to its ends and no further', () => {
      const array = [item(2), ...Array(298).fill(item(1)), item(3)];
      const list = create(array);
      for (const value of [item(0), item(2), item(3), undefined]) {
        for (const method of ['indexOf', 'lastIndexOf', 'includes']) {
          agree(list, array, method, [value]);
        }
      }
    });

    if (subject.numbersOnly) return;

    test('any value is an item', () => {
      const array = [null, NaN, -0, 0, '', false, [1], of(1), undefined];
      const list = create(array);
      same([...list], array);
      for (const value of array) {
        for (const method of ['indexOf', 'lastIndexOf', 'includes']) {
          agree(list, array, method, [value]);
        }
      }
    });

    test('flat spreads nested arrays and lists, and skips holes', () => {
      const nested = create([1, create([2, [3, create([4])]]), Array(2)]);
      expect(nested.flat(Infinity)).toStrictEqual([1, 2, 3, 4]);
      expect(nested.flat()).toHaveLength(3);
      expect(nested.flat(0)).toHaveLength(3);
      expect(create([[1, [2]]]).flat()).toStrictEqual([1, [2]]);
    });

    test('copyTo leaves a typed array untouched if it rejects an item', () => {
      const target = new Uint8Array(2);
      expect(() => create([1, 2n]).copyTo(target)).toThrow('BigInt');
      expect([...target]).toEqual([0, 0]);
    });
  });
}
