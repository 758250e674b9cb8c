export interface Estimate {
  readonly mean: number;
  /** Half the width of the 95% confidence interval, as a fraction of the mean. */
  readonly margin: number;
  /** The least of the samples. */
  readonly best: number;
}

/** Student's t for 95%, by degrees of freedom from 1. Past these, 1.96 + 2.6 / df is within 1%. */
const STUDENT_T = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36];

/** The share of samples dropped at each extreme. One stall can outweigh all the rest. */
const TRIM = 0.2;

/** The trimmed mean of two or more samples, with Tukey and McLaughlin's interval for it. */
export function estimate(samples: readonly number[]): Estimate {
  const count = samples.length;
  const dropped = Math.floor(TRIM * count);
  const sorted = samples.toSorted((a: number, b: number): number => a - b);
  const kept = sorted.slice(dropped, count - dropped);
  const mean = sum(kept) / kept.length;

  const clamped = samples.map((value: number): number =>
    Math.min(Math.max(value, kept[0]), kept[kept.length - 1]),
  );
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
