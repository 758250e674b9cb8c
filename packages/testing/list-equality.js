/** The tests of `listEquality`, for whichever framework gives `test` and `expect`. */
export function testListEquality({ test, expect }, growable) {
  const { ByteBuffer, Deque, GapBuffer, listEquality, reversed, segment, TextBuffer } = growable;
  expect.addEqualityTesters([listEquality]);

  /** The same items as `Deque.of`, reached another way. */
  function wrapped(...items) {
    const deque = new Deque([0], { capacity: 50 });
    deque.unshiftAll(items);
    deque.pop();
    return deque;
  }

  test('lists of one class and equal items are equal, whatever their history', () => {
    expect(wrapped(1, NaN)).toEqual(Deque.of(1, NaN));
    expect(wrapped(1, NaN)).toStrictEqual(Deque.of(1, NaN));
    expect(segment([0, 1, 2], 1)).toEqual(reversed([2, 1]));
  });

  test('other items, another length or another class differ', () => {
    for (const other of [Deque.of(1, 3), Deque.of(1), GapBuffer.of(1, 2), [1, 2], null]) {
      expect(wrapped(1, 2)).not.toEqual(other);
    }
  });

  test('the framework compares the items', () => {
    expect(wrapped({ inner: wrapped('a') })).toEqual(
      Deque.of({ inner: Deque.of(expect.any(String)) }),
    );
    expect(wrapped({ inner: wrapped('a') })).not.toEqual(Deque.of({ inner: Deque.of('b') }));
  });

  test('lists that contain themselves are compared', () => {
    const [a, b, c] = [wrapped(1), Deque.of(1), Deque.of(2)];
    for (const list of [a, b, c]) list.push(list);
    expect(a).toEqual(b);
    expect(a).not.toEqual(c);
  });

  test('buffers are equal if their contents are', () => {
    const edited = new TextBuffer('ad');
    edited.insert(1, 'bc');
    expect(edited).toEqual(new TextBuffer('abcd'));
    expect(edited).not.toEqual(new TextBuffer('abce'));

    const taken = new ByteBuffer('abc');
    taken.take(1);
    expect(taken).toEqual(new ByteBuffer('bc'));
    expect(taken).not.toEqual(new ByteBuffer('bd'));
  });

  test('small queues are equal if their items are, wherever on the ring they lie', () => {
    const turned = new growable.MiniDeque([0, 1, 2]);
    turned.shift();
    expect(turned).toEqual(new growable.MiniDeque([1, 2]));
    expect(turned).not.toEqual(new growable.MiniDeque([1, 3]));
    expect(listEquality({ ...turned }, { ...turned })).toBeUndefined();
  });

  test('it has no opinion on anything else, and works with no framework', () => {
    const pairs = [
      [[1], [1]],
      [Deque.of(1), [1]],
      [undefined, Deque.of()],
      [wrapped(wrapped(NaN)), Deque.of(Deque.of(NaN))],
      [Deque.of({}), Deque.of({})],
      [Deque.of(1), Deque.of(1, 2)],
    ];
    const verdicts = pairs.map(([a, b]) => listEquality(a, b));
    expect(verdicts).toEqual([undefined, undefined, undefined, true, false, false]);
  });
}
