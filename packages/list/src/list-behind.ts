import type { IReadonlyList } from './interfaces/readonly-list.js';

/** The key under which an `asArray` proxy gives its list to the other packages. */
export const LIST_BEHIND: unique symbol = Symbol('listBehind');

/** The list that `value` stands for, if it is an `asArray` proxy. */
export function listBehind(value: unknown): IReadonlyList<unknown> | undefined {
  return (value as { [LIST_BEHIND]?: IReadonlyList<unknown> } | null | undefined)?.[LIST_BEHIND];
}
