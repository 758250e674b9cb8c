/**
 * The automaton of Knuth, Morris and Pratt. Its state is how much of the pattern the latest items
 * match. It reads each item once, which is what keeps a search linear.
 */
export class Matcher<T> {
  private readonly pattern: ArrayLike<T>;
  /**
   * For each number of items matched, how many still are once the match starts a little later.
   * It is filled only as far as a search needs it, which for a long pattern is seldom far.
   */
  private readonly fallback: number[] = [0, 0];

  constructor(pattern: ArrayLike<T>) {
    this.pattern = pattern;
  }

  /** The state after `item`. `matched` must be less than the whole pattern. */
  advance(matched: number, item: T): number {
    while (this.pattern[matched] !== item) {
      if (matched === 0) return 0;
      if (matched >= this.fallback.length) this.extendFallback(matched);
      matched = this.fallback[matched];
    }
    return matched + 1;
  }

  private extendFallback(matched: number): void {
    const { fallback, pattern } = this;
    for (let known = fallback.length - 1; known < matched; known++) {
      fallback.push(this.advance(fallback[known], pattern[known]));
    }
  }
}
