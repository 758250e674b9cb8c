import type { Slots } from '@growable/core';

/** One kind of buffer, and the quickest way that the engine has to work on its slots `[from, to)`. */
export interface Storage<T> {
  allocate(capacity: number): Slots<T>;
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
}
