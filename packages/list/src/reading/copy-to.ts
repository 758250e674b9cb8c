import { checkInteger, checkRange } from '../arguments/checks.js';
import { describe, rangeError, typeError } from '../arguments/errors.js';
import type { CopyTarget } from '../interfaces/readonly-list.js';
import { typedArrayKind, typedArrayNamed, type TypedSlots } from '../typed/typed-arrays.js';
import type { RunSource } from './runs.js';
import { snapshot, toPlainArray } from './snapshots.js';

/** `IReadonlyList.copyTo`. It reads all before it writes: the target may be the list's source. */
export function copyToTarget<T>(
  list: RunSource<T>,
  target: CopyTarget<T>,
  targetIndex: number,
  start: number,
  end: number,
): void {
  const kind = typedArrayKind(target);
  if (kind === undefined && !Array.isArray(target)) {
    throw typeError(list, 'copyTo', `target ${describe(target)} is not an array or a typed array`);
  }
  checkRange(list, 'copyTo', start, end, list.length);
  checkInteger(list, 'copyTo', 'targetIndex', targetIndex, 0, target.length);
  const count = end - start;
  if (targetIndex + count > target.length) {
    const problem = `${count} items at ${targetIndex} do not fit in a target of length ${target.length}`;
    throw rangeError(list, 'copyTo', problem);
  }

  if (kind === undefined) {
    const items = toPlainArray(list, 'copyTo', start, end);
    for (let index = 0; index < count; index++) target[targetIndex + index] = items[index];
  } else {
    // Converted apart from the target, so that an item it rejects leaves it untouched.
    const items = snapshot(list, start, end);
    const converted =
      typedArrayKind(items) === kind ? items : new (typedArrayNamed<T>(kind))(items);
    (target as unknown as TypedSlots<T>).set(converted, targetIndex);
  }
}
