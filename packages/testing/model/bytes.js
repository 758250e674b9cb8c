// ByteBuffer, with an Array of bytes as the model.

import { REFUSED } from './steps.js';

const SIZES = { Int8: 1, Uint16: 2, Int32: 4, Float64: 8, BigUint64: 8 };

/** A number of the type, which is negative half the time if it may be. */
function numberOf(type, value) {
  if (type === 'BigUint64') return BigInt(value) ** 3n;
  if (type === 'Float64') return value / 7;
  return type === 'Uint16'
    ? value & 0xffff
    : Math.imul(value, 0x9e3779b9) >> (32 - 8 * SIZES[type]);
}

function bytesOf(type, number, littleEndian) {
  const bytes = new Uint8Array(SIZES[type]);
  new DataView(bytes.buffer)[`set${type}`](0, number, littleEndian);
  return bytes;
}

function read(array, type, index, littleEndian) {
  const bytes = Uint8Array.from(array.slice(index, index + SIZES[type]));
  return bytes.length < SIZES[type]
    ? REFUSED
    : new DataView(bytes.buffer)[`get${type}`](0, littleEndian);
}

function overwrite(array, index, bytes) {
  return index + bytes.length > array.length
    ? REFUSED
    : void array.splice(index, bytes.length, ...bytes);
}

function search(array, pattern, from) {
  for (let at = from; at + pattern.length <= array.length; at++) {
    if (pattern.every((byte, offset) => array[at + offset] === byte)) return at;
  }
  return -1;
}

/** Seven bits a byte, lowest first, by way of the number's binary digits. */
function varintOf(value) {
  const groups = [...value.toString(2)]
    .reverse()
    .join('')
    .match(/.{1,7}/g);
  return groups.map(
    (bits, at) => parseInt([...bits].reverse().join(''), 2) + (at < groups.length - 1 ? 128 : 0),
  );
}

const ADDERS = {
  append: (array, bytes) => void array.push(...bytes),
  prepend: (array, bytes) => void array.unshift(...bytes),
};
const TYPES = Object.keys(SIZES);
const numberFor =
  (type) =>
  ({ value }) => [numberOf(type, value), value % 3 === 0];
const range = ({ start, end }) => [start, end];

const CALLS = {
  adding: Object.entries(ADDERS).flatMap(([verb, add]) => [
    [verb, ({ items }) => [Uint8Array.from(items())], add],
    [
      verb,
      ({ items }) => [String.fromCharCode(...items().map((byte) => byte * 255))],
      (array, text) => add(array, new TextEncoder().encode(text)),
    ],
    [
      `${verb} its own bytes`,
      range,
      (array, start, end) => add(array, array.slice(start, end)),
      (buffer, start, end) => buffer[verb](buffer.subarray(start, end)),
    ],
    [
      `${verb}Varint`,
      ({ value }) => [Math.abs(value) * 2 ** (value & 15)],
      (array, value) => add(array, varintOf(value)),
    ],
    ...TYPES.map((type) => [
      verb + type,
      numberFor(type),
      (array, ...args) => add(array, bytesOf(type, ...args)),
    ]),
  ]),
  removing: [
    [
      'take',
      ({ size }) => [2 * size],
      (array, count) => (count > array.length ? REFUSED : array.splice(0, count)),
    ],
  ],
  other: [
    ['subarray', range, (array, start, end) => array.slice(start, end)],
    [
      'indexOf',
      ({ start, end, size, model }) => [model.slice(start, end), Math.min(size, model.length)],
      search,
    ],
    [
      'spare and commit',
      ({ items }) => [items()],
      ADDERS.append,
      (buffer, bytes) => {
        buffer.spare(bytes.length).set(bytes);
        buffer.commit(bytes.length);
      },
    ],
    ...TYPES.flatMap((type) => [
      [
        `get${type}`,
        ({ start, value }) => [start, value % 3 === 0],
        (array, ...args) => read(array, type, ...args),
      ],
      [
        `set${type}`,
        (step) => [step.start, ...numberFor(type)(step)],
        (array, index, ...args) => overwrite(array, index, bytesOf(type, ...args)),
      ],
    ]),
  ],
  rare: [
    ['shrinkToFit', () => [], () => undefined],
    ['reserveFront', ({ size }) => [size], () => undefined],
    ['clear', () => [], (array) => void array.splice(0)],
  ],
};

export function bytesSubject(ByteBuffer) {
  return {
    name: 'ByteBuffer',
    open: () => [new ByteBuffer(), []],
    item: (n) => Math.imul(n, 0x9e3779b9) >>> 24,
    calls: CALLS,
    audit: ({ length, capacity }) => capacity < length && `left a capacity of ${capacity}`,
    contents: (bytes) => Array.from(bytes),
  };
}
