import { ChunkedList } from '@growable/chunked-list';
import { describeConformance } from '@growable/testing';
import { describeWithChunksOf, layoutsOf } from './chunk-size.js';

const create = (items, options) => new ChunkedList(items, options);
describeConformance({ name: 'ChunkedList', create, layouts: layoutsOf(create), chunkSize: 512 });
for (const size of [2, 8]) describeWithChunksOf(size);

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
