// A typed list is its plain structure with other element accesses. Each kind of typed array gets a
// subclass, made on first use, so the plain methods never meet a typed array and the engine knows
// the kind from the class.

import { checkIndex, checkLimit, checkOptions, checkRange } from '../arguments/checks.js';
import { describe, typeError } from '../arguments/errors.js';
import { inheritConstructor } from '../inherit-constructor.js';
import type { ListOptions } from '../interfaces/list.js';
import type { Slots } from '../storage/storage.js';
import { builtInClassOf, typedArrayKind, type TypedSlots } from '../storage/typed-arrays.js';
import { typedStorage, type TypedStorage } from '../storage/typed-storage.js';
import { AbstractReadonlyList } from '../templates/abstract-readonly-list.js';
import { STORAGE, type BufferOptions } from './construction.js';
import { LayoutList } from './layout-list.js';
import type { Layout } from './layout.js';

/** A structure's class, as the typed subclasses see it. */
export type ListClass<List> = new (
  items?: Iterable<unknown>,
  options?: BufferOptions<unknown>,
) => List;

/** Stands for any concrete structure, so that a class can extend one that is not known here. */
declare class Structure extends LayoutList<unknown> {
  protected readonly layout: Layout<unknown>;
}

/** Lets a structure add to a typed subclass, or override its methods. */
type Refinement<List> = (TypedList: ListClass<List>) => ListClass<List>;

/** By structure, and then by typed array class. */
const subclasses = new Map<object, WeakMap<object, ListClass<unknown>>>();

/** The `typed` function of the structure `Base`. */
export function createTypedLayoutList<List extends LayoutList<unknown>>(
  Base: ListClass<List>,
  Kind: unknown,
  items: Iterable<unknown> | undefined,
  options: ListOptions | undefined,
  refine?: Refinement<List>,
): unknown {
  const BuiltIn = builtInClassOf(Kind);
  if (BuiltIn === undefined) {
    const shown = typeof Kind === 'function' ? Kind.name : describe(Kind);
    throw typeError(Base.name, 'typed', `${shown} is not a typed array constructor`);
  }
  if (options !== undefined) checkOptions(Base.name, options);
  const byKind = subclasses.get(Base) ?? new WeakMap<object, ListClass<unknown>>();
  let List = byKind.get(BuiltIn);
  if (List === undefined) {
    List = typedSubclass(
      Base as ListClass<unknown> as ListClass<Structure>,
      typedStorage(BuiltIn),
      refine as Refinement<unknown> | undefined,
    );
    subclasses.set(Base, byKind.set(BuiltIn, List));
  }
  return new List(items, options);
}

function typedSubclass(
  Base: ListClass<Structure>,
  storage: TypedStorage<unknown>,
  refine: Refinement<unknown> | undefined,
): ListClass<unknown> {
  const { Kind } = storage;
  const convert = (value: unknown): unknown => storage.convert(value);

  class TypedList extends Base {
    constructor(items?: Iterable<unknown>, options?: ListOptions) {
      super(items, { ...options, [STORAGE]: storage });
    }

    toTypedArray(start: number = 0, end: number = this.itemCount): Slots<unknown> {
      checkRange(this, 'toTypedArray', start, end, this.itemCount);
      return this.$copyOfRange(start, end);
    }

    segments(start: number = 0, end: number = this.itemCount): Slots<unknown>[] {
      checkRange(this, 'segments', start, end, this.itemCount);
      const segments: Slots<unknown>[] = [];
      for (let index = start; index < end; index = this.$runAt(index).end) {
        const { buffer, offset, end: stop } = this.$runAt(index);
        segments.push(
          (buffer as TypedSlots<unknown>).subarray(index + offset, Math.min(stop, end) + offset),
        );
      }
      return segments;
    }

    override $toArray(method: string, start: number, end: number): unknown[] {
      return AbstractReadonlyList.prototype.$toArray.call(this, method, start, end);
    }

    override $snapshot(_method: string, start: number, end: number): Slots<unknown> {
      return this.$copyOfRange(start, end);
    }

    // The six hottest methods, apart from the plain ones: code that has met many classes of list is
    // up to six times slower until the engine's top compiler reaches its caller.

    override get(index: number): unknown {
      const { layout } = this;
      checkIndex(this, 'get', index, layout.length);
      return layout.buffer[layout.slotOf(index)];
    }

    override set(index: number, value: unknown): void {
      const { layout } = this;
      const item = convert(value);
      checkIndex(this, 'set', index, layout.length);
      layout.buffer[layout.slotOf(index)] = item;
    }

    override push(...items: unknown[]): number {
      const { layout } = this;
      if (items.length !== 1) return this.$addAll('push', 'back', items);
      const item = convert(items[0]);
      if (!layout.hasRoomAtBack()) return this.addWithoutRoom('back', item);
      layout.buffer[layout.slotAfterLast()] = item;
      layout.extendBack();
      return layout.length;
    }

    override unshift(...items: unknown[]): number {
      const { layout } = this;
      if (items.length !== 1) return this.$addAll('unshift', 'front', items);
      const item = convert(items[0]);
      if (!layout.hasRoomAtFront()) return this.addWithoutRoom('front', item);
      layout.buffer[layout.slotBeforeFirst()] = item;
      layout.extendFront();
      return layout.length;
    }

    override pop(): unknown {
      const { layout } = this;
      if (!layout.canVacate() && !layout.prepareToVacate()) return undefined;
      return layout.buffer[layout.vacateBack()];
    }

    override shift(): unknown {
      const { layout } = this;
      if (!layout.canVacate() && !layout.prepareToVacate()) return undefined;
      return layout.buffer[layout.vacateFront()];
    }

    protected override createEmpty(): this {
      return new Final(undefined, this.$options()) as this;
    }

    /** A typed array of the list's own kind is used as it is, unless the edit may overwrite it. */
    protected override $stage(
      method: string,
      items: Iterable<unknown>,
      kept: number,
    ): Slots<unknown> {
      const kind = typedArrayKind(items);
      if (kind === undefined) return super.$stage(method, items, kept);
      const array = items as unknown as TypedSlots<unknown>;
      checkLimit(this, method, kept + array.length, storage.limit);
      const memory = (this.layout.buffer as TypedSlots<unknown>).buffer;
      // Two SharedArrayBuffers can be the same memory without being the same object.
      const mayOverlap = array.buffer === memory || memory[Symbol.toStringTag] !== 'ArrayBuffer';
      return kind === Kind.name && !mayOverlap ? array : new Kind(array);
    }
  }
  inheritConstructor(TypedList);
  const Final = refine?.(TypedList) ?? TypedList;
  return Final;
}
