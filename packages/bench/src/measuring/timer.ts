import Benchmark from 'benchmark';

/** A batch of runs lasts at least this long, to include its share of garbage collection. */
const BATCH_SECONDS = 0.008;

/** Times batches of `run` for about `seconds`, and gives the seconds that a run took in each. */
export function sample(run: () => void, seconds: number): number[] {
  // Benchmark.js pastes a function's source into its loop if it can. A bound function has none.
  const benchmark = new Benchmark(run.bind(undefined), {
    minTime: BATCH_SECONDS,
    maxTime: seconds,
    minSamples: 1,
  });
  benchmark.run();
  const error = benchmark.error as Error | undefined;
  if (error !== undefined) throw error;
  return benchmark.stats.sample as number[];
}

/** Repeats `run` for about `seconds`, and at least once. */
export function repeat(run: () => void, seconds: number): void {
  const deadline = performance.now() + seconds * 1000;
  do run();
  while (performance.now() < deadline);
}
