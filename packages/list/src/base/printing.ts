import type { IReadonlyList } from '../interfaces/readonly-list.js';

/** The hook through which `console.log` lets an object show itself in Node, Deno and Bun. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

interface InspectOptions {
  readonly depth?: number | null;
  readonly maxArrayLength?: number | null;
}

/** What the hook is called with. */
export type InspectArguments = [
  depth: number | null,
  options: InspectOptions,
  inspect: (value: unknown, options: InspectOptions) => string,
];

const beingPrinted = new Set<object>();

/** Runs `print`, unless `list` is being printed already and so contains itself. */
export function unlessCyclic(list: object, whenCyclic: string, print: () => string): string {
  if (beingPrinted.has(list)) return whenCyclic;
  beingPrinted.add(list);
  try {
    return print();
  } finally {
    beingPrinted.delete(list);
  }
}

/** `Deque(3) [ 1, 2, 3 ]`, at a cost that follows what is shown, not the length. */
export function inspectList(list: IReadonlyList<unknown>, ...args: InspectArguments): string {
  const { name } = list.constructor;
  const [depth] = args;
  return depth !== null && depth < 0
    ? `[${name}]`
    : inspectItems(list, list, `${name}(${list.length}) `, args);
}

/** `prefix`, and then the list as an array. `printed` is the object that stands for it. */
export function inspectItems(
  printed: object,
  list: IReadonlyList<unknown>,
  prefix: string,
  [depth, options, inspect]: InspectArguments,
): string {
  return unlessCyclic(
    printed,
    '[Circular]',
    (): string => prefix + inspect(shownItems(list, options), { ...options, depth }),
  );
}

/** A sparse array of the list's length, so that the host writes "... 900 more items" itself. */
function shownItems(list: IReadonlyList<unknown>, options: InspectOptions): unknown[] {
  // One item more than is shown, since Node looks at it to align the columns.
  const shown = list.slice(0, Math.max(options.maxArrayLength ?? Infinity, 0) + 1);
  if (shown.length < list.length) shown[list.length - 1] = undefined;
  return shown;
}
