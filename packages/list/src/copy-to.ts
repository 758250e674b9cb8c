import {
  checkInteger,
  checkSingleValue,
  describe,
  rangeError,
  typedArrayKind,
  typedArrayNamed,
  typeError,
  type TypedSlots,
} from '@growable/core';
import type { CopyTarget } from './interfaces/readonly-list.js';

/** Throws unless `target` is an array or a typed array with `count` places from `at` on. */
export function checkCopyTarget<T>(
  list: object,
  target: CopyTarget<T>,
  at: number,
  count: number,
): void {
  if (typedArrayKind(target) === undefined && !Array.isArray(target)) {
    throw typeError(list, 'copyTo', `target ${describe(target)} is not an array or a typed array`);
  }
  checkInteger(list, 'copyTo', 'targetIndex', at, 0, target.length);
  if (at + count > target.length) {
    const problem = `${count} items at ${at} do not fit in a target of length ${target.length}`;
    throw rangeError(list, 'copyTo', problem);
  }
}

/** Writes all of `items` into `target`, or none if it rejects one. */
export function copyToTarget<T>(items: ArrayLike<T>, target: CopyTarget<T>, at: number): void {
  const kind = typedArrayKind(target);
  if (kind === undefined) {
    for (let index = 0; index < items.length; index++) target[at + index] = items[index];
  } else {
    if (Array.isArray(items)) for (const item of items) checkSingleValue(kind, item);
    (target as unknown as TypedSlots<T>).set(new (typedArrayNamed<T>(kind))(items), at);
  }
}
