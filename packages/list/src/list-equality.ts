import { BUFFER_BRAND, hasBrand, LIST_GUARD, publicClassOf } from '@growable/core';
import { isList } from './is-list.js';

/** What Jest and Vitest give a tester as `this`. */
interface Framework {
  equals?(a: unknown, b: unknown, testers: unknown): boolean;
}

/** The pairs being compared. One that comes up again is in a cycle, and has not differed yet. */
const inProgress: [unknown, unknown][] = [];

/**
 * An equality tester for Jest's and Vitest's `expect.addEqualityTesters`. Two lists, small queues or
 * buffers are equal if their class and their items are. It gives `undefined` for anything
 * else. The framework compares the items; with none, they must be the same or equal lists. O(n).
 */
export function listEquality(
  this: unknown,
  a: unknown,
  b: unknown,
  testers?: unknown,
): boolean | undefined {
  if (!isContainer(a) || !isContainer(b)) return undefined;
  if (publicClassOf(a) !== publicClassOf(b)) return false;
  if (inProgress.some(([left, right]: unknown[]): boolean => left === a && right === b)) {
    return true;
  }
  inProgress.push([a, b]);
  try {
    const [first, second] = [contentsOf(a), contentsOf(b)];
    return (
      (this as Framework | undefined)?.equals?.(first, second, testers) ?? areSame(first, second)
    );
  } finally {
    inProgress.pop();
  }
}

/** A small queue has no brand, but it has a list's guard. So has a copy of its fields, which has no methods. */
function isContainer(value: unknown): value is { toJSON(): unknown } {
  const { $guard, toJSON } = Object(value) as Record<string, unknown>;
  const isQueue = $guard === LIST_GUARD && typeof toJSON === 'function';
  return isList(value) || isQueue || hasBrand(value, BUFFER_BRAND);
}

/** An array of the items, or the text. */
function contentsOf(container: { toJSON(): unknown }): ArrayLike<unknown> {
  return isList(container) ? container.toArray() : (container.toJSON() as ArrayLike<unknown>);
}

function areSame(first: ArrayLike<unknown>, second: ArrayLike<unknown>): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) {
    const [a, b] = [first[index], second[index]];
    if (!(listEquality(a, b) ?? Object.is(a, b))) return false;
  }
  return true;
}
