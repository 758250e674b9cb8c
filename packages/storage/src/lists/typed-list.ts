// A typed list is a subclass of its structure. It converts each value on the way in, has element
// accesses of its own, and notices memory that has gone, so a plain list does none of that. The two
// do share their loops, which are slower in a program that has run them on both.
//
// All the kinds share the one subclass. The structure's code then meets only two classes, and an
// engine is slow on code that has met more than four.

import {
  builtInClassOf,
  checkInput,
  checkRange,
  checkUnfrozen,
  describe,
  isOrdinaryArray,
  readInBlocks,
  TYPED_LIMIT,
  typedArrayKind,
  typeError,
  type Slots,
  type TypedSlots,
} from '@growable/core';
import type { ListOptions } from '@growable/list';
import { FEW_ITEMS, StoredList, type Run } from './stored-list.js';
import { typedStorage, type TypedStorage } from '../buffers/typed-storage.js';

/** What a structure must have to be typed: one buffer, with a slot for each index. */
interface OneBuffer {
  readonly $buffer: Slots<unknown>;
  readonly $slotCount: number;
  $slotOf(index: number): number;
  $runAt(index: number): Run<unknown>;
  /** Comes before anything in the buffer moves. */
  $beginEdit(): void;
  $isQuickToAdd(): boolean;
  $isQuickToRemove(): boolean;
  // Each moves an end by one step, and gives the slot that it passed. It must be quick to do so.
  $claimBack(): number;
  $claimFront(): number;
  $vacateBack(): number;
  $vacateFront(): number;
}

type Structure = new (
  items?: Iterable<unknown>,
  options?: ListOptions,
) => StoredList<unknown> & OneBuffer;

export type TypedClass = new (
  items?: Iterable<unknown>,
  options?: ListOptions,
  storage?: TypedStorage<unknown>,
) => object;

/** The storage for the `Kind` that a user gave to `List.typed`. */
export function storageFor(List: object, Kind: unknown): TypedStorage<unknown> {
  const BuiltIn = builtInClassOf(Kind);
  if (BuiltIn !== undefined) return typedStorage(BuiltIn);
  const shown = typeof Kind === 'function' ? Kind.name : describe(Kind);
  throw typeError(List, 'typed', `${shown} is not a typed array constructor`);
}

