import type { Slots } from '../arrays/arrays.js';
import type { Indexed } from './iterator.js';

/**
 * For `removeWhere`: gives a 1 at each index whose item must go. A predicate that edits the list must
 * not cost it an item that was never accepted, so an item must still be where it was judged.
 * `judged` is room for as many items as the list has.
 */
export function judgeItems<T, List>(
  subject: List,
  accepts: (item: T, index: number, list: List) => unknown,
  judged: Slots<T>,
): Uint8Array {
  const list = subject as Indexed<T> & { $countInLoop(evicted: number): number };
  const { itemCount: length, $evicted: evicted } = list;
  const doomed = new Uint8Array(length);
  for (let index = 0; index < list.$countInLoop(evicted) && index < length; index++) {
    const item = list.itemAt(index);
    if (!accepts(item, index, subject)) continue;
    doomed[index] = 1;
    judged[index] = item;
  }
  for (let index = 0; index < length; index++) {
    if (doomed[index] === 0) continue;
    if (index >= list.itemCount || !Object.is(list.itemAt(index), judged[index])) doomed[index] = 0;
  }
  return doomed;
}
