import type { IReadonlyList } from './interfaces/readonly-list.js';

/** A registered symbol, so that every copy of this package marks its lists alike. */
export const LIST_BRAND: unique symbol = Symbol.for('growable.list');

/** Whether `value` is a list or a view, from this or any other copy of the package. O(1). */
export function isList(value: unknown): value is IReadonlyList<unknown> {
  return (
    typeof value === 'object' && (value as { [LIST_BRAND]?: true } | null)?.[LIST_BRAND] === true
  );
}
