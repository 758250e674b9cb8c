// A typed list is its structure on another storage. Two things keep it fast however many kinds of
// typed array a program uses, since the engine is slow on code that has met more than four of any:
//
// - All the kinds share one subclass, so a structure's code meets only that and the plain class.
// - The six hottest methods are fields, which hold the copies that the list's kind has to itself.

import { checkLimit, checkRange } from '../arguments/checks.js';
import { describe, typeError } from '../arguments/errors.js';
import { copyPerKind } from '../copies.js';
import type { ListOptions } from '../interfaces/list.js';
import type { Slots } from '../storage/storage.js';
import { builtInClassOf, typedArrayKind, type TypedSlots } from '../storage/typed-arrays.js';
import { typedStorage, type TypedStorage } from '../storage/typed-storage.js';
import { AbstractReadonlyList } from '../templates/abstract-readonly-list.js';
import type { BufferedList } from '../templates/buffered-list.js';
import type { Run } from '../templates/stored-list.js';
import { Access } from './access.js';

/** Stands for any concrete structure, so that a class can extend one that is not known here. */
declare class Structure extends BufferedList<unknown> {
  constructor(items?: undefined, options?: ListOptions);
  protected $buffer: Slots<unknown>;
  protected $slotCount: number;
  protected $head: number;
  protected $tail: number;
  protected $shrinkBelow: number;
  protected $reserved: number;
  protected $slotOf(index: number): number;
  protected $runAt(index: number): Run<unknown>;
  protected $resizeRange(): void;
  protected $blank(): object;
}

type Copies = readonly { readonly prototype: object }[];

type Create = (
  Kind: unknown,
  items: Iterable<unknown> | undefined,
  options: ListOptions | undefined,
) => unknown;

const ACCESS_COPIES = /* @__PURE__ */ copyPerKind(Access);

/** The copy for a storage's kind. Kinds beyond the number of copies share the last. */
function copyFor(storage: TypedStorage<unknown>, copies: Copies): Structure {
  return copies[Math.min(storage.ordinal, copies.length - 1)].prototype as Structure;
}

/** The original template's loops, which leave the structure's copy of them to its plain lists. */
function readsOfOriginal(): PropertyDescriptorMap {
  const all = Object.getOwnPropertyDescriptors<object>(AbstractReadonlyList.prototype);
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the structure's own are kept
  const { length, $indexOf, $lastIndexOf, ...reads } = all;
  return reads;
}

/**
 * The `typed` function of a structure. `endsCopies` have its `push`, `unshift`, `pop` and `shift`.
 * `refine` extends the typed class, with any methods that only this structure has.
 */
export function typedFactory(
  Plain: object,
  endsCopies: Copies,
  refine?: (Typed: object) => object,
): Create {
  class Typed extends (Plain as typeof Structure) {
    override readonly $storage: TypedStorage<unknown>;

    constructor(
      storage: TypedStorage<unknown>,
      items: Iterable<unknown> | undefined,
      options: ListOptions | undefined,
    ) {
      super(undefined, options);
      this.$storage = storage;
      this.$adopt(storage.allocate(this.$slotCount), 0, 0);
      /* eslint-disable @typescript-eslint/unbound-method -- they stay methods of this object */
      ({ get: this.get, set: this.set } = copyFor(storage, ACCESS_COPIES));
      ({
        push: this.push,
        unshift: this.unshift,
        pop: this.pop,
        shift: this.shift,
      } = copyFor(storage, endsCopies));
      /* eslint-enable @typescript-eslint/unbound-method */
      super.$populate(items, options);
    }

    toTypedArray(start: number = 0, end: number = this.itemCount): Slots<unknown> {
      checkRange(this, 'toTypedArray', start, end, this.itemCount);
      return this.$copyOfRange(start, end);
    }

    segments(start: number = 0, end: number = this.itemCount): Slots<unknown>[] {
      checkRange(this, 'segments', start, end, this.itemCount);
      const segments: Slots<unknown>[] = [];
      for (let index = start; index < end;) {
        const { buffer, offset, end: runEnd } = this.$runAt(index);
        segments.push(
          (buffer as TypedSlots<unknown>).subarray(index + offset, Math.min(runEnd, end) + offset),
        );
        index = runEnd;
      }
      return segments;
    }

    override reverse(): this {
      this.$write(0, this.$copyOfRange(0, this.itemCount).reverse());
      return this;
    }

    // These three repeat the plain ones, whose element accesses must never meet a typed array.

    protected override itemAt(index: number): unknown {
      return this.$buffer[this.$slotOf(index)] ?? this.$checkStorage();
    }

    protected override setItemAt(index: number, item: unknown): void {
      this.$buffer[this.$slotOf(index)] = item;
    }

    protected override $exchange(slot: number, item: unknown): unknown {
      const old = this.$buffer[slot] ?? this.$checkStorage();
      this.$buffer[slot] = item;
      return old;
    }

    /** Throws if the buffer's memory has gone. It then has no length, and reads as `undefined`. */
    protected $checkStorage(): unknown {
      if (this.$buffer.length >= this.$slotCount) return undefined;
      throw typeError(this, 'storage', 'its ArrayBuffer was detached or shrunk');
    }

    protected override $beginEdit(): void {
      this.$checkStorage();
      super.$beginEdit();
    }

    protected override $runAt(index: number): Run<unknown> {
      this.$checkStorage();
      return super.$runAt(index);
    }

    protected override $populate(): void {
      // The structure's constructor calls this before the storage is there.
    }

    protected override $blank(): object {
      return new Final(this.$storage, undefined, this.$options);
    }

    override $snapshot(_method: string, start: number, end: number): Slots<unknown> {
      return this.$copyOfRange(start, end);
    }

    /** A typed array of the list's own kind is used as it is, unless the edit may overwrite it. */
    protected override $stage(
      method: string,
      items: Iterable<unknown>,
      kept: number,
    ): Slots<unknown> {
      const kind = typedArrayKind(items);
      const array = items as unknown as TypedSlots<unknown>;
      // One that was detached seems empty, but refuses to be iterated.
      if (kind === undefined || array.length === 0) return super.$stage(method, items, kept);
      const { Kind, name, limit } = this.$storage;
      checkLimit(this, method, kept + array.length, limit);
      const memory = (this.$buffer as TypedSlots<unknown>).buffer;
      // Two SharedArrayBuffers can be the same memory without being the same object.
      const mayOverlap = array.buffer === memory || memory[Symbol.toStringTag] !== 'ArrayBuffer';
      return kind === name && !mayOverlap ? array : new Kind(array);
    }
  }
  Object.defineProperties(Typed.prototype, readsOfOriginal());
  const Final = (refine?.(Typed) ?? Typed) as typeof Typed;
  // The subclass stays out of sight: its lists print, and name their errors, as the structure's.
  Final.prototype.constructor = Plain as typeof Typed;

  return (
    Kind: unknown,
    items: Iterable<unknown> | undefined,
    options: ListOptions | undefined,
  ): Typed => {
    const BuiltIn = builtInClassOf(Kind);
    if (BuiltIn === undefined) {
      const shown = typeof Kind === 'function' ? Kind.name : describe(Kind);
      throw typeError(Plain, 'typed', `${shown} is not a typed array constructor`);
    }
    return new Final(typedStorage(BuiltIn), items, options);
  };
}
