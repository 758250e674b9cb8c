// What the preload in each process and thread tells the command that started them. It never tells
// a value from an array.

/** Names the folder that they write to. */
export const FOLDER_VARIABLE = 'GROWABLE_FIND_FOLDER';

/** An empty file there, which shows that Node ran at all. */
export const STARTED_FILE = 'started';

export type Method = 'shift' | 'unshift' | 'splice';

/** What some calls on long arrays came to. */
export interface Tally {
  calls: number;
  milliseconds: number;
  longest: number;
  /** The calls that edited at an end, and the others that edited near the one before. */
  atEnds: number;
  nearby: number;
}

/** Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Site extends Place, Tally {
  readonly method: Method;
  /** Whether the program's own source maps have been applied already. */
  readonly isMapped: boolean;
}

export function emptyTally(): Tally {
  return { calls: 0, milliseconds: 0, longest: 0, atEnds: 0, nearby: 0 };
}

export function addTally(total: Tally, part: Tally): void {
  total.calls += part.calls;
  total.milliseconds += part.milliseconds;
  total.longest = Math.max(total.longest, part.longest);
  total.atEnds += part.atEnds;
  total.nearby += part.nearby;
}
