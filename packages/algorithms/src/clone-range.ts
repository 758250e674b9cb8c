import { checkFunction, checkRange } from '@growable/core';
import { checkSequence, type Sequence } from '@growable/storage';
import { sliceOf } from './sequence.js';

/** A global in browsers, Node, Deno and Bun, but not part of the language's own library. */
declare const structuredClone: <T>(value: T) => T;

/**
 * A new array of deep copies of the items in `[start, end)`, each made by `clone`, by default
 * `structuredClone`. O(k) clones.
 * @throws RangeError unless the bounds are integers with `0 <= start <= end <= source.length`.
 * @throws TypeError if `source` is no list, array or typed array, or `clone` no function.
 * @throws DataCloneError from `structuredClone`, if an item holds a list, a view or one of our buffers.
 */
export function cloneRange<T>(
  source: Sequence<T>,
  start: number,
  end: number,
  clone: (item: T) => T = structuredClone,
): T[] {
  checkSequence('cloneRange', source);
  checkRange('', 'cloneRange', start, end, source.length);
  checkFunction('', 'cloneRange', clone);
  const items = sliceOf('cloneRange', source, start, end);
  for (let index = 0; index < items.length; index++) items[index] = clone(items[index]);
  return items;
}
