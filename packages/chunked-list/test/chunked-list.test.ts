import { ChunkedList } from '@growable/chunked-list';
import { describeConformance, range, same, seededRandom } from '@growable/testing';
import { CHUNK_SIZE } from '../src/chunked-list.js';
import { ChunkTable } from '../src/chunk-table.js';

const withChunksOf = (size) => (items, options) =>
  new ChunkedList(
    items,
    (typeof options === 'object' && options !== null) || options === undefined
      ? { ...options, [CHUNK_SIZE]: size }
      : options,
  );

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
describeConformance({ name: 'ChunkedList', create, layouts: layoutsOf(create) });
for (const size of [1, 2, 8]) {
  describeConformance({
    name: `ChunkedList with chunks of ${size}`,
    create: withChunksOf(size),
    layouts: layoutsOf(withChunksOf(size)),
    tinyChunks: true,
  });
}

function chunkLengths(list) {
  const { chunks, first } = list.chunks.table;
  return chunks.slice(first).map((chunk) => chunk.length);
}

test.each([8, 64])('chunks of %i stay within their bounds, however the list is edited', (size) => {
  const random = seededRandom(size);
  const below = (bound) => Math.floor(random() * bound);
  const array = range(size * 80);
  const list = withChunksOf(size)(array);
  for (let step = 0; step < 12_000; step++) {
    // Long phases of thinning out and of filling up, mostly by single items.
    const [removing, adding] = step % 6000 < 3000 ? [3, 2] : [2, 3];
    const scale = below(60) === 0 ? size : 1;
    const start = [0, array.length, below(array.length + 1)][Math.min(below(8), 2)];
    const args = [start, below(removing * scale), ...range(below(adding * scale), step)];
    same(list.splice(...args), array.splice(...args));
    const lengths = chunkLengths(list);
    same(
      Math.max(...lengths) <= 2 * size && Math.min(...lengths.slice(1, -1)) >= size / 4,
      true,
      lengths,
    );
    const probe = below(array.length);
    same(list.at(probe), array[probe]);
  }
  same(list.toArray(), array);
});

test('thinning every chunk leaves no trail of nearly empty ones', () => {
  const list = new ChunkedList(range(100_000));
  for (let index = 1; index < list.length; index++) {
    for (let left = Math.min(99, list.length - index); left > 0; left--) list.removeAt(index);
  }
  expect(list.toArray()).toEqual(range(1000).map((n) => n * 100));
  expect(chunkLengths(list).length).toBeLessThan(11);
});

test('a long-running queue keeps its table and its positions small', () => {
  for (const [add, remove] of [
    ['push', 'shift'],
    ['unshift', 'pop'],
  ]) {
    const list = withChunksOf(8)(range(100));
    for (let step = 0; step < 200_000; step++) list[add](list[remove]());
    expect(list.toArray()).toEqual(range(100));
    expect(list.chunks.table.chunks.length).toBeLessThan(200);
    expect(Math.abs(list.chunks.head)).toBeLessThan(2000);
  }
});

test('the ends renumber the table a logarithmic number of times', () => {
  const renumber = jest.spyOn(ChunkTable.prototype, 'renumber');
  const list = withChunksOf(8)([]);
  for (const method of ['push', 'unshift', 'shift', 'pop']) {
    range(50_000).forEach(() => list[method](0));
  }
  expect(renumber.mock.calls.length).toBeLessThan(60);
  renumber.mockRestore();
});

test('reading in order does not search for each item', () => {
  const list = new ChunkedList(range(100_000));
  const search = jest.spyOn(ChunkTable.prototype, 'search');
  same(
    range(100_000).map((index) => list.get(index)),
    range(100_000),
  );
  expect(search.mock.calls.length).toBeLessThan(100_000 / 50);
  search.mockRestore();
});

test('reserved room takes pushes with no new chunk', () => {
  const list = new ChunkedList(range(1000), { capacity: 20_000 });
  const { capacity } = list;
  list.pushAll(range(19_000));
  expect(list.capacity).toBe(capacity);
});
