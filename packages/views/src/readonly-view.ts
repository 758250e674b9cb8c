import { type IReadonlyList } from '@growable/list';
import type { Sequence } from '@growable/storage';
import { sourceOf } from './source.js';
import { ReadonlyView } from './view.js';

/**
 * A live view of `source` that has no method to change it, at run time too. O(1).
 * @throws TypeError if `source` is no list, array or typed array.
 */
export function readonlyView<T>(source: Sequence<T>): IReadonlyList<T> {
  return new ReadonlyView(sourceOf('readonlyView', source));
}
