// Most of a byte search is skipping. Any match covers one of the pairs of bytes that lie `stride`
// apart, so where such a pair is not in the pattern, no match starts in the stride that ends there:
//
//     bytes     . . . . x y . . . x y . . . a b c d e f     pattern a b c d e f, stride 5
//                       ^ skip    ^ skip    ^ in the pattern: let the matcher read this stride
//
// The next place to look does not depend on what was found, so the processor can run ahead.
// The matcher never goes back, so hostile data costs one pass.

import { Matcher } from './matcher.js';

/** More pairs would lengthen the stride, but let too much of ordinary text through. */
const LONGEST_STRIDE = 15;

/**
 * Which pairs, hashed to 12 bits, are in the pattern. It is made once and wiped after each search,
 * since making it takes longer than searching a few kilobytes.
 */
let pairTable: Uint8Array | undefined;

function hashOf(first: number, second: number): number {
  return (first << 4) ^ second;
}

/** The first index of `pattern` in `pieces` laid end to end from index `offset` on, or -1. */
export function searchBytes(
  pieces: readonly Uint8Array[],
  pattern: ArrayLike<number>,
  offset: number,
): number {
  const stride = Math.min(pattern.length - 1, LONGEST_STRIDE);
  const pairs = (pairTable ??= new Uint8Array(2 ** 12));
  for (let at = 0; at < stride; at++) pairs[hashOf(pattern[at], pattern[at + 1])] = 1;
  const found = scan(pieces, pattern, stride, pairs);
  for (let at = 0; at < stride; at++) pairs[hashOf(pattern[at], pattern[at + 1])] = 0;
  return found === -1 ? -1 : offset + found;
}

function scan(
  pieces: readonly Uint8Array[],
  pattern: ArrayLike<number>,
  stride: number,
  pairs: Uint8Array,
): number {
  const matcher = new Matcher(pattern);
  let offset = 0;
  let matched = 0;
  for (const bytes of pieces) {
    for (let at = 0; at < bytes.length;) {
      if (matched === 0) {
        at = stride === 0 ? skipToByte(bytes, at, pattern[0]) : skip(bytes, at, stride, pairs);
      }
      for (const stop = Math.min(at + stride + 1, bytes.length); at < stop;) {
        matched = matcher.advance(matched, bytes[at++]);
        if (matched === pattern.length) return offset + at - matched;
      }
    }
    offset += bytes.length;
  }
  return -1;
}

/** The first place from `at` on where a match may start. */
function skip(bytes: Uint8Array, at: number, stride: number, pairs: Uint8Array): number {
  let probe = at + stride;
  const { length } = bytes;
  while (probe < length && pairs[hashOf(bytes[probe - 1], bytes[probe])] === 0) probe += stride;
  return probe - stride;
}

function skipToByte(bytes: Uint8Array, at: number, byte: number): number {
  const found = bytes.indexOf(byte, at);
  return found === -1 ? bytes.length : found;
}
