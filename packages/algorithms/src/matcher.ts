import { allocateArray } from '@growable/list/internal';

/**
 * The automaton of Knuth, Morris and Pratt. Its state is how much of the pattern the latest items
 * match. It reads each item once, which is what keeps a search linear.
 */
export class Matcher<T> {
  private readonly pattern: readonly T[];
  /** For each number of items matched, how many still are once the match starts a little later. */
  private readonly fallback: number[];

  constructor(pattern: readonly T[]) {
    this.pattern = pattern;
    this.fallback = allocateArray(pattern.length + 1);
    this.fallback[1] = 0;
    for (let matched = 2; matched < pattern.length; matched++) {
      this.fallback[matched] = this.advance(this.fallback[matched - 1], pattern[matched - 1]);
    }
  }

  /** The state after `item`. `matched` must be less than the whole pattern. */
  advance(matched: number, item: T): number {
    while (this.pattern[matched] !== item) {
      if (matched === 0) return 0;
      matched = this.fallback[matched];
    }
    return matched + 1;
  }
}
