import type { Sequence } from '@growable/list/internal';
import { itemAt } from './sequence.js';

/** Negative if `a` comes first, positive if `b` does, and otherwise zero. */
export type Comparator<T> = (a: T, b: T) => number;

export function naturalOrder<T>(a: T, b: T): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/** Where `value` belongs in a sorted source: before any equal items, or after them. */
export function boundary<T>(
  source: Sequence<T>,
  value: T,
  compare: Comparator<T>,
  side: 'before' | 'after',
): number {
  let low = 0;
  let high = source.length;
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    const order = compare(itemAt(source, middle), value);
    if (order < 0 || (side === 'after' && !(order > 0))) low = middle + 1;
    else high = middle;
  }
  return low;
}
