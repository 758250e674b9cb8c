import { AbstractFixedList } from '@growable/list';
import { copyOf } from '@growable/list/internal';
import type { Selection } from './selection.js';
import { SOURCE } from './source.js';
import { View } from './view.js';

// Symbols, as `SOURCE` is, but this module's own, which the engine folds into the loops.
const ARRAY: unique symbol = Symbol('array');
const START: unique symbol = Symbol('start');
const LENGTH: unique symbol = Symbol('length');

/**
 * A segment of an `Array`, the commonest view. It has loops of its own, which index the array
 * directly and are several times faster for it in the segment-sum benchmark.
 */
export class ArraySegment<T> extends copyOf(AbstractFixedList)<T> {
  readonly [SOURCE]: Selection<T>;
  private readonly [ARRAY]: T[];
  private readonly [START]: number;
  private readonly [LENGTH]: number;

  constructor(selection: Selection<T>, array: T[]) {
    super();
    this[SOURCE] = selection;
    this[ARRAY] = array;
    this[START] = selection.start;
    this[LENGTH] = selection.length;
  }

  protected get itemCount(): number {
    return this[LENGTH];
  }

  protected itemAt(index: number): T {
    const array = this[ARRAY];
    const slot = (this[START] + index) >>> 0;
    if (slot >= array.length) throw this[SOURCE].goneError('get', index);
    return array[slot];
  }

  protected setItemAt(index: number, item: T): void {
    this[SOURCE].set(index, item);
  }
}

// It prints, and names its errors, as any other view.
ArraySegment.prototype.constructor = View;
