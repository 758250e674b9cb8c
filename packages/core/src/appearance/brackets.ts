// `list[i]`. Generic code takes whatever has a `length` for an array-like, so all that has one
// answers to brackets. A Proxy stands at the far end of its prototype chain. Only a name that the
// object lacks gets that far, so methods and fields cost nothing more, and it is the receiver.
//
// A field that is made by assignment passes through here too, and a class field does not.

import { toArrayIndex } from '../checking/coercion.js';

type Key = string | symbol;

/** Neither calls a public method, since a subclass may write those with brackets. */
interface Bracketed {
  $getByBrackets(index: number): unknown;
  $setByBrackets(index: number, value: unknown): void;
}

// A profile shows these two by name, which is how `growable find` knows of brackets on a list.

function readByBrackets(target: object, key: Key, receiver: Bracketed): unknown {
  const index = toArrayIndex(key);
  return index === -1 ? Reflect.get(target, key, receiver) : receiver.$getByBrackets(index);
}

function writeByBrackets(target: object, key: Key, value: unknown, receiver: Bracketed): boolean {
  const index = toArrayIndex(key);
  if (index === -1) return Reflect.set(target, key, value, receiver);
  receiver.$setByBrackets(index, value);
  return true;
}

const BRACKETS: object = /* @__PURE__ */ new Proxy(
  {},
  {
    get: readByBrackets,
    set: writeByBrackets,
    // This trap is not told which object asks. Array's own methods ask only below the length.
    has: (target: object, key: Key): boolean => toArrayIndex(key) !== -1 || key in target,
  },
);

/**
 * For a class that extends no other, and whose instances are all `Bracketed`. It must have no
 * subclass or instance yet, or Bun makes every array in the program several times slower.
 */
export function giveBrackets({ prototype }: { readonly prototype: unknown }): void {
  Object.setPrototypeOf(prototype, BRACKETS);
}
