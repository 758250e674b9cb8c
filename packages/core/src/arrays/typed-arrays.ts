import type { Slots } from './arrays.js';

/** Any typed array. */
export interface TypedArray {
  readonly BYTES_PER_ELEMENT: number;
  readonly length: number;
  [index: number]: number | bigint;
}

/** `number` or `bigint`: the items of a kind of typed array. */
export type ItemOf<A extends TypedArray> = A[number];

/** `Uint8Array<ArrayBuffer>`, spelled so that TypeScript before 5.7 reads it too. */
export type OwnBytes = ReturnType<Uint8Array['slice']>;

/** The kind that a list keeps for `A`. A Node `Buffer` is kept as the `Uint8Array` that it is. */
export type BuiltIn<A extends TypedArray> = A extends { readUInt8: unknown } ? OwnBytes : A;

/** The most items in a typed buffer. It keeps the sum of two slot numbers within a 32-bit integer. */
export const TYPED_LIMIT = 2 ** 30;

/** A typed array of any kind, seen through the type of its items. */
export interface TypedSlots<T> extends Slots<T> {
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  set(items: ArrayLike<T>, offset: number): void;
  subarray(from: number, to: number): TypedSlots<T>;
  copyWithin(at: number, from: number, to: number): unknown;
  indexOf(value: T): number;
  lastIndexOf(value: T): number;
}

export interface TypedSlotsClass<T> {
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
  new (items: ArrayLike<T> | number): TypedSlots<T>;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): TypedSlots<T>;
}

/** The getter of every typed array's tag, which works across realms and cannot be faked. */
const tagOf = /* @__PURE__ */ tagGetter();

function tagGetter(): (this: unknown) => string | undefined {
  const prototype = Object.getPrototypeOf(Int8Array.prototype) as object;
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return (tag as { get: ReturnType<typeof tagGetter> }).get;
}

/** The kind of a typed array, such as `'Uint8Array'` for a `Buffer`, if `value` is one. */
export function typedArrayKind(value: unknown): string | undefined {
  return tagOf.call(value);
}

/** The built-in class for a kind that `typedArrayKind` gave. */
export function typedArrayNamed<T>(kind: string): TypedSlotsClass<T> {
  return Reflect.get(globalThis, kind) as TypedSlotsClass<T>;
}

/** The built-in typed array class that `value` is or extends, in whatever realm, if any. */
export function builtInClassOf<T>(value: unknown): TypedSlotsClass<T> | undefined {
  if (typeof value !== 'function') return undefined;
  const parent = Object.getPrototypeOf(value) as { name?: unknown } | null;
  const isBuiltIn = parent?.name === 'TypedArray' && 'BYTES_PER_ELEMENT' in value;
  return isBuiltIn ? (value as unknown as TypedSlotsClass<T>) : builtInClassOf(parent);
}

/** Throws if `value` holds many numbers. A typed array would store it as one, usually 0 or `NaN`. */
export function checkSingleValue(kind: string, value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  if (Symbol.iterator in value || 'byteLength' in value) {
    const problem = `One item of a ${kind} cannot hold an array or a buffer`;
    throw new TypeError(`${problem}; add its items with pushAll, unshiftAll or insertAll`);
  }
}
