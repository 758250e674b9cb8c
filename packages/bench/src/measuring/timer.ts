import Benchmark from 'benchmark';

/** A batch of runs lasts at least this long, to include its share of garbage collection. */
const BATCH_SECONDS = 0.008;

/** Benchmark.js throws away a batch that ends too soon, so each is planned to be a little longer. */
const HEADROOM = 1.1;

/** Times batches of one function's runs. It remembers how many runs fill a batch. */
export class Timer {
  private readonly run: () => void;
  private runsInBatch: number = 1;

  constructor(run: () => void) {
    // Benchmark.js pastes a function's source into its loop if it can. A bound function has none.
    this.run = run.bind(undefined);
  }

  /** Times batches for about `seconds`, and gives the seconds that a run took in each. */
  sample(seconds: number): number[] {
    const benchmark = new Benchmark(this.run, {
      initCount: this.runsInBatch,
      minTime: BATCH_SECONDS,
      maxTime: seconds,
      minSamples: 1,
    });
    benchmark.run();
    const error = benchmark.error as Error | undefined;
    if (error !== undefined) throw error;
    const times = benchmark.stats.sample as number[];
    this.runsInBatch = Math.ceil((HEADROOM * BATCH_SECONDS) / Math.min(...times));
    return times;
  }
}

/** Repeats `run` for about `seconds`, and at least once. */
export function repeat(run: () => void, seconds: number): void {
  const deadline = performance.now() + seconds * 1000;
  do run();
  while (performance.now() < deadline);
}
