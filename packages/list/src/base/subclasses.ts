// A subclass's constructor may take any arguments, so these two cannot count on it.

import { stage } from '../arguments/staging.js';
import type { IList } from '../interfaces/list.js';
import { plainStorage } from '../storage/plain-storage.js';

/** For `from` and `of`: a list of `items`, even if the constructor does not pass them on. */
export function listOf<T, List extends IList<T>>(
  List: new (items?: Iterable<T>) => List,
  items: Iterable<T>,
): List {
  let list = new List(items);
  const unused = list.length === 0 ? stage(List, 'from', items, plainStorage(), 0) : undefined;
  if (unused?.length) (list = new List()).pushAll(unused);
  return list;
}

/** For `clone`: an object with the class and the own fields of `list`, and the state of `blank`. */
export function likeness<List extends object>(list: List, blank: object): List {
  const prototype = Object.getPrototypeOf(list) as object;
  if (prototype === Object.getPrototypeOf(blank)) return blank as List;
  let copy = Object.create(prototype) as Record<string, unknown>;
  try {
    // Only the constructor can make `#private` fields, and functions that are bound to the copy.
    copy = new (list.constructor as new () => typeof copy)();
  } catch {
    // It needs arguments that only its caller knew.
  }
  const fields = { ...list } as typeof copy;
  for (const [key, made] of Object.entries(copy)) {
    if (typeof made === 'function' && String(made) === String(fields[key])) fields[key] = made;
  }
  return Object.assign(copy, fields, blank) as List;
}
