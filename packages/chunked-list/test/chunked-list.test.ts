import { ChunkedList } from '@growable/chunked-list';
import { describeConformance, range } from '@growable/testing';
import { withChunksOf } from './chunk-size.js';

/** The same items grown outward from each place, with and without freed slots at the ends. */
const layoutsOf = (create) => (items) =>
  range(items.length + 1).flatMap((middle) =>
    [0, 1, 5].map((freed) => () => {
      const list = create([]);
      for (const item of [...items.slice(middle), ...range(freed)]) list.push(item);
      for (const item of [...range(freed), ...items.slice(0, middle)].reverse()) list.unshift(item);
      range(freed).forEach(() => [list.pop(), list.shift()]);
      return list;
    }),
  );

const create = (items, options) => new ChunkedList(items, options);
describeConformance({ name: 'ChunkedList', create, layouts: layoutsOf(create), chunkSize: 512 });
for (const size of [1, 2, 8]) {
  describeConformance({
    name: `ChunkedList with chunks of ${size}`,
    create: withChunksOf(size),
    layouts: layoutsOf(withChunksOf(size)),
    chunkSize: size,
  });
}

test('at the limit, a single item is refused', () => {
  const list = ChunkedList.of(1, 2);
  jest.spyOn(list, 'itemCount', 'get').mockReturnValue(2 ** 26);
  for (const [method, ...args] of [
    ['push', 0],
    ['unshift', 0],
    ['insert', 1, 0],
  ]) {
    expect(() => list[method](...args)).toThrow(`.${method}: 67108865 items would pass the limit`);
  }
});
