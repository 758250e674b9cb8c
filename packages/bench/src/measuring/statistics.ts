export interface Estimate {
  readonly mean: number;
  /** Half the width of the 95% confidence interval, as a fraction of the mean. */
  readonly margin: number;
  /** The least of the samples. */
  readonly best: number;
}

/** Student's t for 95%, by degrees of freedom from 1. Past these, 1.96 + 2.6 / df is within 1%. */
const STUDENT_T = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36];

/**
 * Other work on the machine can slow a batch, and never speeds one up. On a shared machine it slows
 * a quarter to a half of all batches by 50% or more, so only this share of them is kept.
 */
const KEPT_SHARE = 1 / 3;
const FEWEST_KEPT = 3;

/** The mean of the fastest of two or more samples, with Tukey and McLaughlin's interval for it. */
export function estimate(samples: readonly number[]): Estimate {
  const count = samples.length;
  const sorted = samples.toSorted((a: number, b: number): number => a - b);
  const kept = sorted.slice(0, Math.max(Math.round(KEPT_SHARE * count), FEWEST_KEPT));
  const mean = sum(kept) / kept.length;

  const clamped = samples.map((value: number): number => Math.min(value, kept[kept.length - 1]));
  const centre = sum(clamped) / count;
  const squares = sum(clamped.map((value: number): number => (value - centre) ** 2));
  const freedom = kept.length - 1;
  const t = STUDENT_T.at(freedom - 1) ?? 1.96 + 2.6 / freedom;
  return {
    mean,
    margin: (t * Math.sqrt(squares / (kept.length * freedom))) / mean,
    best: sorted[0],
  };
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(sum(values.map(Math.log)) / values.length);
}

function sum(values: readonly number[]): number {
  return values.reduce((total: number, value: number): number => total + value, 0);
}
