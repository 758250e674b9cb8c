// A slot is a place in a buffer; an index is a place in a list. Slot ranges are `[from, to)`.

/** A buffer: an `Array` or a typed array. */
export interface Slots<T> {
  readonly length: number;
  [slot: number]: T;
  reverse(): Slots<T>;
  sort(compare?: (a: T, b: T) => number): unknown;
}

/** How the items of a run are read and written, whatever kind of `Buffer` holds them. */
export interface Access<T, Buffer = unknown> {
  load(buffer: Buffer, slot: number): T;
  /** Copies slots out to a buffer of the list's storage. */
  copy(buffer: Buffer, from: number, to: number, target: Slots<T>, at: number): void;
  /** Copies `source[from, to)`, a buffer of the list's storage, in. */
  paste(source: Slots<T>, from: number, to: number, buffer: Buffer, at: number): void;
  fill(buffer: Buffer, from: number, to: number, value: T): void;
  /** The first slot that holds `value` by `===`, or -1. */
  indexOf(buffer: Buffer, from: number, to: number, value: T): number;
}

/**
 * One kind of buffer. Editing logic goes through this and never indexes a buffer itself, so it is
 * written once for all kinds, and the engine still sees a single kind at each element access.
 * `copy` is safe when both ranges are in one buffer and overlap.
 */
export interface Storage<T> extends Access<T, Slots<T>> {
  /** The most items that a list on this storage can hold. */
  readonly limit: number;
  allocate(capacity: number): Slots<T>;
  /** The same for a new list's few slots, in few enough steps to be inlined into a constructor. */
  allocateInitial(capacity: number): Slots<T>;
  /** A new buffer of the converted items. Throws if one is rejected. */
  from(items: ArrayLike<T>): Slots<T>;
  /** The value as it would be stored. Throws if it is rejected. */
  convert(value: T): T;
  store(buffer: Slots<T>, slot: number, item: T): void;
  slice(buffer: Slots<T>, from: number, to: number): Slots<T>;
  /** Copies slots out to a plain array. */
  copyToArray(buffer: Slots<T>, from: number, to: number, target: T[], at: number): void;
  /** Lets the garbage collector have what the slots hold. */
  release(buffer: Slots<T>, from: number, to: number): void;
  /** Releases all of a buffer that the list has left, since an idle iterator may still hold it. */
  discard(buffer: Slots<T>): void;
}
