// Slots in pages of one size. A position counts slots across the whole table:
//
//     table    [  -  |  -  |  *  |  *  |  *  |  -  |  -  ]
//                           /       |      \
//                  [ . . a b ] [ c d e f ] [ g . . . ]     the pages first to end - 1
//
// Pages are made as they are reached, and dropped as they are left. When they come to an edge of
// the table they get a new one, which copies no item.

import { allocateArray } from '@growable/core';
import { firstBuffer, plainStorage } from '@growable/storage';

/**
 * Pages of 1,024 slots. With twice that, two end pages and a spare would pass the 4,096 idle slots
 * that the docs allow.
 */
export const PAGE_BITS = 10;
export const PAGE_SIZE = 1 << PAGE_BITS;
export const SLOT_MASK = PAGE_SIZE - 1;

/** Stands in for the end pages while there are none. */
export const NO_PAGE = firstBuffer<never>();

/** A new table has room for as many pages again on each side, and for this many more. */
const LEAST_MARGIN = 8;

/** A table is replaced once it has this many places for each page, margin included. A new one has 3. */
const SPARSEST = 12;

export class Pages<T> {
  readonly table: T[][];
  first: number;
  end: number;
  /** Emptied pages: one, so that a steady queue allocates nothing, and any that are reserved. */
  private readonly spares: T[][];

  /** A table of `pages`, with room for `room` more slots on each side. */
  constructor(pages: T[][], room: number = 0, spares: T[][] = []) {
    this.first = pages.length + (room >> PAGE_BITS) + LEAST_MARGIN;
    this.end = this.first + pages.length;
    this.table = allocateArray(this.end + this.first);
    let place = this.first;
    for (const page of pages) this.table[place++] = page;
    this.spares = spares;
  }

  get slotCount(): number {
    return (this.end - this.first + this.spares.length) * PAGE_SIZE;
  }

  /** Whether these are the pages of the positions `[from, to)`, and no more. */
  areJust(from: number, to: number): boolean {
    return from >> PAGE_BITS === this.first && (to + SLOT_MASK) >> PAGE_BITS === this.end;
  }

  /** Whether the table is neither too small nor too large for the positions `[from, to)`. */
  suits(from: number, to: number): boolean {
    const { length } = this.table;
    const pages = (to - from) >> PAGE_BITS;
    return from >= 0 && to <= length * PAGE_SIZE && length <= SPARSEST * (pages + LEAST_MARGIN);
  }

  /** The same pages in the middle of a new table. */
  recentred(room: number): Pages<T> {
    return new Pages(this.table.slice(this.first, this.end), room, this.spares);
  }

  /** Adds or drops pages, to have just those of the positions `[from, to)`. */
  cover(from: number, to: number, reserved: number): void {
    const { table, spares } = this;
    const first = from >> PAGE_BITS;
    const end = (to + PAGE_SIZE - 1) >> PAGE_BITS;
    while (this.first < first) this.drop(this.first++);
    while (this.end > end) this.drop(--this.end);
    while (spares.length < this.first - first + end - this.end) {
      spares.push(plainStorage<T>().allocate(PAGE_SIZE) as T[]);
    }
    while (this.first > first) table[--this.first] = spares.pop() as T[];
    while (this.end < end) table[this.end++] = spares.pop() as T[];
    while (spares.length > 1 && this.slotCount - PAGE_SIZE >= reserved) spares.pop();
  }

  private drop(page: number): void {
    this.spares.push(this.table[page]);
    this.table[page] = undefined as unknown as T[];
  }
}
