// What a typed PaddedArray can offer because its items are always one stretch of memory.
// `TypedPaddedArray` describes these methods.

import { checkInteger, checkRange, type TypedSlots } from '@growable/list/internal';
import type { Padding } from './padding.js';

export interface Wrapping {
  /** Moves into `array`, whose slots `[start, end)` become the items. */
  $wrap(array: TypedSlots<unknown>, start: number, end: number): void;
}

/** Adds the methods to the class of typed `PaddedArray`s. */
export function contiguous(Typed: object): object {
  abstract class Contiguous<T> extends (Typed as typeof Padding)<T> implements Wrapping {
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
      checkInteger(this, 'commit', 'count', count, 0, this.$slackAt('back'));
      this.$beginEdit();
      this.$place(this.$head, this.itemCount + count);
    }

    $wrap(array: TypedSlots<T>, start: number, end: number): void {
      this.$checkLength('wrap', array.length);
      this.$adopt(array, start, end - start);
      this.$keepCapacity(array.length);
    }
  }
  return Contiguous;
}
