// Storage that is someone else's, which views and algorithms take: a list, a view, an `Array` or a typed array.

import { describe, typedArrayKind, typeError } from '@growable/core';
import { isList, type IFixedList, type IReadonlyList } from '@growable/list';

/** A list, a view, an `Array` or a typed array. */
export type Sequence<T> = IReadonlyList<T> | ArrayLike<T>;

/** One that can be written to. `readonly T[]` has no `fill`, so it is not one. */
export type WritableSequence<T> = IFixedList<T> | (ArrayLike<T> & { fill(value: T): unknown });

/** The key under which an `asArray` proxy gives its list to any copy of the other packages. */
export const LIST_BEHIND: unique symbol = Symbol.for('growable.listBehind');

/** The list that `value` stands for, if it is an `asArray` proxy. */
export function listBehind(value: unknown): IReadonlyList<unknown> | undefined {
  return (value as { [LIST_BEHIND]?: IReadonlyList<unknown> } | null | undefined)?.[LIST_BEHIND];
}

/** Throws unless the argument of the function named `caller` is a sequence. */
export function checkSequence(caller: string, value: unknown): void {
  if (!Array.isArray(value) && !isList(value) && typedArrayKind(value) === undefined) {
    throw typeError('', caller, `${describe(value)} is not a list, an array or a typed array`);
  }
}

export function isWritable(sequence: Sequence<unknown>): boolean {
  const target = listBehind(sequence) ?? sequence;
  return isList(target) ? 'set' in target : !(Array.isArray(target) && Object.isFrozen(target));
}
