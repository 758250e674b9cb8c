import { agreeInEveryLayout, ODD_ARGUMENTS, range } from './oracle.js';

export function describeWrites(subject) {
  const { item, items, of } = subject;

  describe('writing in place', () => {
    test('agrees with Array in every layout', () => {
      const calls = [
        ['reverse'],
        ['fill', item(9)],
        ['sort', (a, b) => Number(b) - Number(a)],
        ['sort', (a, b) => (Number(a) % 2) - (Number(b) % 2)],
        ['sort', 'up'],
        ...range(5).flatMap((to) => range(5).map((from) => ['copyWithin', to, from])),
        ...ODD_ARGUMENTS.flatMap((value) => [
          ['set', value, item(9)],
          ['fill', item(9), value],
          ['fill', item(9), 1, value],
          ['copyWithin', value, 1],
          ['copyWithin', 1, value],
          ['copyWithin', 1, 0, value],
        ]),
      ];
      for (const length of [0, 1, 5]) {
        expect(agreeInEveryLayout(subject, items(length), calls)).toBeGreaterThanOrEqual(
          calls.length,
        );
      }
    });

    test('sort is by text on plain storage and by number on typed storage', () => {
      const sorted = subject.numbersOnly ? [9, 10, 100] : [10, 100, 9];
      expect(of(100, 9, 10).sort().toArray()).toEqual(sorted.map(item));
    });

    test('sort names a comparator that is no function', () => {
      expect(() => of(1).sort(1)).toThrow('.sort: 1 is not a function');
    });

    test('a comparator that throws changes nothing', () => {
      const list = of(5, 4, 3, 2, 1);
      let calls = 0;
      const compare = (a, b) => {
        if (++calls === 4) throw new Error('stop');
        return Number(a) - Number(b);
      };
      expect(() => list.sort(compare)).toThrow('stop');
      expect(list.toArray()).toEqual(items(5).reverse());
    });

    test('a loop sees items that are set ahead of it', () => {
      const list = of(1, 2, 3);
      const seen = [];
      for (const value of list) {
        seen.push(value);
        list.set(2, item(9));
      }
      expect(seen).toEqual([1, 2, 9].map(item));
    });
  });
}
