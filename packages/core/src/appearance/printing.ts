import { describe } from '../checking/errors.js';

/** The hook through which `console.log` lets an object show itself in Node, Deno and Bun. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

interface InspectOptions {
  readonly depth?: number | null;
  readonly maxArrayLength?: number | null;
  /** Where chai has it. */
  readonly inspect?: Inspect;
}

type Inspect = (value: unknown, options: InspectOptions) => string;

/** What the hook is called with. */
export type InspectArguments = [depth?: number | null, options?: InspectOptions, inspect?: Inspect];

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

/**
 * `Deque(3) [ 1, 2, 3 ]`, at a cost that follows what is shown, not the length. It never throws.
 * With no `name`, it gives the contents alone.
 */
export function inspectAs(
  name: string,
  printed: { readonly length: number; slice(start: number, end: number): unknown[] },
  [depth = null, options = {}, inspect = options.inspect ?? String]: InspectArguments,
): string {
  if (depth !== null && depth < 0) return `[${name || 'Array'}]`;
  try {
    return unlessCyclic(printed, '[Circular]', (): string => {
      const { length } = printed;
      // One item more than is shown, since Node looks at it to align the columns.
      const shown = printed.slice(0, Math.max(options.maxArrayLength ?? Infinity, 0) + 1);
      // A sparse array of the whole length, so that the host writes "... 900 more items" itself.
      if (shown.length < length) shown[length - 1] = undefined;
      return (name && `${name}(${length}) `) + inspect(shown, { ...options, depth });
    });
  } catch (error: unknown) {
    return `${name} <${describe((error as Error | undefined)?.message)}>`;
  }
}
