import { inspect } from 'node:util';
import { Deque } from '@growable/deque';
import { listEquality } from '@growable/list';
import { ByteBuffer } from '@growable/byte-buffer';
import { detach, range, same } from '@growable/testing';
import fc from 'fast-check';

const held = (buffer) => Buffer.from(buffer.subarray());

const integers = (least, most) =>
  fc.oneof(fc.integer({ min: least, max: most }), fc.constantFrom(least, most));
const NUMBERS = {
  Int8: [1, integers(-128, 127)],
  Uint8: [1, integers(0, 255)],
  Int16: [2, integers(-32_768, 32_767)],
  Uint16: [2, integers(0, 65_535)],
  Int32: [4, integers(-(2 ** 31), 2 ** 31 - 1)],
  Uint32: [4, integers(0, 2 ** 32 - 1)],
  Float32: [4, fc.double({ noNaN: true })],
  Float64: [8, fc.double({ noNaN: true })],
  BigInt64: [8, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  BigUint64: [8, fc.bigInt(0n, 2n ** 64n - 1n)],
};

const unit = fc.constantFrom(
  'a',
  '\0',
  '\x7f',
  '\x80',
  'ü',
  '\u07ff',
  '\u0800',
  '\ufeff',
  '\uffff',
  '\ud83d',
  '\ude00',
  '😀',
  '\u{10ffff}',
);
const bytes = fc.uint8Array({ max: 2, maxLength: 400, size: 'max' });

/** Each kind of input, with the bytes that it stands for. */
const source = fc.oneof(
  fc.string({ unit, maxLength: 300, size: 'max' }).map((text) => [text, Buffer.from(text)]),
  ...[
    (array) => array,
    (array) => array.slice().buffer,
    (array) => new DataView(Uint8Array.of(9, ...array, 9).buffer, 1, array.length),
    (array) => new Int8Array(array),
    (array) => [...array],
    (array) => new Deque(array),
    (array) => new ByteBuffer(array),
  ].map((hold) => bytes.map((array) => [hold(array), Buffer.from(array)])),
);

test("agrees with Node's Buffer, with input that overlaps its own storage", () => {
  const step = fc.tuple(fc.nat(8), source, fc.nat(), fc.nat(), fc.boolean());
  const property = fc.property(
    source,
    fc.array(step, { size: 'medium' }),
    ([initial, model], steps) => {
      const buffer = new ByteBuffer(initial);
      for (const [action, [input, inputBytes], a, b, isFront] of steps) {
        const [start, end] = [a, b].map((n) => n % (model.length + 1)).sort((x, y) => x - y);
        const add = (added, asBytes) => {
          buffer[isFront ? 'prepend' : 'append'](added);
          model = Buffer.concat(isFront ? [asBytes, model] : [model, asBytes]);
        };
        const take = () => {
          const [taken, expected] = [buffer.take(start), model.subarray(0, start)];
          same(Buffer.from(taken), expected);
          model = model.subarray(start);
          return [taken, expected];
        };
        [
          () => add(input, inputBytes),
          () => add(buffer.subarray(start, end), model.subarray(start, end)),
          () => add(...take()),
          () => model.length < 5000 && add(buffer, model),
          take,
          () => buffer.reserveFront(a % 500),
          () => buffer.shrinkToFit(),
          () => {
            buffer.spare(inputBytes.length).set(inputBytes);
            buffer.commit(inputBytes.length);
            model = Buffer.concat([model, inputBytes]);
          },
          () => {
            const sought = model.subarray(start, Math.min(end, start + 6));
            const from = (b % (2 * model.length + 9)) - model.length - 4;
            same(
              [buffer.indexOf(sought, from), buffer.indexOf(input)],
              [model.indexOf(sought, from), model.indexOf(inputBytes)],
            );
            same(buffer.text(start, end), model.toString('utf8', start, end));
          },
        ][action]();
        same([held(buffer), buffer.length], [model, model.length]);
      }
      same([[...buffer], buffer.text()], [[...model], model.toString()]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each(Object.entries(NUMBERS))('%s agrees with DataView', (name, [size, value]) => {
  const order = fc.constantFrom(undefined, true, false);
  const property = fc.property(value, value, value, order, (first, second, third, isLittle) => {
    const view = new DataView(new ArrayBuffer(3 * size + 1));
    const buffer = new ByteBuffer(new ArrayBuffer(size + 1));
    buffer[`prepend${name}`](first, isLittle);
    buffer[`set${name}`](size + 1, second, isLittle);
    buffer[`append${name}`](third, isLittle);
    for (const [at, number] of [
      [0, first],
      [size + 1, second],
      [2 * size + 1, third],
    ]) {
      view[`set${name}`](at, number, isLittle);
    }
    same(held(buffer), Buffer.from(view.buffer));
    for (const at of range(2 * size + 2)) {
      same(buffer[`get${name}`](at, isLittle), view[`get${name}`](at, isLittle));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([
  [
    'append',
    [7],
    TypeError,
    '7 is not an ArrayBuffer, a view of one, an array of bytes or a string',
  ],
  ['append', [null], TypeError, 'null is not an ArrayBuffer'],
  ['prepend', [[1, 256]], RangeError, 'byte 256 is outside 0..255'],
  ['append', [[1, '2']], TypeError, '"2" is not a byte'],
  ['indexOf', [{}], TypeError, '[object] is not an ArrayBuffer'],
  ['appendUint8', [256], RangeError, '256 is not an integer in 0..255'],
  ['prependInt16', [-32_769], RangeError, '-32769 is not an integer in -32768..32767'],
  ['appendUint32', [1.5], RangeError, '1.5 is not an integer'],
  ['setInt32', [0, NaN], RangeError, 'NaN is not an integer'],
  ['appendBigUint64', [-1n], RangeError, '-1n is not an integer in 0..18446744073709551615'],
  ['appendBigInt64', [2n ** 63n], RangeError, '9223372036854775808n is not an integer'],
  ['appendBigInt64', [1], TypeError, '1 is not a BigInt'],
  ['appendFloat64', ['1'], TypeError, '"1" is not a number'],
  ['setUint8', [0, 1n], TypeError, '1n is not a number'],
  ['getUint32', [1], RangeError, '4 bytes at index 1 are not within the 4 held'],
  ['getUint8', [-1], RangeError, '1 bytes at index -1'],
  ['setUint16', [0.5, 1], RangeError, '2 bytes at index 0.5'],
  ['take', [5], RangeError, 'count 5 is outside 0..4'],
  ['subarray', [3, 2], RangeError, 'end 2 is outside 3..4'],
  ['text', [5], RangeError, 'start 5 is outside 0..4'],
  ['commit', [9999], RangeError, 'count 9999 is outside'],
  ['spare', [-1], RangeError, 'minLength -1 is outside'],
  ['reserveFront', [2 ** 30], RangeError, '1073741828 items would pass the limit'],
])('%s(%p) is refused by name, and changes nothing', (method, args, Kind, message) => {
  const buffer = new ByteBuffer([1, 2, 3, 4]);
  expect(() => buffer[method](...args)).toThrow(Kind);
  expect(() => buffer[method](...args)).toThrow(`ByteBuffer.${method}: ${message}`);
  expect([...buffer]).toEqual([1, 2, 3, 4]);
});

test('refuses bad options, and bytes past the limit', () => {
  expect(() => new ByteBuffer([], 5)).toThrow('options 5 is not an object');
  expect(() => new ByteBuffer([], { capacity: -1 })).toThrow('capacity -1 is outside');
  const buffer = new ByteBuffer('1234567', { capacity: 8 });
  jest.spyOn(buffer.$bytes, 'limit', 'get').mockReturnValue(8);
  expect(() => buffer.appendUint16(1)).toThrow('ByteBuffer.appendUint16: 9 items would pass');
  buffer.append('8');
  expect(buffer.text()).toBe('12345678');
});

test('says so once its memory is detached, and takes none that is', () => {
  const buffer = new ByteBuffer('abcd');
  const spare = buffer.spare(8);
  detach(spare);
  for (const call of [
    () => buffer.commit(1),
    () => buffer.take(1),
    () => buffer.getUint8(0),
    () => buffer.append('e'),
    () => buffer.appendUint8(1),
    () => [...buffer],
    () => new ByteBuffer(spare),
  ]) {
    expect(call).toThrow('detached');
  }
  expect([buffer.length, inspect(buffer)]).toEqual([4, expect.stringContaining('detached')]);
});

describe('room', () => {
  const pass = (buffer, size) => {
    buffer.append(new Uint8Array(size));
    buffer.take(size);
  };

  test.each([
    ['append', (buffer) => (buffer.appendUint32(1), buffer.take(4))],
    ['spare', (buffer) => (buffer.spare(20), buffer.commit(4), buffer.take(4))],
  ])(
    'is given back once a large record is taken, and a small one by %s pins little',
    (_way, small) => {
      const [buffer, reserved] = [new ByteBuffer(), new ByteBuffer([], { capacity: 600_000 })];
      for (const each of [buffer, reserved]) pass(each, 10_000_000);
      expect([buffer.capacity, reserved.capacity]).toEqual([0, 600_000]);
      expect(small(buffer).buffer.byteLength).toBeLessThan(10_000);
    },
  );

  test('is given back when a small record arrived with the large one', () => {
    const buffer = new ByteBuffer(new Uint8Array(10_000_000));
    buffer.append('next');
    buffer.take(10_000_000);
    const record = buffer.take(4);
    expect([String.fromCharCode(...record), record.buffer.byteLength < 10_000]).toEqual([
      'next',
      true,
    ]);
  });

  test('is given back by clear and shrinkToFit', () => {
    const buffer = new ByteBuffer(new Uint8Array(100_000), { capacity: 20_000 });
    buffer.clear();
    expect([buffer.length, buffer.capacity]).toEqual([0, 20_000]);
    buffer.shrinkToFit();
    expect([buffer.capacity, new ByteBuffer().capacity]).toEqual([0, 0]);
  });

  test('that is reserved at the front takes a header with no move', () => {
    const buffer = new ByteBuffer();
    buffer.reserveFront(4);
    buffer.append(new Uint8Array(10_000));
    const before = buffer.subarray();
    buffer.prependUint32(7);
    const after = buffer.subarray(4);
    expect(after.buffer).toBe(before.buffer);
    expect(after.byteOffset).toBe(before.byteOffset);
  });

  test('is not touched by take, so what was taken or is being read into stays', () => {
    const buffer = new ByteBuffer(new Uint8Array(100_000).fill(1));
    const spare = buffer.spare(2);
    const taken = range(1000).map(() => buffer.take(100));
    spare.set([7, 8]);
    buffer.commit(2);
    expect([taken.every((part) => part.every((byte) => byte === 1)), ...buffer]).toEqual([
      true,
      7,
      8,
    ]);
  });
});

test('prints in hexadecimal, serialises as an array, and compares by its bytes', () => {
  const buffer = new ByteBuffer([0, 10, 255]);
  expect([inspect(buffer), JSON.stringify(buffer)]).toEqual([
    'ByteBuffer(3) <00 0a ff>',
    '[0,10,255]',
  ]);
  expect(inspect(new ByteBuffer('a'.repeat(52)))).toMatch(
    /^ByteBuffer\(52\) <(61 ){50}\.\.\. 2 more bytes>$/,
  );
  buffer.take(1);
  expect(
    [
      [10, 255],
      [10, 254],
    ].map((other) => listEquality(buffer, new ByteBuffer(other))),
  ).toEqual([true, false]);
});

test('indexOf finds one byte, as on a Buffer, and refuses a number that is none', () => {
  const bytes = new ByteBuffer('-abca');
  bytes.take(1);
  for (const [byte, from] of [[97], [97, 1], [97, -1], [97, -9], [97, 9], [45], [0]]) {
    expect(bytes.indexOf(byte, from)).toBe(Buffer.from('abca').indexOf(byte, from));
  }
  for (const number of [256, -1, 0.5, NaN]) {
    expect(() => bytes.indexOf(number)).toThrow(`ByteBuffer.indexOf: byte ${number} is`);
  }
});

test('brackets read and write the bytes, and no more', () => {
  const bytes = new ByteBuffer([9, 1, 2]);
  bytes.take(1);
  bytes[1] = 255;
  expect(() => (bytes[2] = 0)).toThrow('ByteBuffer.set: index 2 is outside 0..1');
  expect(() => (bytes[0] = 256)).toThrow('ByteBuffer.set: byte 256 is outside 0..255');
  expect([bytes[-1], bytes[0], bytes[1], bytes[2]]).toEqual([undefined, 1, 255, undefined]);
});

test("its string is a Uint8Array's, and an encoding is refused", () => {
  expect(`${new ByteBuffer('ok')}`).toBe('111,107');
  expect(() => new ByteBuffer('ok').toString('utf8')).toThrow('call text()');
});
