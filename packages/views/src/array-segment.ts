import { shownAs } from '@growable/core';
import type { Selection } from './selection.js';
import { SOURCE } from './source.js';
import { View } from './view.js';

// Out of its users' reach, as `SOURCE` is.
const ARRAY: unique symbol = Symbol('array');
const START: unique symbol = Symbol('start');
const LENGTH: unique symbol = Symbol('length');

/**
 * A segment of an `Array`, the commonest view. It indexes the array directly, and is several
 * times faster for it in the segment-sum benchmark.
 */
export class ArraySegment<T> extends View<T> {
  declare readonly [SOURCE]: Selection<T>;
  private readonly [ARRAY]: T[];
  private readonly [START]: number;
  private readonly [LENGTH]: number;

  constructor(selection: Selection<T>, array: T[]) {
    super(selection);
    this[ARRAY] = array;
    this[START] = selection.start;
    this[LENGTH] = selection.length;
  }

  protected override get itemCount(): number {
    return this[LENGTH];
  }

  protected override itemAt(index: number): T {
    const array = this[ARRAY];
    const slot = (this[START] + index) >>> 0;
    if (slot >= array.length) throw this[SOURCE].goneError('get', index);
    return array[slot];
  }
}

shownAs(View, ArraySegment);
