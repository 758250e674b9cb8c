import { hasBrand, LIST_BRAND } from '@growable/core';
import type { IReadonlyList } from './interfaces/readonly-list.js';

/** Whether `value` is a list or a view, from this or any other copy of the package. O(1). */
export function isList(value: unknown): value is IReadonlyList<unknown> {
  return hasBrand(value, LIST_BRAND);
}
