import { allocateArray, checkLimit, PLAIN_LIMIT, typeError } from '@growable/core';
import { isList, type IFixedList, type IList, type IReadonlyList } from '@growable/list';
import { checkSequence, isWritable, type Sequence, type WritableSequence } from '@growable/storage';

/** A sequence that can change its length. */
export type GrowableSequence<T> = IList<T> | T[];

export function checkWritable(caller: string, value: Sequence<unknown>): void {
  checkSequence(caller, value);
  if (!isWritable(value)) throw typeError('', caller, 'the list is read-only');
}

export function checkGrowable(caller: string, value: Sequence<unknown>): void {
  if (isList(value) && (value as Partial<IList<unknown>>).insert !== undefined) return;
  checkWritable(caller, value);
  if (!Array.isArray(value) || !Object.isExtensible(value)) {
    throw typeError('', caller, 'the list has a fixed length');
  }
}

// Arrays and typed arrays have an access each, so that neither slows the other.

export function itemAt<T>(source: Sequence<T>, index: number): T {
  if (Array.isArray(source)) return index < source.length ? (source[index] as T) : gone(index);
  if (!ArrayBuffer.isView(source)) return (source as IReadonlyList<T>).get(index);
  return (source as ArrayLike<T>)[index] ?? gone(index);
}

function gone(index: number): never {
  throw new RangeError(`index ${index} is gone: the source shrank while it was being read`);
}

export function setItemAt<T>(target: WritableSequence<T>, index: number, item: T): void {
  if (Array.isArray(target)) target[index] = item;
  else if (ArrayBuffer.isView(target)) (target as Record<number, T>)[index] = item;
  else (target as IFixedList<T>).set(index, item);
}

/** The items of a valid range, in a new array with no holes. */
export function sliceOf<T>(caller: string, source: Sequence<T>, start: number, end: number): T[] {
  checkLimit('', caller, end - start, PLAIN_LIMIT);
  if (isList(source)) return source.slice(start, end);
  const items = allocateArray<T>(end - start);
  for (let index = start; index < end; index++) items[index - start] = itemAt(source, index);
  return items;
}
