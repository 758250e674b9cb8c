// Sums up the logs of every process and thread, line by line of the code that a user would edit.

import {
  addTally,
  emptyTally,
  slowestFirst,
  sumSpots,
  type Log,
  type Method,
  type Site,
  type Spot,
  type Tally,
} from '../protocol.js';
import { culpritOf, isOwnLine } from '../reading/culprits.js';
import type { Origins } from '../reading/origins.js';
import type { Pattern } from '../reading/patterns.js';
import type { Position } from '../reading/source-file.js';
import type { Tree } from '../reading/tree.js';

/** The profile's long tail is left out. */
const MOST_SPOTS = 20;

/** A line that calls shift, unshift or splice on long arrays. */
export interface EditingLine extends Position, Tally {
  readonly methods: Set<Method>;
}

/** A line where the profiler saw time go. */
export interface BusyLine extends Position {
  milliseconds: number;
  pattern: Pattern | undefined;
}

const keyOf = ({ source, line }: Position): string => `${source.path}:${line}`;

/** The slowest first. Each has the column of its slowest call. */
export function editingLines(logs: readonly Log[], origins: Origins): EditingLine[] {
  const lines = new Map<string, EditingLine>();
  for (const site of logs.flatMap((log: Log): readonly Site[] => log.sites).sort(slowestFirst)) {
    const position = origins.of(site);
    const line = lines.get(keyOf(position)) ?? { ...position, ...emptyTally(), methods: new Set() };
    lines.set(keyOf(position), line);
    addTally(line, site);
    line.methods.add(site.method);
  }
  return [...lines.values()].sort(slowestFirst);
}

/** The slowest first. Parsing is slow, so a file is parsed only for a spot of `leastToParse` ms. */
export function busyLines(
  logs: readonly Log[],
  origins: Origins,
  leastToParse: number,
): BusyLine[] {
  const spots = sumSpots(logs.flatMap((log: Log): readonly Spot[] => log.spots));

  const lines = new Map<string, BusyLine>();
  for (const { milliseconds, ...charged } of spots.slice(0, MOST_SPOTS)) {
    const treeOf = ({ file }: Spot): Tree | undefined =>
      milliseconds < leastToParse ? undefined : origins.ran(file).tree;
    // An inlined function has mostly run on its own first, and so has a spot with the same line.
    const spot = [{ ...charged, milliseconds }, ...spots].find(
      (other: Spot): boolean =>
        other.within === charged.within &&
        isOwnLine(other, origins.ran(other.file).lines.length, treeOf(other)),
    );
    if (spot === undefined) continue;
    const { place, pattern } = culpritOf(spot, spots, treeOf(spot));
    const position = origins.of(place);
    const line = lines.get(keyOf(position)) ?? { ...position, milliseconds: 0, pattern };
    lines.set(keyOf(position), line);
    line.milliseconds += milliseconds;
    line.pattern ??= pattern;
  }
  return [...lines.values()].sort(slowestFirst);
}
