// What a typed PaddedArray can offer because its items are always one stretch of memory.

import type { ITypedList } from '@growable/list';
import {
  checkInteger,
  checkRange,
  describe,
  typedArrayKind,
  typedArrayNamed,
  typeError,
  type ItemOf,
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

interface Wrapping {
  $wrap(array: TypedSlots<unknown>, start: number, end: number): void;
}

/** Adds the methods above to the class of typed `PaddedArray`s. */
export function contiguous(Typed: typeof PaddedArray): typeof PaddedArray {
  return class<T> extends Typed<T> implements Wrapping {
    subarray(start: number = 0, end: number = this.itemCount): TypedSlots<T> {
      checkRange(this, 'subarray', start, end, this.itemCount);
      const { buffer, offset } = this.$runAt();
      return (buffer as TypedSlots<T>).subarray(offset + start, offset + end);
    }

    spare(minLength: number): TypedSlots<T> {
      this.$beginEdit();
      this.$reserveSlack('spare', 'back', minLength);
      return (this.$buffer as TypedSlots<T>).subarray(this.$tail, this.$slotCount);
    }

    commit(count: number): void {
      checkInteger(this, 'commit', 'count', count, 0, this.backSlack);
      this.$beginEdit();
      this.$place(this.$head, this.itemCount + count);
    }

    $wrap(array: TypedSlots<T>, start: number, end: number): void {
      this.$checkLength('wrap', array.length);
      this.$adopt(array, start, end - start);
      this.$keepCapacity(array.length);
    }
  };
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
    throw typeError(List, 'wrap', `${describe(array)} is not a typed array`);
  }
  const stop = end === undefined ? array.length : end;
  checkRange(List, 'wrap', start, stop, array.length);
  const Kind = typedArrayNamed(kind);
  const list = List.typed(Kind as unknown as Uint8ArrayConstructor) as unknown as Wrapping;
  // A view of exactly the given bytes, of the built-in kind whatever class the array has.
  const { buffer, byteOffset, length } = array as unknown as TypedSlots<unknown>;
  list.$wrap(new Kind(buffer, byteOffset, length), start, stop);
  return list;
}
