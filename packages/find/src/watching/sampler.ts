// Every call on a long array is counted. Reading the clock costs more than a light call does, so
// only one of those in about sixteen is timed, and it stands for the others.
//
// Taking a stack costs as much as hundreds of light calls. So time builds up in a pool, and the call
// that fills the pool has all of it put down to its line. A line thus gets its share of the time.
// Each method and each size of array has its own pool, which keeps the counts of different lines
// apart too, unless they do the same to arrays of the same size.

import {
  addTally,
  emptyTally,
  KINDS,
  type Method,
  type Place,
  type Site,
  type Tally,
} from '../protocol.js';
import { Moves } from './moves.js';
import { callerOf } from './stack.js';
import type { Finish, Wrapper } from './wrappers.js';

/** A pool fills at between one and two times this, so that it cannot keep step with a loop. */
const POOL_MILLISECONDS = 1;

/** A call of fewer moves is light. If it takes longer, it met a pause that the others did not. */
const LIGHT = { moves: 16_384, milliseconds: 0.1 };
const MOST_UNTIMED = 32;

/** About what reading the clock adds to a call. */
const CLOCK_MILLISECONDS = 0.0001;

/** Further lines are counted together, which bounds the memory. */
const MOST_SITES = 1000;
const OTHER_LINES: Place = { file: '(other lines)', line: 0, column: 0 };
const MOST_ARRAYS = 16;

/** As a step round the unit circle, it never repeats and spreads evenly. */
const GOLDEN_RATIO = 0.618034;

interface Pool {
  tally: Tally;
  capacity: number;
  lastSite: Site | undefined;
  /** The next light call that is timed stands for this many, of which `untimed` are to come. */
  weight: number;
  untimed: number;
}

export class Sampler {
  private readonly now: () => number;
  private readonly onSiteChanged: () => void;
  private readonly moves: Moves = new Moves();
  private readonly sites: Map<string, Site> = new Map();
  private readonly pools: Partial<Record<Method, (Pool | undefined)[]>> = {};
  private phase: number = 0;

  constructor(now: () => number, onSiteChanged: () => void) {
    this.now = now;
    this.onSiteChanged = onSiteChanged;
  }

  /** Counts a call that is about to be made. If it is to be timed, this starts the clock. */
  begin(method: Method, array: object, length: number, args: unknown[]): Finish | undefined {
    const pool = this.poolOf(method, length);
    const { tally } = pool;
    tally.calls++;
    if (length > tally.longest) tally.longest = length;
    const isLight = length > 0 && this.moves.add(tally, method, array, length, args) < LIGHT.moves;
    if (isLight && pool.untimed-- > 0) return undefined;
    return this.startClock(pool, method, array, isLight);
  }

  /** The sites so far. What is left in each pool goes to the line that it last served. */
  snapshot(): Site[] {
    for (const pools of Object.values(this.pools)) for (const pool of pools) if (pool) empty(pool);
    return [...this.sites.values()];
  }

  private startClock(pool: Pool, method: Method, array: object, isLight: boolean): Finish {
    const began = this.now();
    return (wrapper: Wrapper, pieces: number = 1): void => {
      let milliseconds = Math.max((this.now() - began) / pieces - CLOCK_MILLISECONDS, 0);
      this.phase = (this.phase + GOLDEN_RATIO) % 1;
      if (isLight) {
        milliseconds = pool.weight * Math.min(milliseconds, LIGHT.milliseconds);
        pool.untimed = Math.floor(MOST_UNTIMED * this.phase);
        pool.weight = pool.untimed + 1;
      }
      pool.tally.milliseconds += milliseconds;
      if (pool.tally.milliseconds < pool.capacity) return;

      pool.capacity = POOL_MILLISECONDS * (1 + this.phase);
      pool.lastSite = this.siteOf(method, wrapper);
      if (KINDS[method] === 'edit') noteArray(pool.lastSite, this.moves.idOf(array));
      empty(pool);
      this.onSiteChanged();
    };
  }

  private poolOf(method: Method, length: number): Pool {
    return ((this.pools[method] ??= [])[Math.clz32(length)] ??= {
      tally: emptyTally(),
      capacity: 0,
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
      site = { ...place, method, arrays: [], ...emptyTally() };
      this.sites.set(keyOf(place), site);
    }
    return site;
  }
}

function noteArray({ arrays }: Site, id: number | undefined): void {
  if (id !== undefined && arrays.length < MOST_ARRAYS && !arrays.includes(id)) arrays.push(id);
}

function empty(pool: Pool): void {
  if (pool.lastSite !== undefined) addTally(pool.lastSite, pool.tally);
  pool.tally = emptyTally();
}
