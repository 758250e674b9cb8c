import { inspect } from 'node:util';
import { ByteBuffer } from '@growable/byte-buffer';
import { detach, range } from '@growable/testing';

test('a short first message has room for a header', () => {
  const bytes = new ByteBuffer('message');
  const { buffer, byteOffset } = bytes.subarray();
  bytes.prependUint32(7);
  expect(bytes.subarray().buffer).toBe(buffer);
  expect(bytes.subarray(4).byteOffset).toBe(byteOffset);
});

test('bytes that fit are added with no new storage, down to the last slot', () => {
  const bytes = new ByteBuffer(undefined, { capacity: 100 });
  bytes.append(new Uint8Array(100));
  expect(bytes.capacity).toBe(100);
});

test('adding at either end, in any mix, moves each byte a few times at most', () => {
  for (const sideOf of [
    () => 'append',
    () => 'prepend',
    (step) => ['append', 'prepend'][step % 2],
  ]) {
    const bytes = new ByteBuffer();
    let moved = 0;
    for (const method of ['moveWithin', 'moveToNew']) {
      const move = bytes.$bytes[method];
      bytes.$bytes[method] = function (...args) {
        moved += bytes.length;
        move.apply(this, args);
      };
    }
    range(50_000).forEach((step) => bytes[`${sideOf(step)}Uint8`](1));
    expect(moved).toBeGreaterThan(0);
    expect(moved).toBeLessThanOrEqual(8 * 50_000);
  }
});

describe.each([
  ['holds', (bytes) => bytes.append(new Uint8Array(3000)) ?? bytes.take(3000)],
  ['asks to read', (bytes) => bytes.spare(3000) && bytes.take(0)],
])('a buffer that %s 3,000 bytes at a time', (_name, round) => {
  test('gives back the room that it once needed', () => {
    const bytes = new ByteBuffer(new Uint8Array(10_000_000));
    bytes.take(bytes.length);
    range(5000).forEach(() => round(bytes));
    bytes.appendUint8(1);
    expect(bytes.capacity).toBeLessThan(100_000);
  });
});

test('a buffer that asks to read much and gets little keeps its memory', () => {
  const bytes = new ByteBuffer();
  const round = () => (bytes.spare(1_000_000), bytes.commit(9), bytes.take(9).buffer);
  expect(new Set(range(2000).map(round)).size).toBeLessThan(5);
});

test('large records in a row allocate in proportion to their bytes', () => {
  const [bytes, chunk] = [new ByteBuffer(), new Uint8Array(2 ** 16)];
  const buffers = new Set();
  for (let step = 0; step < 1000; step++) {
    bytes.append(chunk);
    buffers.add(bytes.subarray().buffer);
    if (bytes.length >= 3_000_000) bytes.take(3_000_000);
  }
  const allocated = [...buffers].reduce((total, { byteLength }) => total + byteLength, 0);
  expect(allocated).toBeLessThan(4 * 1000 * chunk.length);
});

test('a take leaves the slack of a read that is under way, and the next read moves on', () => {
  const bytes = new ByteBuffer(new Uint8Array(5_000_000));
  const slack = bytes.spare(10);
  bytes.take(5_000_000);
  slack[0] = 7;
  bytes.commit(1);
  bytes.spare(10);
  expect([...bytes, bytes.capacity < 10_000]).toEqual([7, true]);
});

/** Whether the bytes that were held are still where they were, once `count` more are before them. */
function staysPut(bytes, action, count = 0) {
  const before = bytes.subarray();
  action();
  const after = bytes.subarray(count);
  return after.buffer === before.buffer && after.byteOffset === before.byteOffset;
}

describe('room that is reserved at the front', () => {
  const HEADER = new Uint8Array(10_000);
  const appendOneByOne = (bytes) => range(100_000).forEach(() => bytes.appendUint8(1));

  test.each([
    ['growth at the back', appendOneByOne],
    ['a take of nothing', (bytes) => bytes.take(0)],
    ['clear', (bytes) => (bytes.commit(bytes.spare(500_000).length), bytes.clear())],
  ])('outlasts %s', (_name, action) => {
    const bytes = new ByteBuffer('body');
    bytes.reserveFront(HEADER.length);
    action(bytes);
    expect(staysPut(bytes, () => bytes.prepend(HEADER), HEADER.length)).toBe(true);
  });

  test('is asked for again with no move', () => {
    const bytes = new ByteBuffer(new Uint8Array(1000));
    bytes.reserveFront(100);
    bytes.commit(bytes.spare(0).length);
    expect(staysPut(bytes, () => bytes.reserveFront(100))).toBe(true);
  });

  test('gives way to bytes near the limit', () => {
    const bytes = new ByteBuffer('a');
    jest.spyOn(bytes.$bytes, 'limit', 'get').mockReturnValue(5000);
    bytes.reserveFront(4000);
    bytes.append('b'.repeat(1999));
    bytes.append('c'.repeat(3000));
    expect(bytes.text()).toBe(`a${'b'.repeat(1999)}${'c'.repeat(3000)}`);
  });
});

