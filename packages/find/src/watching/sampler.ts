// Every call on a long array is counted. Reading the clock costs more than a quick call does, so
// where calls are quick, only one in about sixteen is timed, and it stands for the others.
//
// Taking a stack costs as much as hundreds of quick calls. So time builds up in a pool, and the call
// that fills the pool has all of it put down to its line. A line thus gets its share of the time.
// Each method and each size of array has its own pool, which keeps the counts of different lines
// apart too, unless they do the same to arrays of the same size.

import {
  addTally,
  emptyTally,
  type Method,
  type Place,
  type Site,
  type Tally,
} from '../protocol.js';
import { callerOf } from './stack.js';
import type { Wrapper } from './wrappers.js';

/** A pool fills at between one and two times this, so that it cannot keep step with a loop. */
const POOL_MILLISECONDS = 1;

const QUICK_MILLISECONDS = 0.005;
const MOST_UNTIMED = 32;

/** About what reading the clock adds to a call. */
const CLOCK_MILLISECONDS = 0.0001;

/** Further lines are counted together, which bounds the memory. */
const MOST_SITES = 1000;
const OTHER_LINES: Place = { file: '(other lines)', line: 0, column: 0 };

/** An edit within this many items of an end, or of the last edit, is cheap for the right list. */
const NEAR = 64;

/** As a step round the unit circle, it never repeats and spreads evenly. */
const GOLDEN_RATIO = 0.618034;

interface Pool {
  tally: Tally;
  capacity: number;
  lastStart: number;
  lastSite: Site | undefined;
  /** The next timed call stands for this many, and `untimed` of them are still to come. */
  weight: number;
  untimed: number;
}

export class Sampler {
  private readonly sites: Map<string, Site> = new Map();
  private readonly pools: Record<Method, (Pool | undefined)[]> = {
    shift: [],
    unshift: [],
    splice: [],
  };
  private phase: number = 0;

  /** Counts a call that is about to edit at `start`, and says whether to time it. */
  count(method: Method, length: number, start: number): boolean {
    const pool = this.poolOf(method, length);
    const { tally } = pool;
    tally.calls++;
    if (length > tally.longest) tally.longest = length;
    if (start <= NEAR || start >= length - NEAR) tally.atEnds++;
    else if (Math.abs(start - pool.lastStart) <= NEAR) tally.nearby++;
    pool.lastStart = start;
    return pool.untimed-- <= 0;
  }

  /** Takes the time of a call that `count` chose, and says whether that changed a site. */
  addTime(method: Method, length: number, milliseconds: number, wrapper: Wrapper): boolean {
    const pool = this.poolOf(method, length);
    pool.tally.milliseconds += pool.weight * Math.max(milliseconds - CLOCK_MILLISECONDS, 0);
    this.phase = (this.phase + GOLDEN_RATIO) % 1;
    pool.untimed = milliseconds < QUICK_MILLISECONDS ? Math.floor(MOST_UNTIMED * this.phase) : 0;
    pool.weight = pool.untimed + 1;

    if (pool.lastSite !== undefined && pool.tally.milliseconds < pool.capacity) return false;
    pool.capacity = POOL_MILLISECONDS * (1 + this.phase);
    pool.lastSite = this.siteOf(method, wrapper);
    empty(pool);
    return true;
  }

  /** The sites so far. What is left in each pool goes to the line that it last served. */
  snapshot(): Site[] {
    for (const pools of Object.values(this.pools)) for (const pool of pools) if (pool) empty(pool);
    return [...this.sites.values()];
  }

  private poolOf(method: Method, length: number): Pool {
    return (this.pools[method][Math.clz32(length)] ??= {
      tally: emptyTally(),
      capacity: 0,
      lastStart: 0,
      lastSite: undefined,
      weight: 1,
      untimed: 0,
    });
  }

  private siteOf(method: Method, wrapper: Wrapper): Site {
    const keyOf = ({ file, line, column }: Place): string => `${method} ${file}:${line}:${column}`;
    let place = callerOf(wrapper);
    if (this.sites.size >= MOST_SITES && !this.sites.has(keyOf(place))) place = OTHER_LINES;
    let site = this.sites.get(keyOf(place));
    if (site === undefined) {
      site = { ...place, method, ...emptyTally() };
      this.sites.set(keyOf(place), site);
    }
    return site;
  }
}

function empty(pool: Pool): void {
  if (pool.lastSite !== undefined) addTally(pool.lastSite, pool.tally);
  pool.tally = emptyTally();
}
