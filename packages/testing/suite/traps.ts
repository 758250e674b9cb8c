import { same } from './oracle.js';

/** Faults that users of other list libraries have met. */
export function describeTraps(subject) {
  const { item, items, of, create } = subject;
  const expectItems = (actual, numbers) => expect([...actual]).toEqual(numbers.map(item));

  describe('known traps', () => {
    test('an edit across the wrap', () => {
      const list = of();
      for (const value of items(4)) list.push(value);
      for (let step = 0; step < 4; step++) list.shift();
      for (const value of items(5)) list.push(value);
      expectItems(list.splice(1, 2), [2, 3]);
      expectItems(list, [1, 4, 5]);
    });

    test.each([
      ['counting from the end', 8, [-1, 1], [], [8], [1, 2, 3, 4, 5, 6, 7]],
      ['a count past the end', 3, [2, 5], [9], [3], [1, 2, 9]],
      ['no count', 3, [1], [], [2, 3], [1]],
      ['removing all', 3, [0, 3], [], [1, 2, 3], []],
      ['inserting into nothing', 0, [0, 0], [1, 2], [], [1, 2]],
    ])('splice: %s', (_name, length, args, added, returned, left) => {
      const list = create(items(length));
      expectItems(list.splice(...args, ...added.map(item)), returned);
      expectItems(list, left);
    });

    test('several arguments keep their order', () => {
      const list = of(3);
      expect(list.unshift(item(1), item(2))).toBe(3);
      expect(list.push(item(4), item(5))).toBe(5);
      expectItems(list, [1, 2, 3, 4, 5]);
    });

    test('a large bulk insert does not overflow the stack', () => {
      const many = items(200_000);
      const list = of(1, 2);
      list.insertAll(1, many);
      same(list.toArray(), [item(1), ...many, item(2)]);
    });

    if (subject.typed) return;

    test('empty-looking items count', () => {
      const list = of();
      for (const value of [undefined, 0, null]) list.push(value);
      expect([list.length, [...list]]).toStrictEqual([3, [undefined, 0, null]]);
    });
  });
}
