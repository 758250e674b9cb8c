import type { Slots } from './storage.js';

/** A typed array of any kind, seen through the type of its items. */
export interface TypedSlots<T> extends Slots<T> {
  set(items: ArrayLike<T>, offset: number): void;
}

export type TypedSlotsConstructor<T> = new (items: ArrayLike<T> | number) => TypedSlots<T>;

/** The built-in getter behind every typed array's tag. It works across realms and cannot be faked. */
const TYPED_ARRAY_PROTOTYPE = /* @__PURE__ */ Object.getPrototypeOf(Int8Array.prototype) as object;

/** The kind of a typed array, such as `'Uint8Array'` for a `Buffer`; `undefined` for anything else. */
export function typedArrayKind(value: unknown): string | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  return Reflect.get(TYPED_ARRAY_PROTOTYPE, Symbol.toStringTag, value) as string | undefined;
}

/** The built-in class for a kind that `typedArrayKind` gave. */
export function typedArrayNamed<T>(kind: string): TypedSlotsConstructor<T> {
  return Reflect.get(globalThis, kind) as TypedSlotsConstructor<T>;
}
