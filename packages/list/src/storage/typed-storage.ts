import { describe } from '../arguments/errors.js';
import type { Storage } from './storage.js';
import type { TypedSlots, TypedSlotsClass } from './typed-arrays.js';

/** Keeps the sum of two slot numbers within a 32-bit integer. */
const TYPED_LIMIT = 2 ** 30;

/** Up to this many items, a loop is faster than making a subarray. */
const LONGEST_COPY_LOOP = 8;

let kindsUsed = 0;

/** Numbers, in one kind of typed array. */
export class TypedStorage<T> implements Storage<T> {
  readonly limit: number = TYPED_LIMIT;
  /** How many kinds were used before this one. */
  readonly ordinal: number = kindsUsed++;
  readonly Kind: TypedSlotsClass<T>;
  readonly name: string;

  constructor(Kind: TypedSlotsClass<T>) {
    this.Kind = Kind;
    this.name = Kind.name;
  }

  allocate(capacity: number): TypedSlots<T> {
    return new this.Kind(capacity);
  }

  from(items: readonly T[]): TypedSlots<T> {
    const buffer = this.allocate(items.length);
    for (let slot = 0; slot < buffer.length; slot++) buffer[slot] = this.convert(items[slot]);
    return buffer;
  }

  convert(value: T): T {
    return typeof value === 'number' ? value : this.coerce(value);
  }

  // Not the buffer's own `slice`: staged input may be a Node Buffer, where that makes no copy.
  slice(buffer: TypedSlots<T>, from: number, to: number): TypedSlots<T> {
    const copy = this.allocate(to - from);
    this.copy(buffer, from, to, copy, 0);
    return copy;
  }

  copy(source: TypedSlots<T>, from: number, to: number, target: TypedSlots<T>, at: number): void {
    const count = to - from;
    if (source === target) target.copyWithin(at, from, to);
    else if (count === source.length) target.set(source, at);
    else if (count > LONGEST_COPY_LOOP) target.set(this.stretch(source, from, to), at);
    else for (let slot = from; slot < to; slot++) target[at++] = source[slot];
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

  releaseSlot(): void {
    // As for `release`.
  }

  /** Not the array's own `subarray`, which runs the constructor of a user's subclass. */
  private stretch(array: TypedSlots<T>, from: number, to: number): TypedSlots<T> {
    const { Kind } = this;
    return new Kind(array.buffer, array.byteOffset + from * Kind.BYTES_PER_ELEMENT, to - from);
  }

  protected coerce(value: T): T {
    try {
      return new this.Kind([value])[0];
    } catch (cause: unknown) {
      // What an object's own valueOf throws is the user's to see.
      if (Object(value) === value) throw cause;
      throw new TypeError(`A list on ${this.name} cannot hold ${describe(value)}`, { cause });
    }
  }
}

/** A class apart, so that for a number the engine can leave the test in `convert` out. */
class BigIntStorage<T> extends TypedStorage<T> {
  override convert(value: T): T {
    return typeof value === 'bigint' ? value : this.coerce(value);
  }
}

const storages = new WeakMap<object, unknown>();

/** The one storage for a built-in typed array class. It is sealed, as the plain one is. */
export function typedStorage<T>(Kind: TypedSlotsClass<T>): TypedStorage<T> {
  if (!storages.has(Kind)) {
    const Class = Kind.name.startsWith('Big') ? BigIntStorage : TypedStorage;
    storages.set(Kind, Object.seal(new Class(Kind)));
  }
  return storages.get(Kind) as TypedStorage<T>;
}
