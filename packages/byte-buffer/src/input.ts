import {
  areFromForEach,
  checkInteger,
  checkNothingMore,
  describe,
  typeError,
} from '@growable/core';
import { isList, type IReadonlyList } from '@growable/list';
import { encode } from './utf8.js';

/** An `ArrayBuffer`, any view of one, an array or a list of bytes, or a string, taken as UTF-8. */
export type ByteSource =
  ArrayBufferLike | ArrayBufferView | readonly number[] | IReadonlyList<number> | string;

const ENCODING = /^(utf-?(8|16le)|ucs-?2|hex|base64(url)?|latin1|binary|ascii|buffer)$/i;

/** The bytes of `source`, with no copy if it has any. */
export function toBytes(owner: object, method: string, source: unknown): Uint8Array {
  if (typeof source === 'string') return encode(source);
  // One of no length may have been detached, and making a view of that throws.
  if (source instanceof Uint8Array && source.length > 0) return source;
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (Array.isArray(source) || isList(source)) {
    return Uint8Array.from(source as Iterable<number>, (byte: number): number => {
      if (typeof byte !== 'number') {
        throw typeError(owner, method, `${describe(byte)} is not a byte`);
      }
      checkInteger(owner, method, 'byte', byte, 0, 255);
      return byte;
    });
  }
  // By its tag, since it may come from another realm.
  const tag = Object.prototype.toString.call(source);
  if (tag === '[object ArrayBuffer]' || tag === '[object SharedArrayBuffer]') {
    return new Uint8Array(source as ArrayBuffer);
  }
  const kinds = 'an ArrayBuffer, a view of one, an array of bytes or a string';
  throw typeError(owner, method, `${describe(source)} is not ${kinds}`);
}

/** Throws if `encoding` names another encoding, as Node's `Buffer` would take. */
export function checkUtf8(owner: object, method: string, encoding: unknown): void {
  if (typeof encoding === 'string' && !/^utf-?8$/i.test(encoding)) {
    const remedy = `convert with Buffer for ${describe(encoding)}`;
    throw typeError(owner, method, `text is always UTF-8; ${remedy}`);
  }
}

/** Checks the arguments after `source`. A stream gives an encoding even with bytes, where it means nothing. */
export function checkMore(owner: object, method: string, source: unknown, more: unknown[]): void {
  const [next] = more;
  const isEncoding = typeof next === 'string' && ENCODING.test(next);
  if (!isEncoding) checkNothingMore(owner, method, more);
  else if (typeof source === 'string') checkUtf8(owner, method, next);
}

/**
 * Reads the arguments after a number of `size` bytes that is being added. The flag may be any value
 * but a second number, which would be lost. For a number that has a byte order, 0 and 1 are flags.
 */
export function toLittleEndian(
  owner: object,
  method: string,
  size: number,
  more: unknown[],
): boolean {
  if (areFromForEach(more)) return false;
  const [flag, ...rest] = more;
  const isNumber = typeof flag === 'number' || typeof flag === 'bigint';
  const isFlag = !isNumber || (size > 1 && (flag === 0 || flag === 1));
  checkNothingMore(owner, method, isFlag ? rest : more);
  return Boolean(flag);
}
