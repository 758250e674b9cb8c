import { PaddedArray } from '@growable/padded-array';
import { countWork, range, same, seededRandom } from '@growable/testing';

test('subarray is the live storage', () => {
  const list = PaddedArray.typed(Uint8Array, [2, 3]);
  list.unshift(1);
  list.subarray(1, 2)[0] = 9;
  expect([...list.subarray()]).toEqual([1, 9, 3]);
  expect(() => list.subarray(2, 4)).toThrow('PaddedArray.subarray: end 4 is outside 2..3');
});

test('wrap adopts an array, with the rest of it as slack', () => {
  const array = Float32Array.of(0, 0, 3, 4, 0);
  const list = PaddedArray.wrap(array, 2, 4);
  expect([list.toArray(), list.frontSlack, list.backSlack]).toEqual([[3, 4], 2, 1]);
  list.unshiftAll([1, 2]);
  list.push(5);
  expect([...array]).toEqual([1, 2, 3, 4, 5]);
  list.push(6);
  list.set(0, 9);
  expect([array[0], list.toArray()]).toEqual([1, [9, 2, 3, 4, 5, 6]]);
});

test('a large wrapped array is kept however few items it holds', () => {
  const array = new Uint8Array(100_000);
  const list = PaddedArray.wrap(array, 0, 2);
  list.shift();
  expect(list.subarray().buffer).toBe(array.buffer);
});

test('wrap never touches the neighbours of a pooled Buffer', () => {
  const random = seededRandom(3);
  const below = (bound) => Math.floor(random() * bound);
  for (let round = 0; round < 200; round++) {
    const pool = Buffer.alloc(48, 0xee);
    const list = PaddedArray.wrap(pool.subarray(16, 32), 6, 10);
    const model = list.toArray();
    for (let step = 0; step < 12; step++) {
      const args = [below(model.length + 1), below(4), ...range(below(4), step)];
      same(list.splice(...args), model.splice(...args));
      list.spare(below(3)).fill(0x55);
    }
    same(list.toArray(), model);
    same([...pool.subarray(0, 16), ...pool.subarray(32)], Array(32).fill(0xee));
  }
});

test('input in the same shared memory gives what it held before', () => {
  const memory = new SharedArrayBuffer(8);
  new Uint8Array(memory).set([1, 2, 3, 4]);
  const list = PaddedArray.wrap(new Uint8Array(memory), 0, 4);
  // Each insert moves the last item onto the input.
  list.insertAll(3, new Uint8Array(structuredClone(memory), 4, 1));
  list.insertAll(4, new Uint8Array(structuredClone(memory), 5, 1));
  expect(list.toArray()).toEqual([1, 2, 3, 0, 0, 4]);
});

test('wrap names bad input', () => {
  for (const input of [[1], new DataView(new ArrayBuffer(1)), new ArrayBuffer(1), null]) {
    expect(() => PaddedArray.wrap(input)).toThrow(/^PaddedArray.wrap: .* is not a typed array$/);
  }
  expect(() => PaddedArray.wrap(new Uint8Array(2), 1, 3)).toThrow('wrap: end 3 is outside 1..2');
  expect(() => PaddedArray.wrap(new Uint8Array(2 ** 30 + 1))).toThrow('wrap: 1073741825 items');
});

test('spare gives room to read into, and commit makes it items', () => {
  const list = PaddedArray.typed(Uint8Array, [1]);
  const spare = list.spare(100);
  expect(spare.length).toBe(list.backSlack);
  expect(spare.length).toBeGreaterThanOrEqual(100);
  spare.set([2, 3, 4]);
  list.commit(2);
  list.commit(1);
  expect(list.toArray()).toEqual([1, 2, 3, 4]);
});

test('a commit beyond the slack, or a spare beyond the limit, changes nothing', () => {
  const list = PaddedArray.wrap(new Uint8Array(4), 0, 1);
  for (const count of [4, -1, 0.5, undefined]) {
    expect(() => list.commit(count)).toThrow(/commit: count .* 0\.\.3$/);
  }
  expect(() => list.spare(2 ** 30)).toThrow('spare: 1073741825 items would pass the limit');
  expect([list.length, list.capacity]).toEqual([1, 4]);
});

test('a stream read through spare settles on one buffer', () => {
  const list = PaddedArray.typed(Uint8Array);
  const work = countWork(list, () => {
    for (let step = 0; step < 1000; step++) {
      list.spare(65_536);
      list.commit(65_536);
      list.removeRange(0, list.length - (step % 100));
    }
  });
  expect(work.allocations).toBeLessThan(1000 / 50);
  expect(work.moves).toBeLessThan(100_000);
});

test.each([1024, 2 ** 20])(
  'prepending to %i bytes with slack reserved copies only the header',
  (size) => {
    const list = PaddedArray.typed(Uint8Array, new Uint8Array(size));
    list.reserveFront(4);
    expect(countWork(list, () => list.unshiftAll(Uint8Array.of(1, 2, 3, 4)))).toMatchObject({
      moves: 4,
      allocations: 0,
    });
  },
);

describe('a web stream takes the memory that it reads into', () => {
  const readerOf = (...bytes) =>
    new ReadableStream({
      type: 'bytes',
      start: (controller) => controller.enqueue(Uint8Array.from(bytes)),
    }).getReader({ mode: 'byob' });

  test('so a list that lent its spare room says that it has lost its own', async () => {
    const list = PaddedArray.typed(Uint8Array, [1, 2, 3]);
    await readerOf(4, 5).read(list.spare(16));
    for (const call of [
      () => list.commit(2),
      () => list.subarray(),
      () => list.spare(1),
      () => list.push(1),
      () => list.unshift(1),
    ]) {
      expect(call).toThrow(/^PaddedArray.storage: its ArrayBuffer was detached or shrunk/);
    }
    expect(list.length).toBe(3);
  });

  test('so it is read into an array of its own, as the manual says', async () => {
    const list = PaddedArray.typed(Uint8Array, [1, 2, 3]);
    const { value } = await readerOf(4, 5).read(new Uint8Array(16));
    list.pushAll(value);
    expect(list.toArray()).toEqual([1, 2, 3, 4, 5]);
  });
});

test('a wrapped buffer that shrinks is an error, and one that grows again is whole up to there', () => {
  const memory = new ArrayBuffer(8, { maxByteLength: 16 });
  const list = PaddedArray.wrap(new Uint8Array(memory).fill(7), 0, 4);
  memory.resize(6);
  expect(() => list.get(0)).toThrow('detached or shrunk');
  memory.resize(16);
  expect(list.toArray()).toEqual([7, 7, 7, 7]);
});
