// The file that `record` saves. docs/benchmarking.md describes it for users.
// Saved logs must open in every later release: add a version, never change one.

export const LOG_FORMAT = 'growable-log';
export const LOG_VERSION = 1;

export const KINDS = [
  'get',
  'set',
  'push',
  'pop',
  'unshift',
  'shift',
  'splice',
  'search',
  'copy',
] as const;
export type Kind = (typeof KINDS)[number];

/** `count` items from `position` on. A splice removes that many, and puts `added` in their place. */
export type Operation = readonly [kind: Kind, position: number, count: number, added?: number];

export interface OperationLog {
  readonly initialLength: number;
  /** Whether the recording reached its limit, so that later operations are missing. */
  readonly stopped: boolean;
  readonly operations: readonly Operation[];
}

/** How many items an operation adds to the length, or takes from it if negative. */
export function growthOf(kind: Kind, count: number, added: number): number {
  if (kind === 'push' || kind === 'unshift') return count;
  return kind === 'pop' || kind === 'shift' || kind === 'splice' ? added - count : 0;
}
