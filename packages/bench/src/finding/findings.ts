import { isAbsolute, relative } from 'node:path';
import { formatShare } from '../reporting/format.js';
import { originalPlace, packageOf, pathOf } from './origins.js';
import { addTally, emptyTally, type Method, type Site, type Tally } from './protocol.js';

/** A line that takes less of the run than this is not worth a change. */
const LEAST_SHARE = 0.05;

/** An edit that a list is bad at costs as much as on an Array, so a few in a hundred already show. */
const NEARLY_ALL = 0.97;

export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly package: string | undefined;
  readonly methods: readonly Method[];
  readonly calls: number;
  readonly longest: number;
  readonly milliseconds: number;
  /** Of the whole run's time. Threads and processes that run side by side can pass 1. */
  readonly share: number;
  readonly list: 'Deque' | 'GapBuffer' | 'ChunkedList';
}

/** What `find --json` saves. */
export interface FindReport {
  readonly format: 'growable-find';
  readonly version: 1;
  readonly milliseconds: number;
  /** The slowest first. */
  readonly lines: readonly Finding[];
  readonly verdict: string;
}

interface Line extends Tally {
  readonly path: string;
  readonly line: number;
  readonly package: string | undefined;
  readonly methods: Set<Method>;
}

/** Sums up the sites of every process and thread, line by line of the original source. */
export function summarise(sites: readonly Site[], milliseconds: number): FindReport {
  const lines = mergeSites(sites)
    .map((line: Line): Finding => ({
      file: shown(line.path),
      line: line.line,
      package: line.package,
      methods: [...line.methods],
      calls: line.calls,
      longest: line.longest,
      milliseconds: line.milliseconds,
      share: line.milliseconds / milliseconds,
      list: listFor(line),
    }))
    .sort((a: Finding, b: Finding): number => b.milliseconds - a.milliseconds);
  return {
    format: 'growable-find',
    version: 1,
    milliseconds,
    lines,
    verdict: verdictOn(lines.at(0)),
  };
}

function mergeSites(sites: readonly Site[]): Line[] {
  const byLine = new Map<string, Line>();
  // Many processes may report one place, whose map is read once.
  const byPlace = new Map<string, Line>();
  for (const site of sites) {
    const place = `${site.file}:${site.line}:${site.column}`;
    let total = byPlace.get(place);
    if (total === undefined) {
      const { file, line } = site.isMapped ? site : originalPlace(site);
      const path = pathOf(file);
      total = byLine.get(`${path}:${line}`) ?? {
        path,
        line,
        package: packageOf(pathOf(site.file)),
        methods: new Set(),
        ...emptyTally(),
      };
      byLine.set(`${path}:${line}`, total);
      byPlace.set(place, total);
    }
    addTally(total, site);
    total.methods.add(site.method);
  }
  return [...byLine.values()];
}

function shown(path: string): string {
  const near = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return near.startsWith('..') ? path : near;
}

function listFor({ calls, atEnds, nearby }: Tally): Finding['list'] {
  if (atEnds >= NEARLY_ALL * calls) return 'Deque';
  return nearby >= NEARLY_ALL * (calls - atEnds) && nearby > atEnds ? 'GapBuffer' : 'ChunkedList';
}

function verdictOn(worst: Finding | undefined): string {
  if (worst === undefined || worst.share < LEAST_SHARE) {
    return 'Verdict: keep Array. No line spends 5% of the run in shift, unshift or splice on long arrays.';
  }
  const { file, line, share, list } = worst;
  return `Verdict: use a ${list} for the array at ${file}:${line}, which takes ${formatShare(share)} of the run.`;
}
