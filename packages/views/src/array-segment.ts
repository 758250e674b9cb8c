import { shownAs } from '@growable/core';
import type { Selection } from './selection.js';
import { View } from './view.js';

/**
 * A segment of an `Array`, the commonest view. It indexes the array directly, and is several
 * times faster for it in the `segment` workload.
 */
export class ArraySegment<T> extends View<T> {
  declare readonly $source: Selection<T>;
  private readonly $array: T[];
  private readonly $start: number;
  private readonly $length: number;

  constructor(selection: Selection<T>, array: T[]) {
    super(selection);
    this.$array = array;
    this.$start = selection.start;
    this.$length = selection.length;
  }

  protected override get itemCount(): number {
    return this.$length;
  }

  override get $evicted(): number {
    return 0;
  }

  protected override itemAt(index: number): T {
    const array = this.$array;
    const slot = (this.$start + index) >>> 0;
    if (slot >= array.length) throw this.$source.goneError('get', index);
    return array[slot];
  }
}

shownAs(View, ArraySegment);
