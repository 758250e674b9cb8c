// A contestant has a process or a worker of its own. It answers each request, one at a time.

/** Which workloads there are. */
export interface Source {
  readonly traceFile?: string | undefined;
  /** The address of the user's bundled module. */
  readonly module?: string | undefined;
}

export interface Assignment extends Source {
  readonly workload: string;
  readonly contestant: string;
}

export type Request =
  | (Assignment & {
      readonly action: 'prepare';
      readonly size: number;
      readonly call?: string | undefined;
    })
  | { readonly action: 'warm up' | 'time'; readonly seconds: number }
  | { readonly action: 'load'; readonly module: string }
  | { readonly action: 'check' };

export interface Reply {
  /** To `prepare`: how many operations a run makes, or why the contestant cannot take part. */
  readonly operations?: number;
  readonly lack?: string;
  /** To `time`, for one operation. */
  readonly nanoseconds?: number;
  /** To `check`: a hash of the latest result, and the container's own memory. */
  readonly digest?: number;
  readonly bytesPerItem?: number | undefined;
  /** What was thrown: the message, and on the next lines the stack. */
  readonly error?: string;
}

export interface Connection {
  ask(request: Request): Promise<Reply>;
  stop(): void;
}

/** It gives nothing if there is no reply in so many seconds. */
export function within(seconds: number, reply: Promise<Reply>): Promise<Reply | undefined> {
  return new Promise((resolve: (reply?: Reply) => void): void => {
    const timeout = setTimeout(resolve, seconds * 1000);
    void reply.then(resolve).then(clearTimeout.bind(undefined, timeout));
  });
}

export function failureOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return `${error.message.replaceAll('\n', ' ')}\n${error.stack ?? ''}`;
}
