// What the preload in each process and thread tells the command that started them. It never tells
// a value from an array.

/** Names the folder that they write to. */
export const FOLDER_VARIABLE = 'GROWABLE_FIND_FOLDER';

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

/** In the code that ran. Lines and columns count from 1. */
export interface Place {
  /** A path, or whatever other name the code was compiled under. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Site extends Place, Tally {
  readonly method: Method;
}

/** What `Spot.within` says for the time that a list took to answer brackets. */
export const BRACKETS = '[]';

/** Time that the profiler saw in the function which starts at this place. */
export interface Spot extends Place {
  /**
   * One of the function's lines, or the name of what it called, where that is no code to change,
   * such as Node's own. The profiler does not say on which line a call was.
   */
  readonly within: number | string;
  milliseconds: number;
}

/** What one thread has seen so far. It is saved as a `.log` file. */
export interface Log {
  readonly isMainThread: boolean;
  readonly workersStarted: number;
  /** Whether the preload's `NODE_OPTIONS` took the place of those in an `--env-file`. */
  readonly lostOptions: boolean;
  /** Of its whole process, up to its last profile. */
  readonly cpuMilliseconds: number;
  readonly sites: readonly Site[];
  readonly spots: readonly Spot[];
}

/** Code that is on no disk as it ran. It is saved once, as a `.script` file. */
export interface Script {
  readonly file: string;
  readonly text: string;
}

/** One spot for each place, the slowest first. */
export function sumSpots(spots: readonly Spot[]): Spot[] {
  const sums = new Map<string, Spot>();
  for (const spot of spots) {
    const key = `${spot.file}:${spot.line}:${spot.column} ${spot.within}`;
    const sum = sums.get(key);
    if (sum === undefined) sums.set(key, { ...spot });
    else sum.milliseconds += spot.milliseconds;
  }
  return [...sums.values()].sort(slowestFirst);
}

export function slowestFirst(a: { milliseconds: number }, b: { milliseconds: number }): number {
  return b.milliseconds - a.milliseconds;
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
