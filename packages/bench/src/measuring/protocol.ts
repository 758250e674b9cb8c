// A worker sets up and says so. Then it answers each request, one at a time.

/** What a worker is started with. */
export interface Assignment {
  readonly workload: string;
  readonly contestant: string;
  readonly traceFile: string | undefined;
}

export interface Ready {
  readonly operations: number;
}

/** Run untimed, at least once, or time batches of runs. */
export interface Request {
  readonly action: 'warm up' | 'time';
  readonly seconds: number;
}

export interface Round {
  /** Nanoseconds an operation, one figure for each timed batch of runs. */
  readonly samples: number[];
  /** A hash of the latest result. */
  readonly digest: string;
}

export interface Failure {
  readonly error: string;
}
