// A slot is a place in a buffer; an index is a place in a list. Slot ranges are `[from, to)`.

/** A buffer: an `Array` or a typed array. */
export interface Slots<T> extends Iterable<T> {
  readonly length: number;
  [slot: number]: T;
  fill(value: T, from?: number, to?: number): unknown;
  reverse(): Slots<T>;
  sort(compare?: (a: T, b: T) => number): unknown;
}

/** One kind of buffer, and the quickest way that the engine has to do bulk work on it. */
export interface Storage<T> {
  /** The most items that a list on this storage can hold. */
  readonly limit: number;
  allocate(capacity: number): Slots<T>;
  /** A new buffer of the converted items of an ordinary array. Throws if one is rejected. */
  from(items: readonly T[]): Slots<T>;
  /** The value as it would be stored. Throws if it is rejected. */
  convert(value: T): T;
  slice(buffer: Slots<T>, from: number, to: number): Slots<T>;
  /**
   * Copies slots to `target`, from slot `at` on. Within one buffer it is a move, which may empty
   * the slots that it leaves. `isLast` then says that every slot after those moved is free.
   */
  copy(
    source: Slots<T>,
    from: number,
    to: number,
    target: Slots<T>,
    at: number,
    isLast?: boolean,
  ): void;
  /** The first slot that holds `value` by `===`, or -1. */
  indexOf(buffer: Slots<T>, from: number, to: number, value: T): number;
  /** The last slot that holds `value` by `===`, or -1. */
  lastIndexOf(buffer: Slots<T>, from: number, to: number, value: T): number;
  /** Lets the garbage collector have what the slots hold. */
  release(buffer: Slots<T>, from: number, to: number): void;
  /** `release` for one slot. */
  releaseSlot(buffer: Slots<T>, slot: number): void;
}
