// `from`, `of` and `clone`. A subclass's constructor may take any arguments, so they cannot count on it.

import {
  checkedCallback,
  checkLimit,
  describe,
  knownSize,
  PLAIN_LIMIT,
  typeError,
} from '@growable/core';
import type { IList } from '@growable/list';

export type Input<T> = Iterable<T> | ArrayLike<T>;
export type Mapper<T, U> = (value: T, index: number) => U;

/** As with `Array.from`, a subclass's constructor gets no arguments, and the items are added after. */
export function listFrom<T, U, List extends IList<U>>(
  List: new (items?: Iterable<U>) => List,
  Base: object,
  input: Input<T>,
  mapFn?: Mapper<T, U>,
  thisArg?: unknown,
): List {
  const map = mapFn === undefined ? undefined : checkedCallback(List, 'from', mapFn, thisArg);
  const source = toIterable(List, input);
  const items =
    map === undefined ? (source as Iterable<unknown> as Iterable<U>) : mapLazily(source, map);
  if (List === Base) return new List(items);

  const list = new List();
  list.pushAll(items);
  return list;
}

function toIterable<T>(List: object, input: Input<T>): Iterable<T> {
  if ((input as unknown) === undefined || (input as unknown) === null) {
    throw typeError(List, 'from', `${describe(input)} is not iterable`);
  }
  const isIterable = Symbol.iterator in Object(input);
  if (!isIterable && '$guard' in Object(input)) {
    throw typeError(List, 'from', "this is a copy of a list's fields; copy its toArray() instead");
  }
  const size = isIterable ? knownSize(input as Iterable<T>) : (input as ArrayLike<T>).length;
  checkLimit(List, 'from', size, PLAIN_LIMIT);
  return isIterable ? (input as Iterable<T>) : (Array.prototype.values.call(input) as Iterable<T>);
}

function* mapLazily<T, U>(items: Iterable<T>, mapFn: Mapper<T, U>): Iterable<U> {
  let index = 0;
  for (const item of items) yield mapFn(item, index++);
}

/** An object with the class and the own fields of `list`, and the state of `blank`. */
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
