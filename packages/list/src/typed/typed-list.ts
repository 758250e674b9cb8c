// A typed list is its plain structure with other element accesses. Each kind of typed array gets a
// subclass, made on first use, so the plain methods never meet a typed array and the engine knows
// the kind from the class.

import { checkLimit, checkOptions, checkRange } from '../arguments/checks.js';
import { describe, typeError } from '../arguments/errors.js';
import { STAGE } from '../base/abstract-list.js';
import { BufferedList, type BufferOptions } from '../base/buffered-list.js';
import { inheritConstructor } from '../inherit-constructor.js';
import type { ListOptions } from '../interfaces/list.js';
import type { Layout } from '../layout/layout.js';
import { forEachRun, snapshot, STORAGE, type Run } from '../reading/runs.js';
import { giveElements } from '../storage/elements.js';
import type { Slots } from '../storage/storage.js';
import { builtInClassOf, typedArrayKind, type TypedSlots } from './typed-arrays.js';
import { typedStorage, type TypedStorage } from './typed-storage.js';

/** A structure's class, as the typed subclasses see it. */
export type ListClass<List> = new (
  items?: Iterable<unknown>,
  options?: BufferOptions<unknown>,
) => List;

/** Stands for any concrete structure, so that a class can extend one that is not known here. */
declare class Structure extends BufferedList<unknown> {
  protected readonly layout: Layout<unknown>;
}

/** Makes a typed list from a typed array class and the constructor's arguments. */
export type TypedFactory = (
  Kind: unknown,
  items?: Iterable<unknown>,
  options?: ListOptions,
) => unknown;

/** The `typed` function of a structure. */
export function typedFactory(Base: ListClass<BufferedList<unknown>>): TypedFactory {
  const { name } = (Base.prototype as object).constructor;
  const subclasses = new WeakMap<object, ListClass<unknown>>();
  return (Kind: unknown, items?: Iterable<unknown>, options?: ListOptions): unknown => {
    const BuiltIn = builtInClassOf(Kind);
    if (BuiltIn === undefined) {
      const shown = typeof Kind === 'function' ? Kind.name : describe(Kind);
      throw typeError(name, 'typed', `${shown} is not a typed array constructor`);
    }
    if (options !== undefined) checkOptions(name, options);
    const List =
      subclasses.get(BuiltIn) ?? typedSubclass(Base as ListClass<Structure>, typedStorage(BuiltIn));
    subclasses.set(BuiltIn, List);
    return new List(items, options);
  };
}

function typedSubclass(
  Base: ListClass<Structure>,
  storage: TypedStorage<unknown>,
): ListClass<unknown> {
  const { Kind, load, store } = storage;
  const holdsNumbers = storage.itemType === 'number';
  const convert = (value: unknown): unknown =>
    holdsNumbers && typeof value === 'number' ? value : storage.convert(value);

  class TypedList extends Base {
    constructor(items?: Iterable<unknown>, options?: ListOptions) {
      super(items, { ...options, [STORAGE]: storage });
    }

    toTypedArray(start: number = 0, end: number = this.itemCount): Slots<unknown> {
      checkRange(this, 'toTypedArray', start, end, this.itemCount);
      return snapshot(this, start, end);
    }

    segments(start: number = 0, end: number = this.itemCount): Slots<unknown>[] {
      checkRange(this, 'segments', start, end, this.itemCount);
      const segments: Slots<unknown>[] = [];
      forEachRun(this, start, end, ({ buffer }: Run<unknown>, from: number, to: number): void => {
        segments.push((buffer as TypedSlots<unknown>).subarray(from, to));
      });
      return segments;
    }

    protected override createEmpty(): this {
      return new TypedList(undefined, this.currentOptions()) as this;
    }

    /** A typed array of the list's own kind is used as it is, unless the edit could overwrite it. */
    override [STAGE](method: string, items: Iterable<unknown>, kept: number): Slots<unknown> {
      const kind = typedArrayKind(items);
      if (kind === undefined) return super[STAGE](method, items, kept);
      const array = items as unknown as TypedSlots<unknown>;
      checkLimit(this, method, kept + array.length, storage.limit);
      const memory = (this.layout.buffer as TypedSlots<unknown>).buffer;
      // Two SharedArrayBuffers can be the same memory without being the same object.
      const mayOverlap = array.buffer === memory || memory[Symbol.toStringTag] !== 'ArrayBuffer';
      return kind === storage.kind && !mayOverlap ? array : new Kind(array);
    }
  }
  giveElements(TypedList.prototype, { convert, load, store, take: load });
  inheritConstructor(TypedList);
  return TypedList;
}
