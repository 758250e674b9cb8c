import {
  BUFFER_BRAND,
  BYTES_GUARD,
  checkIndex,
  checkInteger,
  checkLimit,
  checkNothingMore,
  checkOptions,
  checkRange,
  checkSize,
  checkStringLength,
  checkUnfrozen,
  copyOfArray,
  describe,
  giveBrackets,
  hasBrand,
  INSPECT,
  PLAIN_LIMIT,
  rangeError,
  searchBytes,
  toPosition,
  typeError,
  ValueIterator,
  type End,
  type OwnBytes,
} from '@growable/core';
import type { ListOptions } from '@growable/list';
import { Bytes } from './bytes.js';
import { checkMore, checkUtf8, toBytes, toLittleEndian, type ByteSource } from './input.js';
import {
  checkNumber,
  NUMBER_TYPES,
  STAGE,
  writeNumber,
  type NumberMethods,
  type NumberType,
} from './numbers.js';
import { decode, ENCODED, encodeShort, MOST_BYTES_PER_UNIT, SHORT_TEXT } from './utf8.js';
import { readVarint, varintSize, writeVarint } from './varints.js';

/** As many as `console.log` shows of a Node `Buffer`. */
const MOST_SHOWN = 50;

/** Declares `NumberMethods`, which `ByteBuffer` defines in a loop. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it is there for its type
const WithNumbers = class {} as new () => NumberMethods;
giveBrackets(WithNumbers);

/**
 * Contiguous bytes with slack on both sides, for building and parsing messages. It keeps room for
 * its recent records without being told. `NumberMethods` has its methods for numbers. It holds up to 2^30 bytes, and a call that throws changes
 * nothing. Once its `ArrayBuffer` is detached, any use of the bytes is a `TypeError`.
 */
export class ByteBuffer extends WithNumbers implements Iterable<number> {
  /** @internal See guard.ts. */
  $guard: symbol = BYTES_GUARD;
  /** @internal */ private readonly $bytes: Bytes = new Bytes();

  /**
   * A buffer that holds a copy of `bytes`. O(n).
   * @throws RangeError if `capacity` is no valid size, and otherwise as `append` does.
   */
  constructor(bytes?: ByteSource | ByteBuffer, options?: ListOptions) {
    super();
    if (options !== undefined) checkOptions(this, options, ['capacity']);
    const capacity = options?.capacity;
    if (capacity !== undefined) {
      checkSize(this, 'constructor', 'capacity', capacity, this.$bytes.limit);
      this.$bytes.reserve(capacity);
    }
    if (bytes !== undefined) this.$add('constructor', 'back', bytes);
  }

  /** The number of bytes. O(1). */
  get length(): number {
    return this.$bytes.itemCount;
  }

  /** How many bytes the storage has room for. O(1). */
  get capacity(): number {
    return this.$bytes.capacity;
  }

  /**
   * Adds bytes at the back. They may be a view of this buffer's own. Amortised O(k).
   * @throws RangeError past the limit, or if an array has a number that is no byte.
   * @throws TypeError if `bytes` is not a `ByteSource` or a `ByteBuffer`, or if there is a second
   * argument, such as an encoding other than UTF-8.
   */
  append(bytes: ByteSource | ByteBuffer): void;
  append(bytes: ByteSource | ByteBuffer, ...more: unknown[]): void {
    if (more.length > 0) checkMore(this, 'append', bytes, more);
    this.$add('append', 'back', bytes);
  }

  /**
   * Adds bytes at the front, in their order. Amortised O(k), but O(n + k) just after a `take`,
   * which gave the front away.
   * @throws RangeError or TypeError as `append` does.
   */
  prepend(bytes: ByteSource | ByteBuffer): void;
  prepend(bytes: ByteSource | ByteBuffer, ...more: unknown[]): void {
    if (more.length > 0) checkMore(this, 'prepend', bytes, more);
    this.$add('prepend', 'front', bytes);
  }

