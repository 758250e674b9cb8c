// Parts in a row, with the running totals of their lengths. The parts lie in groups, so replacing some
// counts one group anew, however long the row is:
//
//     groups     [ 5 7 6 ] [ 8 4 ] [ 6 6 7 ]     each group has the totals of its own parts
//     lengths        18       12       19
//     sizes           3        2        3
//
// The totals of the groups are made again only when the groups change, which is once in many splices.
// No group is empty, unless it is the only one.

import { cutEvenly, RunningTotals } from '@growable/core';

/** Groups are cut to this many parts, and cut again at twice that. 2^30 code units make about 1,200. */
const GROUP_SIZE = 128;

export class CountedRow<Part extends { readonly length: number }> {
  /** Edited in place. */
  readonly groups: Part[][];
  private readonly withinGroups: RunningTotals[];
  private lengths: RunningTotals;
  private sizes: RunningTotals;
  // The group that was used last, and the index of its first part.
  private group: number = 0;
  private first: number = 0;

  constructor(groups: Part[][]) {
    this.groups = groups;
    this.withinGroups = groups.map(totalsOf);
    this.lengths = new RunningTotals(this.withinGroups);
    this.sizes = new RunningTotals(groups);
  }

  get count(): number {
    return this.sizes.length;
  }

  /** The length of all the parts. */
  get total(): number {
    return this.lengths.length;
  }

  /** The part at `index`, which is in range. */
  at(index: number): Part {
    const offset = this.locate(index);
    return this.groups[this.group][offset];
  }

  /** The length of the parts before `index`, which is in `[0, count]`. */
  before(index: number): number {
    const offset = this.locate(index);
    return this.lengths.before(this.group) + this.withinGroups[this.group].before(offset);
  }

  /** The index of the part that takes the running total past `total`, or else `count`. */
  indexPassing(total: number): number {
    const group = Math.min(this.lengths.indexPassing(total), this.groups.length - 1);
    this.pointAt(group);
    return this.first + this.withinGroups[group].indexPassing(total - this.lengths.before(group));
  }

  /** Records that the part at `index` has grown by `change`. */
  resized(index: number, change: number): void {
    const offset = this.locate(index);
    this.withinGroups[this.group].add(offset, change);
    this.lengths.add(this.group, change);
  }

  /** Puts one or more parts in place of the `removed` ones from `index` on. */
  splice(index: number, removed: number, added: Part[]): void {
    const { groups, withinGroups } = this;
    const end = this.locate(index + Math.max(removed - 1, 0)) + Math.min(removed, 1);
    const to = this.group;
    const start = this.locate(index);
    const from = this.group;
    const parts = [...groups[from].slice(0, start), ...added, ...groups[to].slice(end)];
    if (from === to && parts.length <= 2 * GROUP_SIZE) {
      const totals = totalsOf(parts);
      this.lengths.add(from, totals.length - withinGroups[from].length);
      this.sizes.add(from, added.length - removed);
      groups[from] = parts;
      withinGroups[from] = totals;
      return;
    }
    const made = cutEvenly(parts.length, GROUP_SIZE, (first: number, stop: number): Part[] =>
      parts.slice(first, stop),
    );
    groups.splice(from, to + 1 - from, ...made);
    withinGroups.splice(from, to + 1 - from, ...made.map(totalsOf));
    this.lengths = new RunningTotals(withinGroups);
    this.sizes = new RunningTotals(groups);
  }

  /** Points at the group of the part at `index`, or at the last, and gives the part's index in it. */
  private locate(index: number): number {
    if (index < this.first || index >= this.first + this.groups[this.group].length) {
      this.pointAt(Math.min(this.sizes.indexPassing(index), this.groups.length - 1));
    }
    return index - this.first;
  }

  private pointAt(group: number): void {
    this.group = group;
    this.first = this.sizes.before(group);
  }
}

function totalsOf(parts: readonly { readonly length: number }[]): RunningTotals {
  return new RunningTotals(parts);
}
