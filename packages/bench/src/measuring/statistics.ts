/** A contestant's times: for each of its processes, one for each turn. It may have missed some processes. */
export type Samples = readonly (readonly number[] | undefined)[];

/** How many times as fast one contestant is as another, and the range of that figure. */
export interface Speed {
  readonly speed: number;
  readonly low: number;
  readonly high: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a: number, b: number): number => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: readonly number[]): number {
  const logs = values.reduce((sum: number, value: number): number => sum + Math.log(value), 0);
  return Math.exp(logs / values.length);
}

/**
 * The speed within one pair of processes. A slow spell of the machine falls on neighbouring turns
 * alike, and so cancels in their ratio.
 */
function pairedSpeed(own: readonly number[], other: readonly number[]): number {
  const paired = own.slice(0, other.length);
  return median(paired.map((time: number, turn: number): number => other[turn] / time));
}

/** The median of the processes' speeds. Its range is from the least of them to the most. */
export function speedOf(own: Samples, other: Samples): Speed {
  const speeds = own.flatMap((times: readonly number[] | undefined, process: number): number[] => {
    const others = other.at(process);
    return times && others ? [pairedSpeed(times, others)] : [];
  });
  return { speed: median(speeds), low: Math.min(...speeds), high: Math.max(...speeds) };
}