  /**
   * Adds an unsigned LEB128 integer at the back, as protobuf and MQTT write one. Amortised O(1).
   * @throws RangeError past the limit, or unless `value` is an integer from 0 to 2^53 - 1.
   * @throws TypeError if `value` is not a number.
   */
  appendVarint(value: number): void;
  appendVarint(value: number, ...more: unknown[]): void {
    if (more.length > 0) checkNothingMore(this, 'appendVarint', more);
    this.$addVarint('appendVarint', 'back', value);
  }

  /**
   * Adds an unsigned LEB128 integer at the front. It costs what `prepend` does.
   * @throws RangeError or TypeError as `appendVarint` does.
   */
  prependVarint(value: number): void;
  prependVarint(value: number, ...more: unknown[]): void {
    if (more.length > 0) checkNothingMore(this, 'prependVarint', more);
    this.$addVarint('prependVarint', 'front', value);
  }

  /**
   * The unsigned LEB128 integer that starts at `index`, and the index after it. The result is
   * `undefined` while the integer's last byte has not arrived, even if its first has not. O(1).
   * @throws RangeError unless `index` is an integer from 0 to the limit, or if the integer is larger
   * than 2^53 - 1 or has not ended after ten bytes.
   */
  getVarint(index: number): { value: number; end: number } | undefined {
    const { memory, head, itemCount, limit } = this.$bytes;
    checkInteger(this, 'getVarint', 'index', index, 0, limit);
    return readVarint(this, memory, head, itemCount, index);
  }

  /**
   * The first index of `bytes`, or of one byte, at or after `from`, or -1. As on a Node `Buffer`,
   * `from` is clamped, and counts from the end if it is negative. O(distance searched + k).
   * @throws RangeError if a number is no byte, or RangeError or TypeError as `append` does.
   */
  indexOf(bytes: ByteSource | ByteBuffer | number, from?: number): number;
  indexOf(bytes: ByteSource | ByteBuffer | number, from?: unknown, encoding?: unknown): number {
    // On a Node `Buffer`, an encoding may stand in either place.
    const isEncoding = typeof from === 'string' && Number.isNaN(Number(from));
    if (typeof bytes === 'string') checkUtf8(this, 'indexOf', isEncoding ? from : encoding);
    const start = toPosition(from, this.length);
    if (typeof bytes === 'number') {
      checkInteger(this, 'indexOf', 'byte', bytes, 0, 255);
      return this.subarray().indexOf(bytes, start);
    }
    const pattern = this.$toBytes('indexOf', bytes);
    if (pattern.length > this.length - start) return -1;
    return pattern.length === 0 ? start : searchBytes([this.subarray(start)], pattern, start);
  }

  /**
   * The bytes in `[start, end)`, by default all, on the live storage. They are valid until the next
   * call that adds bytes or changes the capacity. O(1), with no copy.
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`.
   */
  subarray(start: number = 0, end: number = this.length): OwnBytes {
    checkRange(this, 'subarray', start, end, this.length);
    const { memory, head } = this.$bytes;
    return memory.subarray(head + start, head + end);
  }

  /**
   * The bytes in `[start, end)`, by default all, read as UTF-8. Any that are not become U+FFFD. O(k).
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`, or if
   * there are more bytes than the engine's longest string has code units.
   */
  text(start?: number, end?: number): string;
  text(start: number = 0, end: number = this.length, encoding?: unknown): string {
    checkUtf8(this, 'text', encoding);
    checkRange(this, 'text', start, end, this.length);
    checkStringLength(this, 'text', end - start);
    return decode(this.subarray(start, end));
  }

  /**
   * Removes the first `count` bytes and returns them, with no copy. The buffer never writes to that
   * memory again. Amortised O(1): what is left in a large, nearly empty buffer moves once.
   * @throws RangeError unless `count` is an integer in `[0, length]`.
   */
  take(count: number): OwnBytes {
    checkInteger(this, 'take', 'count', count, 0, this.length);
    return this.$toEdit().take(count);
  }

  /**
   * All the back slack, made at least `minLength` long, to read into. It holds leftover values, not
   * zeros. Follow it with `commit`. Amortised O(minLength).
   * @throws RangeError unless `minLength` is an integer from 0 to what the limit leaves.
   */
  spare(minLength: number): OwnBytes {
    this.$checkRoom('spare', 'minLength', minLength);
    return this.$toEdit().spare(minLength);
  }

