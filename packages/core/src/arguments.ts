// An argument or an option that a call would ignore is an error, since items would go astray.

import { describe, typeError, type Owner } from './errors.js';

/** Throws if a method that takes `most` arguments, two or more, was given `count`. */
export function checkArgumentCount(
  owner: Owner,
  method: string,
  count: number,
  most: number,
): void {
  if (count > most) throw typeError(owner, method, `it takes ${most} arguments, not ${count}`);
}

/** Throws if a method that takes one argument was given `more`, except by a collection's `forEach`. */
export function checkNothingMore(owner: Owner, method: string, more: readonly unknown[]): void {
  const ignored = more.find((argument: unknown): boolean => argument !== undefined);
  if (ignored === undefined || areFromForEach(more)) return;
  throw typeError(owner, method, `it takes one argument, and would ignore ${describe(ignored)}`);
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
  for (const name of Object.keys(options)) {
    if (!valid.includes(name) && Reflect.get(options, name) !== undefined) {
      throw refusal(`there is no option ${describe(name)}`);
    }
  }
}
