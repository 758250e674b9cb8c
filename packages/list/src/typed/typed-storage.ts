import { describe } from '../arguments/errors.js';
import type { Slots, Storage } from '../storage/storage.js';
import { accessorsOf, type Accessors } from './accessors.js';
import type { TypedSlots, TypedSlotsClass } from './typed-arrays.js';

/** Keeps the sum of two slot numbers within a 32-bit integer. */
const TYPED_LIMIT = 2 ** 30;

/** Up to this many items, a loop is faster than a call to `copyWithin` or `set`. */
const LONGEST_LOOP = 8;

/** Numbers or BigInts, in one kind of typed array. */
export class TypedStorage<T> implements Storage<T> {
  readonly limit: number = TYPED_LIMIT;
  readonly Kind: TypedSlotsClass<T>;
  readonly kind: string;
  readonly load: Accessors<T>[0];
  readonly store: Accessors<T>[1];
  readonly itemType: 'number' | 'bigint';

  constructor(Kind: TypedSlotsClass<T>) {
    this.Kind = Kind;
    this.kind = Kind.name;
    [this.load, this.store] = accessorsOf<T>(Kind.name);
    this.itemType = Kind.name.startsWith('Big') ? 'bigint' : 'number';
  }

  allocate(capacity: number): TypedSlots<T> {
    return new this.Kind(capacity);
  }

  allocateInitial(capacity: number): TypedSlots<T> {
    return this.allocate(capacity);
  }

  from(items: ArrayLike<T>): TypedSlots<T> {
    const count = items.length;
    const buffer = this.allocate(count);
    for (let slot = 0; slot < count; slot++) this.store(buffer, slot, this.convert(items[slot]));
    return buffer;
  }

  convert(value: T): T {
    if (typeof value === this.itemType) return value;
    try {
      return new this.Kind([value])[0];
    } catch (cause: unknown) {
      // What an object's own valueOf throws is the user's to see.
      if (Object(value) === value) throw cause;
      throw new TypeError(`A list on ${this.kind} cannot hold ${describe(value)}`, { cause });
    }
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
    else if (count > LONGEST_LOOP) target.set(source.subarray(from, to), at);
    else for (let slot = from; slot < to; slot++) this.store(target, at++, this.load(source, slot));
  }

  paste(source: TypedSlots<T>, from: number, to: number, buffer: TypedSlots<T>, at: number): void {
    this.copy(source, from, to, buffer, at);
  }

  copyToArray(buffer: Slots<T>, from: number, to: number, target: T[], at: number): void {
    for (let slot = from; slot < to; slot++) target[at++] = this.load(buffer, slot);
  }

  fill(buffer: TypedSlots<T>, from: number, to: number, value: T): void {
    buffer.fill(value, from, to);
  }

  indexOf(buffer: TypedSlots<T>, from: number, to: number, value: T): number {
    const found = buffer.subarray(from, to).indexOf(value);
    return found === -1 ? -1 : from + found;
  }

  release(): void {
    // Numbers hold nothing to collect. Wiping them would also spoil subarrays still being read.
  }

  discard(): void {
    // As for `release`.
  }
}

const storages = new WeakMap<object, unknown>();

/** The one storage for a built-in typed array class. */
export function typedStorage<T>(Kind: TypedSlotsClass<T>): TypedStorage<T> {
  if (!storages.has(Kind)) storages.set(Kind, new TypedStorage(Kind));
  return storages.get(Kind) as TypedStorage<T>;
}