  /**
   * Makes the first `count` bytes of the back slack part of the buffer. O(1).
   * @throws RangeError unless `count` is an integer from 0 to the length of that slack, or if
   * `spare` has not been called since another call moved or overwrote the slack. A `take` never does,
   * unless it comes between two commits.
   */
  commit(count: number): void {
    checkInteger(this, 'commit', 'count', count, 0, this.$bytes.slackAt('back'));
    this.$toEdit().commit(this, count);
  }

  /**
   * Makes room for `count` bytes at the front, so that prepending them moves nothing. O(n + count).
   * @throws RangeError unless `count` is an integer from 0 to what the limit leaves.
   */
  reserveFront(count: number): void {
    this.$checkRoom('reserveFront', 'count', count);
    this.$toEdit().reserveFront(count);
  }

  /** Removes every byte, and gives back most of any room that was not reserved. O(1). */
  clear(): void {
    this.$toEdit().clear();
  }

  /** Gives back unused room and forgets any reservation. O(n). */
  shrinkToFit(): void {
    this.$toEdit().shrinkToFit();
  }

  /** A live iterator over the bytes. O(1) a step. */
  [Symbol.iterator](): ReturnType<number[]['values']> {
    return new ValueIterator(this.$bytes);
  }

  /**
   * An array of the bytes, for `JSON.stringify`. O(n).
   * @throws RangeError past 2^26 bytes.
   */
  toJSON(): number[] {
    checkLimit(this, 'toJSON', this.length, PLAIN_LIMIT);
    return copyOfArray(this.subarray());
  }

  /**
   * The bytes with commas between, as from a `Uint8Array`. For their text, call `text`. O(n).
   * @throws TypeError if it is given an encoding, as a Node `Buffer`'s may be.
   */
  override toString(): string {
    if (arguments.length > 0) {
      throw typeError(this, 'toString', 'it takes no encoding; call text(), or Buffer.from first');
    }
    checkStringLength(this, 'toString', 2 * this.length - 1);
    return this.subarray().join();
  }

  /** @internal `Buffer.from` asks for this first, and is spared the brackets. */
  override valueOf(): OwnBytes {
    return this.subarray();
  }

  /** @internal */ $getByBrackets(index: number): number | undefined {
    return index < this.length ? this.$bytes.itemAt(index) : undefined;
  }

  /** @internal */ $setByBrackets(index: number, byte: number): void {
    checkIndex(this, 'set', index, this.length);
    checkInteger(this, 'set', 'byte', byte, 0, 255);
    this.$toEdit().memory[this.$bytes.head + index] = byte;
  }

  /** @internal */ [INSPECT](): string {
    const { name } = this.constructor;
    try {
      const shown = Array.from(this.subarray(0, Math.min(this.length, MOST_SHOWN)), toHex);
      if (this.length > MOST_SHOWN) shown.push(`... ${this.length - MOST_SHOWN} more bytes`);
      return `${name}(${this.length}) <${shown.join(' ')}>`;
    } catch (error: unknown) {
      return `${name} <${describe((error as Error).message)}>`;
    }
  }

  /** @internal */ get [BUFFER_BRAND](): true {
    return true;
  }

