import { ByteBuffer } from '@growable/byte-buffer';
import { detach, range } from '@growable/testing';
import fc from 'fast-check';
import protobuf from 'protobufjs/minimal';

const byProtobuf = (value) => [...protobuf.Writer.create().uint64(value).finish()];

/** Each side of every power of two, and then seeded values of every size. */
const VALUES = [
  ...range(53).flatMap((bits) => [2 ** bits - 1, 2 ** bits]),
  Number.MAX_SAFE_INTEGER,
  ...fc.sample(fc.maxSafeNat(), { seed: 1, numRuns: 500 }).map((value, index) => {
    return Math.floor(value / 2 ** (index % 53));
  }),
];

test('writes at either end what protobufjs writes', () => {
  const [appended, prepended] = [new ByteBuffer(), new ByteBuffer()];
  for (const value of VALUES) appended.appendVarint(value);
  for (const value of VALUES.toReversed()) prepended.prependVarint(value);
  const expected = VALUES.flatMap(byProtobuf);
  expect([[...appended], [...prepended]]).toEqual([expected, expected]);
});

test('reads what protobufjs writes, as soon as its last byte is there', () => {
  const pending = new ByteBuffer();
  for (const value of VALUES) {
    pending.append([0xff, 0xff]);
    pending.take(pending.length - 1);
    for (const byte of byProtobuf(value)) {
      expect(pending.getVarint(1)).toBeUndefined();
      pending.appendUint8(byte);
    }
    expect(pending.getVarint(1)).toEqual({ value, end: pending.length });
  }
});

test('reads nothing from beyond the end', () => {
  const bytes = new ByteBuffer([0x80]);
  bytes.spare(4).fill(1);
  expect([0, 1, 2].map((index) => bytes.getVarint(index))).toEqual(Array(3).fill(undefined));
});

test('reads a value that is padded to ten bytes, as protobufjs does', () => {
  const padded = Uint8Array.of(0x85, ...Array(8).fill(0x80), 0);
  const value = Number(protobuf.Reader.create(padded).uint64());
  expect(new ByteBuffer(padded).getVarint(0)).toEqual({ value, end: 10 });
});

test.each([
  ['is larger than 2^53 - 1', byProtobuf(2 ** 53)],
  ['is larger than 2^53 - 1', byProtobuf(-1)],
  ['is larger than 2^53 - 1', Array(8).fill(0xff)],
  ['has over 10 bytes', Array(10).fill(0x80)],
  ['has over 10 bytes', [...Array(10).fill(0x80), 0]],
])('refuses one that %s', (problem, bytes) => {
  expect(() => new ByteBuffer([0, ...bytes]).getVarint(1)).toThrow(
    new RangeError(`ByteBuffer.getVarint: the varint at index 1 ${problem}`),
  );
});

test.each([-1, 0.5, NaN, Infinity, '0', undefined])('refuses the index %p', (index) => {
  expect(() => new ByteBuffer([1]).getVarint(index)).toThrow(RangeError);
});

test.each(['appendVarint', 'prependVarint'])('%s refuses a bad value whole', (method) => {
  const bytes = new ByteBuffer([7]);
  for (const value of [-1, 0.5, NaN, Infinity, 2 ** 53]) {
    expect(() => bytes[method](value)).toThrow(RangeError);
  }
  for (const value of [1n, '1', undefined]) expect(() => bytes[method](value)).toThrow(TypeError);
  expect([...bytes]).toEqual([7]);
});

test('says so if its memory is gone', () => {
  const bytes = new ByteBuffer([1]);
  detach(bytes.subarray());
  for (const method of ['getVarint', 'appendVarint', 'prependVarint']) {
    expect(() => bytes[method](0)).toThrow('detached');
  }
});
