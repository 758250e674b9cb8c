import { range } from '@growable/testing';
import { ChunkedList, Deque, GapBuffer, PaddedArray } from '../src/index.js';

const USES = {
  'five pushes': (list) => range(5).forEach((item) => list.push(item)),
  'one unshift': (list) => list.unshift(0),
  'a queue of one': (list) => (list.push(0), range(99).forEach(() => list.shift(list.push(0)))),
  'a queue of five': (list) => (
    list.push(...range(5)),
    range(99).forEach(() => list.shift(list.push(0)))
  ),
  'inserts in the middle': (list) => range(9).forEach((item) => list.insert(item >> 1, item)),
  'a small reservation': (list) => list.reserve(10),
  shrinkToFit: (list) => (list.push(1, 2), list.shrinkToFit()),
};

describe.each([PaddedArray, GapBuffer, ChunkedList].map((List) => [List.name, List]))(
  'a small %s',
  (_name, List) => {
    test.each(Object.entries(USES))(
      'takes about as much memory as a Deque after %s',
      (_use, use) => {
        const [list, deque] = [new List(), new Deque()];
        use(list);
        use(deque);
        expect(list.capacity).toBeLessThanOrEqual(3 * deque.capacity);
      },
    );
  },
);

test.each(Object.entries(USES))('a ChunkedList has no table after %s', (_use, use) => {
  const list = new ChunkedList();
  use(list);
  expect(list).toHaveProperty('$table', undefined);
});
