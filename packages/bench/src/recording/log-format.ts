// The file that `record` saves. docs/benchmarking.md describes it for users.
// Saved logs must open in every later release: add a version, never change one.

export const LOG_FORMAT = 'growable-log';
export const LOG_VERSION = 1;

/** The number that stands for each kind in memory. A saved log has the names. */
export const CODES = {
  get: 0,
  set: 1,
  push: 2,
  pop: 3,
  unshift: 4,
  shift: 5,
  splice: 6,
  search: 7,
  copy: 8,
} as const;
export type Kind = keyof typeof CODES;
export const KINDS = Object.keys(CODES) as readonly Kind[];

/** `count` items from `position` on. A splice removes that many, and puts `added` there. */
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
