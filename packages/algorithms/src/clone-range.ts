import { checkFunction, checkRange, isContainer, typeError } from '@growable/core';
import { checkSequence, type Sequence } from '@growable/storage';
import { sliceOf } from './sequence.js';

/** A global in browsers, Node, Deno and Bun, but not part of the language's own library. */
declare const structuredClone: <T>(value: T) => T;

/**
 * A new array of deep copies of the items in `[start, end)`, each made by `clone`, by default
 * `structuredClone`. O(k) clones.
 * @throws RangeError unless the bounds are integers with `0 <= start <= end <= source.length`.
 * @throws TypeError if `source` is no list, array or typed array, or `clone` no function.
 * @throws TypeError if there is no `clone` and an item holds a list, a view or one of our buffers.
 */
export function cloneRange<T>(
  source: Sequence<T>,
  start: number,
  end: number,
  clone: (item: T) => T = cloneData,
): T[] {
  checkSequence('cloneRange', source);
  checkRange('', 'cloneRange', start, end, source.length);
  checkFunction('', 'cloneRange', clone);
  const items = sliceOf('cloneRange', source, start, end);
  for (let index = 0; index < items.length; index++) items[index] = clone(items[index]);
  return items;
}

/** `structuredClone`, which would turn one of our containers into an object of its internals. */
function cloneData<T>(item: T): T {
  const reached = new Set<unknown>([item]);
  for (const value of reached) {
    if (isContainer(value)) {
      const problem = `structuredClone cannot copy a ${value.constructor.name}; pass a clone function`;
      throw typeError('', 'cloneRange', problem);
    }
    for (const part of partsOf(value)) if (typeof part === 'object') reached.add(part);
  }
  return structuredClone(item);
}

function partsOf(value: unknown): Iterable<unknown> {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
  return value instanceof Map || value instanceof Set ? value : Object.values(value);
}
