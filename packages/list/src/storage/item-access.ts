import type { IFixedList } from '../interfaces/fixed-list.js';
import type { Access, Slots } from './storage.js';

/** For a list that shows no storage: the list is its own buffer, reached by `get` and `set`. */
class ItemAccess<T> implements Access<T, IFixedList<T>> {
  load(list: IFixedList<T>, index: number): T {
    return list.get(index);
  }

  copy(list: IFixedList<T>, from: number, to: number, target: Slots<T>, at: number): void {
    for (let index = from; index < to; index++) target[at++] = list.get(index);
  }

  paste(source: Slots<T>, from: number, to: number, list: IFixedList<T>, at: number): void {
    probe(list, at, at + to - from);
    for (let slot = from; slot < to; slot++) list.set(at++, source[slot]);
  }

  fill(list: IFixedList<T>, from: number, to: number, value: T): void {
    probe(list, from, to);
    for (let index = from; index < to; index++) list.set(index, value);
  }

  indexOf(list: IFixedList<T>, from: number, to: number, value: T): number {
    for (let index = from; index < to; index++) if (list.get(index) === value) return index;
    return -1;
  }
}

/** A view throws for items that its source has lost. That must happen before the first write. */
function probe(list: IFixedList<unknown>, from: number, to: number): void {
  list.get(from);
  list.get(to - 1);
}

const ITEM_ACCESS = new ItemAccess();

export function itemAccess<T>(): Access<T> {
  return ITEM_ACCESS as Access<T>;
}
