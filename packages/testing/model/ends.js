// A MiniDeque, with an Array as the model.

export function endsSubject(MiniDeque) {
  const lower = (target, length) => void (target.length = length);
  return {
    name: 'a MiniDeque',
    open: () => [new MiniDeque(), []],
    item: (n) => n,
    calls: {
      adding: ['push', 'unshift'].flatMap((name) => [
        [name, ({ item }) => [item]],
        [name, ({ items }) => items()],
      ]),
      removing: [
        ['pop', () => []],
        ['shift', () => []],
        [
          'remove',
          ({ model, start }) => [model[start] ?? -1],
          (array, item) => array.includes(item) && !!array.splice(array.indexOf(item), 1),
        ],
        ['set length', ({ model, size }) => [Math.max(model.length - size, 0)], lower, lower],
      ],
      other: [
        ['at', ({ start }) => [start]],
        ['at', ({ start }) => [-1 - start]],
        ['peekFront', () => [], (array) => array.at(0)],
        ['peekBack', () => [], (array) => array.at(-1)],
      ],
      rare: [
        ['toArray', () => [], (array) => array.slice()],
        ['clear', () => [], (array) => lower(array, 0)],
      ],
    },
    contents: (queue) => [...queue],
  };
}