  /** @internal Defines the methods for numbers. A `static` block would not compile for React Native. */
  static $defineNumberMethods(): void {
    for (const type of NUMBER_TYPES) {
      const [get, set, append, prepend] = ['get', 'set', 'append', 'prepend'].map(
        (verb: string): string => verb + type.name,
      );
      const methods = {
        [get](this: ByteBuffer, index: number, littleEndian?: boolean): number | bigint {
          const slot = this.$slotOf(get, index, type);
          const { memory } = this.$bytes;
          for (let at = 0; at < type.size; at++) STAGE[at] = memory[slot + at];
          return type.get(littleEndian);
        },
        [set](this: ByteBuffer, index: number, value: number, littleEndian?: boolean): void {
          checkNumber(this, set, type, value);
          const slot = this.$slotOf(set, index, type);
          writeNumber(this.$toEdit().memory, slot, type, value, littleEndian);
        },
        [append](this: ByteBuffer, value: number, ...more: unknown[]): void {
          const littleEndian = more.length > 0 && toLittleEndian(this, append, type.size, more);
          checkNumber(this, append, type, value);
          const slot = this.$claim(append, 'back', type.size);
          writeNumber(this.$bytes.buffer, slot, type, value, littleEndian);
        },
        [prepend](this: ByteBuffer, value: number, ...more: unknown[]): void {
          const littleEndian = more.length > 0 && toLittleEndian(this, prepend, type.size, more);
          checkNumber(this, prepend, type, value);
          const slot = this.$claim(prepend, 'front', type.size);
          writeNumber(this.$bytes.buffer, slot, type, value, littleEndian);
        },
      };
      for (const [name, value] of Object.entries(methods)) {
        Object.defineProperty(this.prototype, name, { value, writable: true, configurable: true });
      }
    }
  }

  /** @internal The storage, unless the buffer is frozen. */
  private $toEdit(): Bytes {
    checkUnfrozen(this, BYTES_GUARD);
    return this.$bytes;
  }

  /** @internal */ private $add(method: string, side: End, source: ByteSource | ByteBuffer): void {
    if (typeof source === 'string' && source.length <= SHORT_TEXT) {
      this.$addText(method, side, source);
      return;
    }
    let added = this.$toBytes(method, source);
    // Making room may overwrite the buffer's own bytes.
    if (!this.$bytes.hasRoom(side, added.length) && added.buffer === this.$bytes.memory.buffer) {
      added = new Uint8Array(added);
    }
    const slot = this.$claim(method, side, added.length);
    this.$bytes.memory.set(added, slot);
  }

  /** @internal */ private $addVarint(method: string, side: End, value: number): void {
    if (typeof value !== 'number') {
      throw typeError(this, method, `${describe(value)} is not a number`);
    }
    checkInteger(this, method, 'value', value, 0, Number.MAX_SAFE_INTEGER);
    const slot = this.$claim(method, side, varintSize(value));
    writeVarint(this.$bytes.buffer, slot, value);
  }

  /** @internal */ private $toBytes(method: string, source: ByteSource | ByteBuffer): Uint8Array {
    return isByteBuffer(source) ? source.subarray() : toBytes(this, method, source);
  }

  /** @internal */ private $claim(method: string, side: End, count: number): number {
    const bytes = this.$toEdit();
    if (!bytes.hasRoom(side, count)) checkLimit(this, method, this.length + count, bytes.limit);
    return bytes.claim(side, count);
  }

  /** @internal */ private $checkRoom(method: string, name: string, count: number): void {
    const { limit } = this.$bytes;
    checkSize(this, method, name, count, limit);
    checkLimit(this, method, this.length + count, limit);
  }

  /** @internal The slot of a number at `index`. */
  private $slotOf(method: string, index: number, { size }: NumberType): number {
    if (Number.isInteger(index) && index >= 0 && index + size <= this.length) {
      return this.$bytes.head + index;
    }
    const problem = `${size} bytes at index ${describe(index)} are not within the ${this.length} held`;
    throw rangeError(this, method, problem);
  }

  /** @internal A short text is encoded in place if it must fit, and otherwise on the side. */
  private $addText(method: string, side: End, text: string): void {
    const bytes = this.$toEdit();
    if (side === 'back' && bytes.hasRoom(side, MOST_BYTES_PER_UNIT * text.length)) {
      const slot = bytes.claim(side, 0);
      bytes.claim(side, encodeShort(text, bytes.buffer, slot) - slot);
      return;
    }
    const count = encodeShort(text, ENCODED, 0);
    const slot = this.$claim(method, side, count);
    for (let at = 0; at < count; at++) bytes.buffer[slot + at] = ENCODED[at];
  }
}

ByteBuffer.$defineNumberMethods();

/** Whether it is from this or any other copy of the package. */
function isByteBuffer(value: unknown): value is ByteBuffer {
  return hasBrand(value, BUFFER_BRAND) && 'subarray' in (value as object);
}

function toHex(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}
