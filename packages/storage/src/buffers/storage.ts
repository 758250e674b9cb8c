import type { Slots } from '@growable/core';

/** One kind of buffer, and the quickest way that the engine has to work on its slots `[from, to)`. */
export interface Storage<T> {
  allocate(capacity: number): Slots<T>;
  /** A new buffer of all the slots of `parts`. */
  join(parts: Slots<T>[]): Slots<T>;
  /** Copies slots to `target`, from slot `at` on. The two ranges may overlap. */
  copy(source: Slots<T>, from: number, to: number, target: Slots<T>, at: number): void;
  /** `copy`, which releases the slots that it leaves. */
  move(source: Slots<T>, from: number, to: number, target: Slots<T>, at: number): void;
  /** The first slot that holds `value` by `===`, or -1. */
  indexOf(buffer: Slots<T>, from: number, to: number, value: T): number;
  /** The last slot that holds `value` by `===`, or -1. */
  lastIndexOf(buffer: Slots<T>, from: number, to: number, value: T): number;
  /** Lets the garbage collector have what the slots hold. */
  release(buffer: Slots<T>, from: number, to: number): void;
}
