/** Runs `action` with a list's limit lowered, so that a short list can reach it. */
export function withLimit(list, limit, action) {
  Object.defineProperty(list, '$limit', { value: limit, configurable: true });
  try {
    action();
  } finally {
    delete list.$limit;
  }
}

export function describeLimit(subject) {
  const { item, items, create } = subject;
  /** Longer than any list that the short path treats as small, as the real limits are. */
  const LIMIT = 256;
  const one = item(9);

  /** Each makes a list one item longer. */
  const ADDS_ONE = [
    ['push', (list) => list.push(one)],
    ['unshift', (list) => list.unshift(one)],
    ['insert', (list) => list.insert(1, one)],
  ];
  const ADDS_ONE_IN_BULK = [
    ['splice', (list) => list.splice(1, 0, one)],
    ['splice', (list) => list.splice(1, 2, one, one, one)],
    ['pushAll', (list) => list.pushAll([one])],
    ['pushAll', (list) => list.pushAll([one].values())],
    ['unshiftAll', (list) => list.unshiftAll(create([one]))],
    ['insertAll', (list) => list.insertAll(1, new Set([one]))],
    ['replaceRange', (list) => list.replaceRange(1, 3, [one, one, one])],
    ['replaceRange', (list) => list.replaceRange(1, 1, [one])],
    ['resize', (list) => list.resize(list.length + 1, one)],
  ];
  if (subject.typed) {
    ADDS_ONE_IN_BULK.push(['pushAll', (list) => list.pushAll(subject.Kind.of(one))]);
  }

  function near(room, check) {
    const list = create(items(LIMIT - room));
    list.shrinkToFit();
    withLimit(list, LIMIT, () => check(list));
  }
  const refusal = (method, length) =>
    `.${method}: ${length} items would pass the limit of ${LIMIT}`;

  describe('at the limit', () => {
    test.each([...ADDS_ONE, ...ADDS_ONE_IN_BULK])(
      '%s adds the last item and refuses the next (%#)',
      (method, add) =>
        near(1, (list) => {
          add(list);
          const full = list.toArray();
          expect(full).toHaveLength(LIMIT);
          expect(() => add(list)).toThrow(refusal(method, LIMIT + 1));
          expect(list.toArray()).toEqual(full);
        }),
    );

    test.each(['push', 'unshift'])('%s adds all of its arguments or none', (method) =>
      near(1, (list) => {
        expect(() => list[method](one, one)).toThrow(refusal(method, LIMIT + 1));
        expect(list.toArray()).toEqual(items(LIMIT - 1));
      }),
    );

    test('a full list may still lose items', () =>
      near(0, (list) => {
        list.replaceRange(1, 3, [one]);
        expect(list.length).toBe(LIMIT - 1);
      }));

    test('an endless iterable is read no further than the limit', () =>
      near(3, (list) => {
        const next = jest.fn(() => ({ value: one }));
        expect(() => list.pushAll({ [Symbol.iterator]: () => ({ next }) })).toThrow(RangeError);
        expect(next).toHaveBeenCalledTimes(4);
      }));

    test('an iterable that fills the list leaves no room for its own items', () =>
      near(2, (list) => {
        function* filling() {
          yield one;
          list.pushAll([one, one]);
        }
        expect(() => list.pushAll(filling())).toThrow(refusal('pushAll', LIMIT + 1));
        expect(list.length).toBe(LIMIT);
      }));

    test('only a size that is certain counts in advance', () =>
      near(2, (list) => {
        list.reserve(LIMIT);
        list.pushAll({ length: 99, [Symbol.iterator]: () => [one].values() });
        expect(list.length).toBe(LIMIT - 1);
        expect(() => list.pushAll(items(10))).toThrow(refusal('pushAll', LIMIT + 9));
      }));
  });
}
