import { inspect } from 'node:util';
import { ByteBuffer } from '@growable/padded-array';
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
