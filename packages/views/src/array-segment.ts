import {
  checkFunction,
  checkReduce,
  inheritConstructor,
  type Reducer,
  type Visitor,
} from '@growable/list/internal';
import type { Selection } from './selection.js';
import { SOURCE, type ArraySource } from './source.js';
import { View } from './view.js';

/**
 * A segment of an `Array`. An array gives no sign of being edited, so it cannot be read by runs.
 * These two loops index it directly instead, which is several times faster in the segment-sum
 * benchmark.
 */
export class ArraySegment<T> extends View<T> {
  declare readonly [SOURCE]: Selection<T> & { source: ArraySource<T> };

  override forEach(callback: Visitor<T, this, void>, thisArg?: unknown): void {
    checkFunction(this, 'forEach', callback);
    const { source, start, length } = this[SOURCE];
    const { array } = source;
    let slot = start;
    for (const end = start + length; slot < end && slot < array.length; slot++) {
      callback.call(thisArg, array[slot], slot - start, this);
    }
    if (slot < start + length) throw this[SOURCE].goneError('forEach', slot - start);
  }

  override reduce<U>(callback: Reducer<T, this, U>, ...initial: U[]): U {
    checkReduce(this, 'reduce', callback, initial.length);
    const { source, start, length } = this[SOURCE];
    const { array } = source;
    let slot = initial.length > 0 ? start : start + 1;
    let result = initial.length > 0 ? initial[0] : (this.get(0) as unknown as U);
    // Unrolled, so that the engine checks the array once for every four items.
    for (const end = start + length; slot < end && slot < array.length; slot++) {
      result = callback(result, array[slot], (slot - start) | 0, this);
      if (++slot >= end || slot >= array.length) break;
      result = callback(result, array[slot], (slot - start) | 0, this);
      if (++slot >= end || slot >= array.length) break;
      result = callback(result, array[slot], (slot - start) | 0, this);
      if (++slot >= end || slot >= array.length) break;
      result = callback(result, array[slot], (slot - start) | 0, this);
    }
    if (slot < start + length) throw this[SOURCE].goneError('reduce', slot - start);
    return result;
  }
}
inheritConstructor(ArraySegment);