/** The typed subclass of a structure. `ITypedList` describes what it adds. */
export function typedSubclassOf(Plain: Structure): TypedClass {
  // It is abstract only to the compiler, which cannot see that `Plain` has all of `StoredList`'s hooks.
  abstract class TypedList extends Plain {
    private readonly $typedStorage: TypedStorage<unknown>;

    constructor(items?: Iterable<unknown>, options?: ListOptions, storage?: TypedStorage<unknown>) {
      super(undefined, options);
      this.$typedStorage = storage as TypedStorage<unknown>;
      // Generic code calls `new list.constructor(items)`, and knows of no storage.
      // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment
      if (storage === undefined) return new Plain(items, options) as TypedList;
      this.$adopt(storage.allocate(this.$slotCount), 0);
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
      checkUnfrozen(this);
      this.$write(0, this.$copyOfRange(0, this.itemCount).reverse());
      return this;
    }

    // Converting a value may run user code, or throw. So it comes before all else.

    override set(index: number, value: unknown): void {
      super.set(index, this.$typedStorage.convert(value));
    }

    override fill(value: unknown, start?: number, end?: number): this {
      return super.fill(this.$typedStorage.convert(value), start, end);
    }

    override splice(start: number, deleteCount?: number, ...values: unknown[]): unknown[] {
      return this.$splice(arguments.length, start, deleteCount, this.$converted(values));
    }

    override insert(...args: [number, unknown]): void {
      args[1] = this.$typedStorage.convert(args[1]);
      super.insert(...args);
    }

    override resize(length: number, fill: unknown): void {
      super.resize(length, length > this.itemCount ? this.$typedStorage.convert(fill) : fill);
    }

    override $setByBrackets(index: number, value: unknown): void {
      super.$setByBrackets(index, this.$typedStorage.convert(value));
    }

    protected override $stage(
      method: string,
      input: Iterable<unknown>,
      kept: number,
    ): Slots<unknown> {
      const storage = this.$typedStorage;
      checkInput(this, method, input, kept, this.$limit);
      if (isOrdinaryArray(input)) {
        // A typed array is slow to make, even a short one.
        return input.length <= FEW_ITEMS ? this.$converted(input) : storage.from(input);
      }
      const list = input as Pick<TypedList, '$snapshot' | 'length'> & Iterable<unknown>;
      if ((input as Partial<TypedList>).$storage?.Kind === storage.Kind) {
        return list.$snapshot(method, 0, list.length);
      }
      const kind = typedArrayKind(input);
      const array = input as unknown as TypedSlots<unknown>;
      // One that was detached seems empty, but refuses to be iterated.
      if (kind !== undefined && array.length > 0) {
        const isUsable = kind === storage.Kind.name && !this.$mayOverlap(array);
        return isUsable ? array : new storage.Kind(array);
      }
      const pack = (values: unknown[]): TypedSlots<unknown> => storage.from(values);
      return storage.join(readInBlocks(this, method, input, kept, this.$limit, pack));
    }

    private $converted(values: readonly unknown[]): unknown[] {
      const items: unknown[] = [];
      for (let at = 0, { length } = values; at < length; at++) {
        items.push(this.$typedStorage.convert(values[at]));
      }
      return items;
    }

    private $mayOverlap(array: TypedSlots<unknown>): boolean {
      const memory = (this.$buffer as TypedSlots<unknown>).buffer;
      // Two SharedArrayBuffers can be the same memory without being the same object.
      return array.buffer === memory || memory[Symbol.toStringTag] !== 'ArrayBuffer';
    }

    // Every element access, since the plain ones must never meet a typed array.

    override push(...values: unknown[]): number {
      if (arguments.length !== 1) return this.$add('push', 'back', this.$converted(values));
      const storage = this.$typedStorage;
      const item = storage.convert(values[0]);
      if (!this.$isQuickToAdd()) return this.$addOne('back', item);
      const slot = this.$claimBack();
      if (storage.write(this.$buffer, slot, item) === 0) this.$undo('$vacateBack');
      return this.itemCount;
    }

    override unshift(...values: unknown[]): number {
      if (arguments.length !== 1) return this.$add('unshift', 'front', this.$converted(values));
      const storage = this.$typedStorage;
      const item = storage.convert(values[0]);
      if (!this.$isQuickToAdd()) return this.$addOne('front', item);
      const slot = this.$claimFront();
      if (storage.write(this.$buffer, slot, item) === 0) this.$undo('$vacateFront');
      return this.itemCount;
    }

    override pop(): unknown {
      if (!this.$isQuickToRemove()) return this.$removeAtEnd('back');
      return this.$typedStorage.read(this.$buffer, this.$vacateBack()) ?? this.$undo('$claimBack');
    }

    override shift(): unknown {
      if (!this.$isQuickToRemove()) return this.$removeAtEnd('front');
      return (
        this.$typedStorage.read(this.$buffer, this.$vacateFront()) ?? this.$undo('$claimFront')
      );
    }

    protected override itemAt(index: number): unknown {
      return this.$typedStorage.read(this.$buffer, this.$slotOf(index)) ?? this.$checkMemory();
    }

    protected override setItemAt(index: number, item: unknown): void {
      if (this.$typedStorage.write(this.$buffer, this.$slotOf(index), item) === 0) {
        this.$checkMemory();
      }
    }

    protected override $write(index: number, items: Slots<unknown>, count = items.length): void {
      if (Array.isArray(items)) super.$write(index, items, count);
      else this.$copyIn(index, items, count);
    }

    // Memory that has gone.

    override $beginEdit(): void {
      this.$checkMemory();
      super.$beginEdit();
    }

    override $runAt(index: number): Run<unknown> {
      this.$checkMemory();
      return super.$runAt(index);
    }

    /** Takes a step at an end back, since it reached no memory, and throws. */
    private $undo(reverse: `$${'claim' | 'vacate'}${'Front' | 'Back'}`): unknown {
      this[reverse]();
      return this.$checkMemory();
    }

    private $checkMemory(): unknown {
      if (this.$slotCount > 0 && this.$typedStorage.read(this.$buffer, 0) === undefined) {
        throw typeError(this, 'storage', 'its ArrayBuffer was detached or shrunk');
      }
      return undefined;
    }

    // The storage.

    override get $storage(): TypedStorage<unknown> {
      return this.$typedStorage;
    }

    protected override get $limit(): number {
      return TYPED_LIMIT;
    }

    protected override $allocate(count: number): Slots<unknown> {
      return this.$typedStorage.allocate(count);
    }

    override $snapshot(_method: string, start: number, end: number): Slots<unknown> {
      return this.$copyOfRange(start, end);
    }

    /** Into a typed array it copies run by run. Numbers and BigInts refuse each other at the first run. */
    protected override $copyTo(
      target: Slots<unknown>,
      at: number,
      start: number,
      end: number,
    ): void {
      const array = target as TypedSlots<unknown>;
      const segments = this.segments(start, end);
      // One `set` is safe however the memory overlaps.
      if (Array.isArray(target) || (segments.length > 1 && this.$mayOverlap(array))) {
        super.$copyTo(target, at, start, end);
        return;
      }
      for (const segment of segments) {
        array.set(segment, at);
        at += segment.length;
      }
    }

    /** Staged input may be the user's own array. */
    protected override get $mayAdopt(): boolean {
      return false;
    }

    protected override $populate(): void {
      // The structure's constructor calls this before the storage is there.
    }

    protected override createEmpty(): this {
      return new (this.constructor as TypedClass)(
        undefined,
        this.$options,
        this.$typedStorage,
      ) as this;
    }
  }
  return TypedList as unknown as TypedClass;
}
