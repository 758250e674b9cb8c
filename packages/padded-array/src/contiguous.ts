// What a typed PaddedArray can offer because its items are always one stretch of memory.

import type { ITypedList } from '@growable/list';
import {
  checkInteger,
  checkLimit,
  checkRange,
  describe,
  inheritConstructor,
  typedArrayKind,
  typedArrayNamed,
  typeError,
  type ItemOf,
  type ListClass,
  type TypedArray,
  type TypedSlots,
} from '@growable/list/internal';
import type { PaddedArray } from './padded-array.js';

/** What `PaddedArray.typed` and `PaddedArray.wrap` give. */
export interface TypedPaddedArray<A extends TypedArray>
  extends PaddedArray<ItemOf<A>>, Pick<ITypedList<A>, 'segments' | 'toTypedArray'> {
  /**
   * The items in `[start, end)` as one typed array on the live storage. It is valid until the
   * length or the capacity changes. O(1), with no copy.
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`.
   */
  subarray(start?: number, end?: number): A;

  /**
   * All the back slack, made at least `minLength` long as by `reserveBack`, to read into. It holds
   * leftover values, not zeros. Follow it with `commit`. Amortised O(minLength).
   * @throws RangeError unless `minLength` is an integer from 0 to what the limit leaves.
   */
  spare(minLength: number): A;

  /**
   * Makes the first `count` slots of the back slack into items. O(1).
   * @throws RangeError unless `count` is an integer in `[0, backSlack]`.
   */
  commit(count: number): void;
}

const ADOPT: unique symbol = Symbol('adopt');

interface Adopting {
  [ADOPT](array: TypedSlots<unknown>, start: number, end: number): void;
}

/** Adds the methods above to a typed `PaddedArray`. */
export function contiguous(Base: ListClass<PaddedArray<unknown>>): ListClass<PaddedArray<unknown>> {
  class Contiguous extends Base implements Adopting {
    subarray(start: number = 0, end?: number): TypedSlots<unknown> {
      const { buffer, head, length } = this.layout;
      const stop = end === undefined ? length : end;
      checkRange(this, 'subarray', start, stop, length);
      return (buffer as TypedSlots<unknown>).subarray(head + start, head + stop);
    }

    spare(minLength: number): TypedSlots<unknown> {
      this.reserveSlack('spare', 'back', minLength);
      const { buffer, tail, slotCount } = this.layout;
      return (buffer as TypedSlots<unknown>).subarray(tail, slotCount);
    }

    commit(count: number): void {
      checkInteger(this, 'commit', 'count', count, 0, this.backSlack);
      this.layout.place(this.layout.head, this.itemCount + count);
    }

    [ADOPT](array: TypedSlots<unknown>, start: number, end: number): void {
      checkLimit(this, 'wrap', array.length, this.layout.maxSlots);
      this.layout.adopt(array, start, end - start);
      this.layout.keepCapacity(array.length);
    }
  }
  inheritConstructor(Contiguous);
  return Contiguous;
}

/** `PaddedArray.wrap`. */
export function wrapArray(
  List: typeof PaddedArray,
  array: TypedArray,
  start: number = 0,
  end?: number,
): unknown {
  const kind = typedArrayKind(array);
  if (kind === undefined) {
    throw typeError(List.name, 'wrap', `${describe(array)} is not a typed array`);
  }
  const stop = end === undefined ? array.length : end;
  checkRange(List.name, 'wrap', start, stop, array.length);
  const Kind = typedArrayNamed(kind);
  const list = List.typed(Kind as unknown as Uint8ArrayConstructor) as unknown as Adopting;
  // A view of exactly the given bytes, of the built-in kind whatever class the array has.
  const { buffer, byteOffset, length } = array as unknown as TypedSlots<unknown>;
  list[ADOPT](new Kind(buffer, byteOffset, length), start, stop);
  return list;
}
