// An unsigned LEB128 integer has seven bits in each byte, lowest first. The top bit of a byte says
// that another byte follows:
//
//     300 = 0000010 0101100   ->   [ 1 0101100 ] [ 0 0000010 ]
//
// JavaScript's shifts keep only 32 bits, so this code divides and multiplies instead.

import { rangeError } from '@growable/core';

const BASE = 0x80;

/** Protobuf allows this many. A safe integer needs eight at most, but a writer may pad it. */
const MOST_BYTES = 10;

export function varintSize(value: number): number {
  let size = 1;
  for (let bound = BASE; value >= bound; bound *= BASE) size++;
  return size;
}

/** Writes a value that has been checked, from `slot` on. */
export function writeVarint(memory: Uint8Array, slot: number, value: number): void {
  for (; value >= BASE; value = Math.floor(value / BASE)) memory[slot++] = value | BASE;
  memory[slot] = value;
}

/** Reads the varint at `index` of the `length` bytes that begin at slot `head`. */
export function readVarint(
  owner: object,
  memory: Uint8Array,
  head: number,
  length: number,
  index: number,
): { value: number; end: number } | undefined {
  for (let end = index, value = 0, scale = 1; end < length; scale *= BASE) {
    const byte = memory[head + end++];
    value += (byte % BASE) * scale;
    if (value > Number.MAX_SAFE_INTEGER) throw malformed(owner, index, 'is larger than 2^53 - 1');
    if (byte < BASE) return { value, end };
    if (end - index === MOST_BYTES) throw malformed(owner, index, `has over ${MOST_BYTES} bytes`);
  }
  return undefined;
}

function malformed(owner: object, index: number, problem: string): Error {
  return rangeError(owner, 'getVarint', `the varint at index ${index} ${problem}`);
}
