// Writing straight into free room, on ByteBuffer and on a typed PaddedArray.

import { ByteBuffer, PaddedArray } from '../src/index.js';

describe.each([
  ['ByteBuffer', () => new ByteBuffer([1, 2, 3])],
  ['PaddedArray', () => PaddedArray.typed(Uint8Array, [1, 2, 3])],
])('commit on a %s', (name, create) => {
  const MANY = new Uint8Array(900);
  const EDITS = {
    ByteBuffer: {
      moving: [
        (bytes) => bytes.clear(),
        (bytes) => bytes.append([5]),
        (bytes) => bytes.prepend(MANY),
        (bytes) => bytes.shrinkToFit(),
        (bytes) => bytes.reserveFront(100),
        (bytes) => (bytes.take(3), bytes.appendUint8(5), bytes.clear()),
      ],
      harmless: [
        (bytes) => bytes.take(3),
        (bytes) => bytes.prependUint8(0),
        (bytes) => bytes.setUint8(0, 5),
      ],
    },
    PaddedArray: {
      moving: [
        (list) => list.clear(),
        (list) => list.pop(),
        (list) => list.push(5),
        (list) => (list.push(5), list.pop()),
        (list) => (list.pushAll([5, 5]), list.splice(-2)),
        (list) => list.unshiftAll(MANY),
        (list) => list.reserve(1000),
      ],
      harmless: [
        (list) => list.shift(),
        (list) => list.removeRange(0, 1),
        (list) => list.push(list.pop()),
      ],
    },
  }[name];

  function editedAfterSpare(edit) {
    const bytes = create();
    bytes.spare(16).set([7, 8, 9]);
    edit(bytes);
    return [bytes, [...bytes]];
  }

  test.each(EDITS.moving)(
    'is an error once the slack has moved, until the next spare: %#',
    (edit) => {
      const [bytes, held] = editedAfterSpare(edit);
      bytes.commit(0);
      expect(() => bytes.commit(1)).toThrow(
        new RegExp(`^${name}.commit: (the slack has moved|count 1)`),
      );
      bytes.spare(1)[0] = 4;
      bytes.commit(1);
      expect([...bytes]).toEqual([...held, 4]);
    },
  );

  test.each(EDITS.harmless)('works in parts while the slack stays: %#', (edit) => {
    const [bytes, held] = editedAfterSpare(edit);
    bytes.commit(1);
    bytes.commit(2);
    expect([...bytes]).toEqual([...held, 7, 8, 9]);
  });
});

test('commit with no spare brings nothing back', () => {
  const secret = [1, 2, 3];
  for (const bytes of [
    new ByteBuffer(secret),
    PaddedArray.typed(Uint8Array, secret),
    PaddedArray.wrap(Uint8Array.from(secret)),
  ]) {
    bytes.clear();
    expect(() => bytes.commit(3)).toThrow(/commit: .*call spare first/);
    expect(bytes).toHaveLength(0);
  }
});

test('commit needs no spare in an array that was wrapped', () => {
  const list = PaddedArray.wrap(Uint8Array.of(1, 2, 3), 0, 1);
  list.commit(2);
  expect([...list]).toEqual([1, 2, 3]);
});
