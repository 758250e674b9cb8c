// A worker answers each request, one at a time. The first is always to prepare.

/** What a worker is started with. */
export interface Assignment {
  readonly workload: string;
  readonly contestant: string;
  readonly traceFile: string | undefined;
}

export interface Ready {
  readonly operations: number;
}

/** Set up a trial; run it untimed, at least once; time batches of runs; or weigh a container. */
export type Request =
  | { readonly action: 'prepare'; readonly size: number; readonly call: string | undefined }
  | { readonly action: 'warm up' | 'time'; readonly seconds: number }
  | { readonly action: 'weigh' };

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
