// What the preload in each process and thread tells the command that started them. It never tells
// a value from an array.

/** Names the folder that they write to. */
export const FOLDER_VARIABLE = 'GROWABLE_FIND_FOLDER';

/** No list is worth its cost in place of a shorter array. */
export const LONG = 1000;

/** In order of preference. */
export const LISTS = ['Deque', 'GapBuffer', 'ChunkedList'] as const;

export type List = (typeof LISTS)[number];

/** The calls that are timed, and what each does. The last two are a typed array's and Buffer's. */
export const KINDS = {
  shift: 'edit',
  unshift: 'edit',
  splice: 'edit',
  indexOf: 'search',
  lastIndexOf: 'search',
  includes: 'search',
  slice: 'typed slice',
  concat: 'bytes',
} as const;

export type Method = keyof typeof KINDS;

/** What some calls on long arrays came to. */
export interface Tally {
  calls: number;
  milliseconds: number;
  /** It is 0 if the calls were on something other than an `Array`. */
  longest: number;
  /** How many items the calls moved, and about how many each list would have. */
  readonly moves: Record<'Array' | List, number>;
  /** The edits that were not at the front, with those that only show as a change of length. */
  offFront: number;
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
  /** A few of the arrays that it edited, by numbers that hold within one log. */
  readonly arrays: number[];
}

/** What `Spot.within` says for the time that a list took to answer brackets, and Node to load modules. */
export const BRACKETS = '[]';
export const LOADING = '(loading)';

/** Time that the profiler saw in the function which starts at this place. */
export interface Spot extends Place {
  /**
   * One of the function's lines, or the name of what it called, where that is no code to change,
   * such as Node's own. The profiler does not say on which line a call was.
   */
  readonly within: number | string;
  milliseconds: number;
  /** What the function allocated in pieces as large as a long array. */
  longBytes: number;
  /** Whether the heap went unsampled for some of that time. */
  mayMissBytes: boolean;
  /** The garbage collector's time for those. */
  collectorMilliseconds: number;
  /** The time on the lines of its caller, which is where V8 puts much of a spread's. */
  callerMilliseconds: number;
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
    if (sum === undefined) {
      sums.set(key, { ...spot });
      continue;
    }
    sum.milliseconds += spot.milliseconds;
    sum.longBytes += spot.longBytes;
    sum.mayMissBytes ||= spot.mayMissBytes;
    sum.collectorMilliseconds += spot.collectorMilliseconds;
    sum.callerMilliseconds += spot.callerMilliseconds;
  }
  return [...sums.values()].sort(slowestFirst);
}

export function slowestFirst(a: { milliseconds: number }, b: { milliseconds: number }): number {
  return b.milliseconds - a.milliseconds;
}

export function emptyTally(): Tally {
  const moves = { Array: 0, Deque: 0, GapBuffer: 0, ChunkedList: 0 };
  return { calls: 0, milliseconds: 0, longest: 0, moves, offFront: 0 };
}

export function addTally(total: Tally, part: Tally): void {
  total.calls += part.calls;
  total.milliseconds += part.milliseconds;
  total.longest = Math.max(total.longest, part.longest);
  total.offFront += part.offFront;
  for (const name of ['Array', ...LISTS] as const) total.moves[name] += part.moves[name];
}
