export interface Estimate {
  readonly mean: number;
  /** Half the width of the 95% confidence interval, as a fraction of the mean. */
  readonly margin: number;
}

/** Student's t for 95%, by degrees of freedom from 1. Past these, 1.96 + 2.6 / df is within 1%. */
const STUDENT_T = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36];

/** The mean of two or more samples, and how far to trust it. */
export function estimate(samples: readonly number[]): Estimate {
  const mean = sum(samples) / samples.length;
  const freedom = samples.length - 1;
  const variance = sum(samples.map((value: number): number => (value - mean) ** 2)) / freedom;
  const t = STUDENT_T.at(freedom - 1) ?? 1.96 + 2.6 / freedom;
  return { mean, margin: (t * Math.sqrt(variance / samples.length)) / mean };
}

export function sum(values: readonly number[]): number {
  return values.reduce((total: number, value: number): number => total + value, 0);
}
