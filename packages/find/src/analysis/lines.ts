// Sums up the logs of every process and thread, line by line of the code that a user would edit.

import {
  addTally,
  emptyTally,
  KINDS,
  slowestFirst,
  type Log,
  type Method,
  type Place,
  type Site,
  type Spot,
  type Tally,
} from '../protocol.js';
import {
  culpritOf,
  isOwnLine,
  roughPlaceOf,
  strayCulpritOf,
  type Culprit,
  type Pattern,
} from '../reading/culprits.js';
import type { Origins } from '../reading/origins.js';
import { nameOf, type Position } from '../reading/source-file.js';

/** The profile's long tail is left out. */
const MOST_SPOTS = 20;

/** Parsing is slow, so a spot must take this much of the run, or less if it may be a copy. */
const LEAST_TO_PARSE = { share: 0.07, shareOfCopy: 0.01 };

/** A copy makes some megabytes in a millisecond. One sample proves nothing. */
const LEAST_COPIED = { bytesPerMillisecond: 200_000, bytes: 8_000_000 };

/**
 * V8 puts about half of a copy's time on the collector, and for a spread on the caller. Those have
 * work of their own, so a copy gets at most this many times its own time from them.
 */
const MOST_STRAYED = 1.25;

/** A line whose calls of one kind were timed. */
export interface TimedLine extends Position, Tally {
  readonly kind: (typeof KINDS)[Method];
  readonly methods: Set<Method>;
  readonly arrays: Set<string>;
  /** Its calls, both in the code that ran and in its source. */
  readonly places: Place[];
}

/** A line where the profiler saw time go. It has a copy's pattern only if the copy was long. */
export interface BusyLine extends Position {
  readonly milliseconds: number;
  readonly pattern: Pattern | undefined;
}

type Blamed = { position: Position; parts: [Spot, Culprit][] };

/** The slowest first. Each has the column of its slowest call. */
export function timedLines(logs: readonly Log[], origins: Origins): TimedLine[] {
  type Named = Omit<Site, 'arrays'> & { arrays: string[] };
  const sites = logs.flatMap(({ sites }: Log, thread: number): Named[] =>
    sites.map((site: Site): Named => ({
      ...site,
      arrays: site.arrays.map((id: number): string => `${thread} ${id}`),
    })),
  );
  const lines = new Map<string, TimedLine>();
  for (const site of sites.sort(slowestFirst)) {
    const [position, kind] = [origins.of(site), KINDS[site.method]];
    const key = `${nameOf(position)} ${kind}`;
    const line = lines.get(key) ?? {
      ...position,
      ...emptyTally(),
      kind,
      methods: new Set(),
      arrays: new Set(),
      places: [],
    };
    lines.set(key, line);
    addTally(line, site);
    line.methods.add(site.method);
    for (const array of site.arrays) line.arrays.add(array);
    line.places.push(
      { file: site.file, line: site.line, column: site.column },
      { file: position.source.path, line: position.line, column: position.column },
    );
  }
  return [...lines.values()].sort(slowestFirst);
}

/** The slowest first. */
export function busyLines(spots: readonly Spot[], origins: Origins, runTime: number): BusyLine[] {
  const lines = new Map<string, Blamed>();
  for (const spot of spots.slice(0, MOST_SPOTS)) {
    const least = isLongCopy([spot]) ? LEAST_TO_PARSE.shareOfCopy : LEAST_TO_PARSE.share;
    const culprit = blame(spot, spots, origins, spot.milliseconds >= least * runTime);
    if (culprit === undefined) continue;
    const position = origins.of(culprit.place);
    const line = lines.get(nameOf(position)) ?? { position, parts: [] };
    lines.set(nameOf(position), line);
    line.parts.push([spot, culprit]);
  }
  return [...lines.values()]
    .map(({ position, parts }: Blamed): BusyLine => ({ ...position, ...weigh(parts) }))
    .sort(slowestFirst);
}

/** Nothing, for a line that is in some other file and copies nothing, as find's own wrappers are. */
function blame(
  charged: Spot,
  all: readonly Spot[],
  origins: Origins,
  parses: boolean,
): Culprit | undefined {
  // An inlined function has mostly run on its own first, and so has a spot with the same line.
  const own = [charged, ...all].find((spot: Spot): boolean => {
    if (spot.within !== charged.within) return false;
    const source = origins.ran(spot.file);
    return isOwnLine(spot, source.lines.length, parses ? source.tree : undefined);
  });
  if (own === undefined && !isLongCopy([charged])) return undefined;
  if (!parses) return { place: own === undefined ? charged : roughPlaceOf(own) };
  const { tree } = origins.ran((own ?? charged).file);
  if (tree === undefined) return { place: roughPlaceOf(own ?? charged), pattern: 'unclear' };
  return own === undefined ? strayCulpritOf(charged, tree) : culpritOf(own, all, tree);
}

function weigh(parts: readonly [Spot, Culprit][]): Pick<BusyLine, 'milliseconds' | 'pattern'> {
  const spots = parts.map(([spot]: [Spot, Culprit]): Spot => spot);
  const { pattern, isSpread } =
    parts.find(([, each]: [Spot, Culprit]): boolean => !!each.pattern)?.[1] ?? {};
  const own = sumOf(spots, 'milliseconds');
  if (!pattern || pattern === 'brackets' || pattern === 'unclear') {
    return { milliseconds: own, pattern };
  }
  const isUnclear = spots.some(({ mayMissBytes }: Spot): boolean => mayMissBytes);
  if (!isLongCopy(spots)) return { milliseconds: own, pattern: isUnclear ? 'unclear' : undefined };
  const strayed =
    sumOf(spots, 'collectorMilliseconds') + (isSpread ? sumOf(spots, 'callerMilliseconds') : 0);
  return { milliseconds: own + Math.min(strayed, MOST_STRAYED * own), pattern };
}

function isLongCopy(spots: readonly Spot[]): boolean {
  const { bytes, bytesPerMillisecond } = LEAST_COPIED;
  const least = Math.max(bytes, bytesPerMillisecond * sumOf(spots, 'milliseconds'));
  return sumOf(spots, 'longBytes') >= least;
}

export function sumOf<Key extends string>(all: readonly Record<Key, number>[], key: Key): number {
  return all.reduce((sum: number, each: Record<Key, number>): number => sum + each[key], 0);
}