test('clear gives back room at the front that nobody reserved', () => {
  const bytes = new ByteBuffer(new Uint8Array(1_000_000));
  bytes.prependUint8(1);
  bytes.clear();
  expect(bytes.capacity).toBeLessThanOrEqual(4096);
});

test.each([
  ['clear', 'a short message', () => new ByteBuffer('message')],
  ['clear', 'reserved room', () => new ByteBuffer('message', { capacity: 100_000 })],
  ['shrinkToFit', 'a full buffer', () => new ByteBuffer('full', { capacity: 4 })],
])('%s keeps the storage of %s', (method, _name, create) => {
  const bytes = create();
  expect(staysPut(bytes, () => bytes[method]())).toBe(true);
});

test('only a read that is itself too long for a string is refused', () => {
  const bytes = new ByteBuffer([], { capacity: 2 ** 29 });
  bytes.commit(bytes.spare(2 ** 29).length);
  expect(bytes.text(2 ** 29 - 2)).toBe('\0\0');
  expect(() => bytes.text()).toThrow(
    "ByteBuffer.text: a text of length 536870912 is more than this engine's strings can hold; read it in parts",
  );
  // With their commas, half as many are too long.
  bytes.take(2 ** 28);
  expect(() => String(bytes)).toThrow('ByteBuffer.toString: a text of length 536870911 is more');
});

test.each([1, 100, 10_000])('a text of %i units of three bytes each goes in whole', (length) => {
  expect(new ByteBuffer('€'.repeat(length)).text()).toBe('€'.repeat(length));
});

test('the first and the last lone surrogate become U+FFFD, and a byte-order mark is kept', () => {
  const bytes = new ByteBuffer('\ufeff\udfff\ud800');
  expect([...bytes]).toEqual([...Buffer.from('\ufeff\ufffd\ufffd')]);
  expect(bytes.text()).toBe('\ufeff\ufffd\ufffd');
});

test('shared memory is input too', () => {
  expect([...new ByteBuffer(new SharedArrayBuffer(2))]).toEqual([0, 0]);
});

test('a pattern as long as what is left is found, and a longer one is not', () => {
  const bytes = new ByteBuffer('abc');
  expect(bytes.indexOf('bc', 1)).toBe(1);
  expect(bytes.indexOf('bcd', 1)).toBe(-1);
});

test('fifty bytes print in full', () => {
  expect(inspect(new ByteBuffer(new Uint8Array(50)))).toMatch(/ 00>$/);
});

test("a number's method can be replaced or removed, as any other", () => {
  const descriptor = Object.getOwnPropertyDescriptor(ByteBuffer.prototype, 'getInt8');
  expect(descriptor).toMatchObject({ writable: true, configurable: true, enumerable: false });
});

describe('an error names its cause', () => {
  test.each(['Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Uint32', 'BigInt64', 'BigUint64'])(
    'for a %s that does not fit',
    (type) => {
      const bits = BigInt(/\d+/.exec(type)[0]);
      const least = type.includes('Uint') ? 0n : -(2n ** (bits - 1n));
      const add = () => new ByteBuffer()[`append${type}`](bits === 64n ? 2n ** 64n : 2 ** 32);
      expect(add).toThrow(`is not an integer in ${least}..${least + 2n ** bits - 1n}`);
    },
  );

  test('for bad arguments', () => {
    expect(() => new ByteBuffer(7)).toThrow('ByteBuffer.constructor: 7 is not');
    expect(() => new ByteBuffer('', { capacity: -1 })).toThrow(
      'ByteBuffer.constructor: capacity -1',
    );
    expect(() => new ByteBuffer().toString('hex')).toThrow('ByteBuffer.toString: it takes no');
    expect(() => new ByteBuffer().reserveFront(-1)).toThrow('reserveFront: count -1');
  });

  test('for detached memory, its own or that of its input', () => {
    const [bytes, input] = [new ByteBuffer('a'), new Uint8Array(1)];
    detach(input);
    expect(() => bytes.indexOf(input)).toThrow('detached');
    detach(bytes.subarray());
    expect(() => bytes.text()).toThrow('ByteBuffer.storage: its ArrayBuffer was detached');
  });
});
