import { AbstractFixedList } from '@growable/list';
import { copyOf } from '@growable/list/internal';
import type { Selection } from './selection.js';
import { SOURCE, type ArraySource } from './source.js';
import { View } from './view.js';

/**
 * A segment of an `Array`, the commonest view. It has loops of its own, which index the array
 * directly and are several times faster for it in the segment-sum benchmark.
 */
export class ArraySegment<T> extends copyOf(AbstractFixedList)<T> {
  readonly [SOURCE]: Selection<T>;

  constructor(selection: Selection<T>) {
    super();
    this[SOURCE] = selection;
  }

  protected get itemCount(): number {
    return this[SOURCE].length;
  }

  protected itemAt(index: number): T {
    const selection = this[SOURCE];
    const { array } = selection.source as ArraySource<T>;
    const slot = selection.start + index;
    if (slot >= array.length) throw selection.goneError('get', index);
    return array[slot];
  }

  protected setItemAt(index: number, item: T): void {
    this[SOURCE].set(index, item);
  }
}

// It prints, and names its errors, as any other view.
ArraySegment.prototype.constructor = View;
