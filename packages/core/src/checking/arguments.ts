// An extra argument is ignored, as everywhere in JavaScript, unless ignoring it would lose items.

import { describe, typeError, type Owner } from './errors.js';

/**
 * For a method that adds one item or one iterable, or removes one item, where a habit from `push` or
 * `splice` may pass `more`. It throws if there is any, unless a collection's `forEach` passed it.
 */
export function checkNothingMore(owner: Owner, method: string, more: readonly unknown[]): void {
  const ignored = more.find((argument: unknown): boolean => argument !== undefined);
  if (ignored === undefined || areFromForEach(more)) return;
  throw typeError(owner, method, `it would ignore the extra argument ${describe(ignored)}`);
}

/** Whether the arguments after an item are its index or key, and the array, set or map that has it. */
export function areFromForEach(more: readonly unknown[]): boolean {
  const [key, collection] = more as [unknown, Partial<Set<unknown> & unknown[]> | null];
  if (more.length !== 2 || typeof collection !== 'object' || collection === null) return false;
  if (typeof collection.has === 'function') return collection.has(key);
  return typeof key === 'number' && key < (collection.length as number);
}

/** Throws unless a constructor's `options` are an object that sets none but the `valid` ones. */
export function checkOptions(owner: Owner, options: unknown, valid: readonly string[]): void {
  const refusal = (problem: string): TypeError =>
    typeError(owner, 'constructor', `${problem}; the options are { ${valid.join(', ')} }`);
  if (typeof options !== 'object' || options === null) {
    throw refusal(`options ${describe(options)} is not an object`);
  }
  if (Symbol.iterator in options) throw refusal('the second argument is not for more items');
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && !valid.includes(name)) {
      throw refusal(`there is no option ${describe(name)}`);
    }
  }
}
