// A worker sets up and says so. Then it answers each request, one at a time.

/** What a worker is started with. */
export interface Assignment {
  readonly workload: string;
  readonly contestant: string;
  readonly size: number;
  readonly traceFile: string | undefined;
}

export interface Ready {
  readonly operations: number;
}

/** Run untimed, at least once; time batches of runs; or weigh a container. */
export interface Request {
  readonly action: 'warm up' | 'time' | 'weigh';
  readonly seconds: number;
}

export interface Round {
  /** Nanoseconds an operation, one figure for each timed batch of runs. */
  readonly samples: number[];
  /** A hash of the latest result. */
  readonly digest: string;
}

export interface Weight {
  /** The container's own memory, not that of the objects in it. */
  readonly bytesPerItem?: number | undefined;
}

export interface Failure {
  readonly error: string;
}
