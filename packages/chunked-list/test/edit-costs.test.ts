import { ChunkedList } from '@growable/chunked-list';
import { countWork, effect, range, reactive, same, seededRandom } from '@growable/testing';
import { ChunkTable } from '../src/chunk-table.js';
import { withChunksOf } from './chunk-size.js';

function chunkLengths(list) {
  const { chunks, first } = list.$table;
  return chunks.slice(first).map((chunk) => chunk.length);
}

test.each([8, 64])('chunks of %i stay near that size, however the list is edited', (size) => {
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
      Math.max(...lengths) <= 4 * size && Math.min(...lengths.slice(1, -1)) >= size / 8,
      true,
      lengths,
    );
    const probe = below(array.length);
    same(list.at(probe), array[probe]);
  }
  same(list.toArray(), array);
});

test('edits stay cheap while the list grows and shrinks through every chunk size', () => {
  const random = seededRandom(1);
  const list = new ChunkedList();
  const renumber = jest.spyOn(ChunkTable.prototype, 'renumber');
  const anywhere = () => Math.floor(random() * list.length);
  const work = countWork(list, () => {
    while (list.length < 150_000) list.insert(anywhere(), 0);
    same(Math.max(...chunkLengths(list)) <= 2 * Math.sqrt(list.length), true);
    same(list.capacity <= 2.5 * list.length + 64, true);
    while (list.length > 1000) list.removeAt(anywhere());
  });
  expect(work.moves).toBeLessThan(10 * 300_000);
  expect(renumber.mock.calls.length).toBeLessThan(300_000 / 20);
  expect(list.capacity).toBeLessThanOrEqual(8 * list.length + 4096);
  renumber.mockRestore();
});

test('thinning every chunk leaves no trail of nearly empty ones', () => {
  const list = new ChunkedList(range(100_000));
  for (let index = 1; index < list.length; index++) {
    for (let left = Math.min(99, list.length - index); left > 0; left--) list.removeAt(index);
  }
  expect(list.toArray()).toEqual(range(1000).map((n) => n * 100));
  expect(chunkLengths(list).length).toBeLessThan(list.length / 10);
});

test('a long-running queue keeps its table and its positions small', () => {
  for (const [add, remove] of [
    ['push', 'shift'],
    ['unshift', 'pop'],
  ]) {
    const list = withChunksOf(8)(range(100));
    for (let step = 0; step < 200_000; step++) list[add](list[remove]());
    expect(list.toArray()).toEqual(range(100));
    expect(list.$table.chunks.length).toBeLessThan(200);
    expect(Math.abs(list.$head)).toBeLessThan(2000);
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

test('Vue sees a write to the chunk that was last read without it', () => {
  const list = withChunksOf(64)(range(4096));
  list.get(7);
  let seen;
  effect(() => (seen = reactive(list).get(7)));
  reactive(list).set(7, 'new');
  expect(seen).toBe('new');
});

test('a frozen list moves its finger', () => {
  same([...Object.freeze(withChunksOf(64)(range(4096)))], range(4096));
});

test('a huge insert does not overflow the stack', () => {
  const list = withChunksOf(1)(range(20));
  list.insertAll(10, range(200_000));
  expect(list.length).toBe(200_020);
});

test('a small edit inside a chunk is done in place', () => {
  const list = withChunksOf(64)(range(20_000));
  const edit = () => {
    for (let index = 20; index < 19_000; index += 64) {
      list.insert(index, 0);
      list.removeAt(index + 9);
      list.replaceRange(index, index + 1, [0, 0]);
      list.removeRange(index, index + 1);
    }
  };
  // The first edit of a long chunk cuts it.
  edit();
  expect(countWork(list, edit)).toMatchObject({ moves: 0, allocations: 0 });
});

test('a larger edit copies only the chunks that it touches', () => {
  const list = withChunksOf(128)(range(20_000));
  const lengths = chunkLengths(list);
  const [start, end] = [lengths.slice(0, 100), lengths.slice(0, 102)].map((before) =>
    before.reduce((total, length) => total + length),
  );
  expect(countWork(list, () => list.replaceRange(start + 10, end, range(100))).moves).toBe(10);
});

test('an end chunk may be as short as it likes', () => {
  const list = withChunksOf(16)(range(64));
  list.shrinkToFit();
  const work = countWork(list, () => range(14).forEach(() => list.removeAt(1)));
  expect([chunkLengths(list), work.moves]).toEqual([[2, 16, 16, 16], 0]);
});

test('an edit near the back moves only the items after it', () => {
  const list = withChunksOf(64)(range(2048));
  range(20).forEach((item) => list.push(item));
  expect(countWork(list, () => list.splice(-5, 1, 0, 0)).moves).toBeLessThanOrEqual(4);
});

test.each([
  ['push', 'shift'],
  ['unshift', 'pop'],
])('a steady queue by %s and %s reuses its chunks', (add, remove) => {
  const list = withChunksOf(64)(range(2000));
  const cycle = () => range(5000).forEach(() => list[add](list[remove]()));
  cycle();
  expect(countWork(list, cycle)).toMatchObject({ moves: 0, allocations: 0 });
});

test('reserved room outlasts removals anywhere, and draining reuses it', () => {
  const list = new ChunkedList(range(20_000), { capacity: 20_000 });
  for (let index = 100; index < 19_000; index += 20) list.removeAt(index);
  expect(list.capacity).toBeGreaterThanOrEqual(20_000);

  const queue = new ChunkedList(range(20_000), { capacity: 20_000 });
  const work = countWork(queue, () => range(20_000).forEach(() => queue.shift()));
  expect(work.allocations).toBeLessThanOrEqual(1);
  expect(queue.capacity).toBeGreaterThanOrEqual(20_000);
});

test.each([
  ['push', 'shift'],
  ['unshift', 'pop'],
])('a short queue by %s and %s keeps no copy of an item', (add, remove) => {
  const list = new ChunkedList(range(10));
  for (const item of range(300, 10)) {
    list[add](item);
    list[remove]();
    same(
      list.$first.filter((slot) => slot !== undefined),
      list.toArray(),
    );
  }
});
