import { agreeInEveryLayout, range, same } from './oracle.js';

const LONGEST = 6;

export function describeEdits(subject) {
  const { item, items, of, create } = subject;

  function everyEdit(length) {
    const ranges = range(length + 1).flatMap((start) =>
      range(length - start + 1, start).map((end) => [start, end]),
    );
    return [
      ...['pop', 'shift', 'clear', 'shrinkToFit'].map((method) => [method]),
      ['reserve', 12],
      ...[0, 1, 2, 9].flatMap((count) => [
        ['push', ...items(count, 50)],
        ['unshift', ...items(count, 50)],
        ['pushAll', items(count, 50)],
        ['unshiftAll', items(count, 50)],
      ]),
      ...range(length + 2).flatMap((index) => [
        ['insert', index, item(50)],
        ['insertAll', index, items(2, 50)],
        ['removeAt', index],
        ['splice', index, 1],
        ['splice', -index, 1],
        ['splice', -index, 0, item(50)],
        ['remove', item(index)],
        ['resize', index, item(50)],
        ['rotate', index],
        ['rotate', -index],
        ['removeWhere', (_value, at) => at % 3 === index],
      ]),
      ...ranges.flatMap(([start, end]) => [
        ['removeRange', start, end],
        ['splice', start, end - start, item(50)],
        ...range(4).map((count) => ['replaceRange', start, end, items(count, 50)]),
      ]),
    ];
  }

  describe('editing', () => {
    test.each(range(LONGEST + 1))('every edit in every layout of %i items', (length) => {
      const ranges = ((length + 1) * (length + 2)) / 2;
      const edits = 21 + 11 * (length + 2) + 6 * ranges;
      const cases = agreeInEveryLayout(subject, items(length), everyEdit(length));
      expect(cases).toBe(edits * subject.layouts(items(length)).length);
    });

    test('assigning length truncates, and points to resize for growing', () => {
      const list = of(1, 2, 3);
      expect(() => (list.length = 4)).toThrow(/4 is outside 0\.\.3.*resize/);
      for (const length of [4, -1, 1.5, NaN, undefined]) {
        expect(() => (list.length = length)).toThrow(RangeError);
      }
      list.length = 3;
      expect(list.toArray()).toEqual(items(3));
      list.length = '1';
      expect(list.toArray()).toEqual(items(1));
    });

    test('bulk forms take any iterable', () => {
      const list = create(new Set(items(1, 3)));
      list.unshiftAll(items(2).values());
      list.pushAll(of(4, 7));
      list.insertAll(4, { [Symbol.iterator]: () => items(2, 5).values() });
      list.pushAll(Object.assign([item(0)], { [Symbol.iterator]: () => items(1, 8).values() }));
      expect(list.toArray()).toEqual(items(8));
    });

    test('an iterable of unknown size may be long', () => {
      const list = of();
      const many = items(2 ** 17 + 3);
      list.pushAll(many.values());
      same(list.toArray(), many);
    });

    test('a list inserted into itself gives what it held before', () => {
      const array = items(3);
      const sources = [(list) => list, (list) => list.values()];
      const edits = [
        [(list, source) => list.pushAll(source), [1, 2, 3, 1, 2, 3]],
        [(list, source) => list.unshiftAll(source), [1, 2, 3, 1, 2, 3]],
        [(list, source) => list.insertAll(1, source), [1, 1, 2, 3, 2, 3]],
        [(list, source) => list.replaceRange(1, 2, source), [1, 1, 2, 3, 3]],
      ];
      for (const build of subject.layouts(array)) {
        for (const [edit, expected] of edits) {
          for (const source of sources) {
            const list = build();
            edit(list, source(list));
            same(list.toArray(), expected.map(item));
          }
        }
      }
    });

    test('shares no storage with its input or its results', () => {
      const input = items(3);
      const list = create(input);
      input.fill(item(9));
      list.toArray().fill(item(9));
      expect(list.toArray()).toEqual(items(3));
    });

    test('clone gives an independent list of the same class', () => {
      const list = of(1, 2);
      const copy = list.clone();
      copy.push(item(3));
      list.set(0, item(9));
      expect(copy.constructor).toBe(list.constructor);
      expect([list.toArray(), copy.toArray()]).toEqual([[9, 2].map(item), items(3)]);
    });

    test('rotate takes any integer', () => {
      const list = of(1, 2, 3);
      list.rotate(3e12 + 1);
      expect(list.toArray()).toEqual([3, 1, 2].map(item));
    });
  });
}
