/**
 * A row of counts whose running totals can be read, searched and changed in O(log n): a Fenwick
 * tree. `sums[i]` is the total of the `i & -i` counts that end with the `i`th.
 */
export class RunningTotals {
  private readonly sums: Int32Array;

  /** The counts are the lengths of `parts`. O(n). */
  constructor(parts: readonly { readonly length: number }[]) {
    const sums = new Int32Array(parts.length + 1);
    for (let node = 1; node < sums.length; node++) {
      sums[node] += parts[node - 1].length;
      const parent = node + (node & -node);
      if (parent < sums.length) sums[parent] += sums[node];
    }
    this.sums = sums;
  }

  /** The total of all the counts. */
  get length(): number {
    return this.before(this.sums.length - 1);
  }

  add(index: number, change: number): void {
    const { sums } = this;
    for (let node = index + 1; node < sums.length; node += node & -node) sums[node] += change;
  }

  /** The total of the counts before `index`. */
  before(index: number): number {
    let total = 0;
    for (let node = index; node > 0; node &= node - 1) total += this.sums[node];
    return total;
  }

  /** The index of the count that takes the running total past `total`. */
  indexPassing(total: number): number {
    const { sums } = this;
    let node = 0;
    for (let step = 1 << (31 - Math.clz32(sums.length)); step > 0; step >>= 1) {
      if (node + step < sums.length && sums[node + step] <= total) total -= sums[(node += step)];
    }
    return node;
  }
}
