import {
  checkSingleValue,
  describe,
  totalLength,
  type Slots,
  type TypedSlots,
  type TypedSlotsClass,
} from '@growable/core';
import type { Storage } from './storage.js';

/** Up to this many items, a loop is faster than making a subarray. */
const LONGEST_COPY_LOOP = 8;

/** Numbers, in one kind of typed array. */
export class TypedStorage<T> implements Storage<T> {
  readonly Kind: TypedSlotsClass<T>;
  /** The bytes in one number, or 0 for BigInts. No more than three kinds have the same. */
  private readonly width: number;

  constructor(Kind: TypedSlotsClass<T>) {
    this.Kind = Kind;
    this.width = Kind.name.startsWith('Big') ? 0 : Kind.BYTES_PER_ELEMENT;
  }

  // An element access that has met more than four kinds is several times slower. So each width has
  // its own.

  /** The item in a slot, or `undefined` once the buffer's memory has gone. */
  // prettier-ignore
  read(buffer: Slots<T>, slot: number): T | undefined {
    switch (this.width) {
      case 8: return buffer[slot];
      case 4: return buffer[slot];
      case 2: return buffer[slot];
      case 1: return buffer[slot];
      default: return buffer[slot];
    }
  }

  /** Stores a converted item. It gives the buffer's length, which is 0 once its memory has gone. */
  // prettier-ignore
  write(buffer: Slots<T>, slot: number, item: T): number {
    switch (this.width) {
      case 8: buffer[slot] = item; return buffer.length;
      case 4: buffer[slot] = item; return buffer.length;
      case 2: buffer[slot] = item; return buffer.length;
      case 1: buffer[slot] = item; return buffer.length;
      default: buffer[slot] = item; return buffer.length;
    }
  }

  /** A value that can be stored with no user code run and no error. Throws if there is none. */
  convert(value: T): T {
    const isReady = this.width === 0 ? typeof value === 'bigint' : typeof value === 'number';
    return isReady ? value : this.asStored(value);
  }

  allocate(capacity: number): TypedSlots<T> {
    return new this.Kind(capacity);
  }

  /** A new buffer of the converted items of an ordinary array. */
  from(items: readonly T[]): TypedSlots<T> {
    const { length } = items;
    const buffer = this.allocate(length);
    for (let slot = 0; slot < length; slot++) this.write(buffer, slot, this.convert(items[slot]));
    return buffer;
  }

  join(parts: TypedSlots<T>[]): TypedSlots<T> {
    const joined = this.allocate(totalLength(parts));
    let at = 0;
    for (const part of parts) {
      joined.set(part, at);
      at += part.length;
    }
    return joined;
  }

  /** The source may also be an `Array` of converted items. */
  copy(source: Slots<T>, from: number, to: number, target: TypedSlots<T>, at: number): void {
    if (from === to) return;
    if (source === target) target.copyWithin(at, from, to);
    else if (Array.isArray(source)) {
      while (from < to) this.write(target, at++, source[from++] as T);
    } else if (to - from <= LONGEST_COPY_LOOP) {
      while (from < to) this.write(target, at++, this.read(source, from++) as T);
    } else target.set(this.stretch(source as TypedSlots<T>, from, to), at);
  }

  move(source: Slots<T>, from: number, to: number, target: TypedSlots<T>, at: number): void {
    this.copy(source, from, to, target, at);
  }

  indexOf(buffer: TypedSlots<T>, from: number, to: number, value: T): number {
    const found = buffer.subarray(from, to).indexOf(value);
    return found === -1 ? -1 : from + found;
  }

  lastIndexOf(buffer: TypedSlots<T>, from: number, to: number, value: T): number {
    const found = buffer.subarray(from, to).lastIndexOf(value);
    return found === -1 ? -1 : from + found;
  }

  release(): void {
    // Numbers hold nothing to collect. Wiping them would also spoil subarrays still being read.
  }

  /** Not the array's own `subarray`, which runs the constructor of a user's subclass. */
  private stretch(array: TypedSlots<T>, from: number, to: number): TypedSlots<T> {
    if (to - from === array.length) return array;
    const { Kind } = this;
    return new Kind(array.buffer, array.byteOffset + from * Kind.BYTES_PER_ELEMENT, to - from);
  }

  /** What a slot would hold once `value` was stored in it. Throws if it cannot be. */
  asStored(value: T): T {
    checkSingleValue(this.Kind.name, value);
    try {
      return new this.Kind([value])[0];
    } catch (cause: unknown) {
      // What an object's own valueOf throws is the user's to see.
      if (Object(value) === value) throw cause;
      throw new TypeError(`A list on ${this.Kind.name} cannot hold ${describe(value)}`, { cause });
    }
  }
}

const storages = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The one storage for a built-in typed array class. Frozen, so that Vue and a deep freeze stop at it. */
export function typedStorage<T>(Kind: TypedSlotsClass<T>): TypedStorage<T> {
  if (!storages.has(Kind)) storages.set(Kind, Object.freeze(new TypedStorage(Kind)));
  return storages.get(Kind) as TypedStorage<T>;
}
