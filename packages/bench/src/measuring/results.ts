// What is to be measured, and what comes of it. All of it is plain data, as `--json` saves it.

import type { Job } from '../workloads/workload.js';
import type { Speed } from './statistics.js';

export interface Entrant {
  readonly contestant: string;
  /** `Array` counts as a peer here, but is never the best peer. */
  readonly role: 'ours' | 'yours' | 'peer';
}

/** One workload at one size, and one of its calls if it has many. A fixed input has no size. */
export interface Subject {
  readonly workload: string;
  readonly title: string;
  readonly operation: string;
  readonly size: number | undefined;
  readonly call?: string | undefined;
  readonly job?: Job | undefined;
}

export interface Heat extends Subject {
  /** The baseline first. */
  readonly entrants: readonly Entrant[];
}

/** Its speed is against the baseline. Its times are in nanoseconds an operation. */
export interface Timing extends Entrant, Speed {
  /** If so, `mean` is a lower bound. */
  readonly cutOff: boolean;
  /** The median of its processes' times. It has the name that saved results give it. */
  readonly mean: number;
  readonly againstPeer?: Speed | undefined;
  readonly bytesPerItem?: number | undefined;
}

export interface Result extends Subject {
  /** The baseline first. */
  readonly timings: readonly Timing[];
  readonly leftOut: readonly { readonly contestant: string; readonly reason: string }[];
}

export interface Environment {
  readonly runtime: string;
  readonly platform: string;
  readonly cpu: string;
  readonly cores: number;
  readonly peers: Readonly<Record<string, string>>;
}

export interface Report {
  readonly version: 2;
  readonly date: string;
  readonly environment: Environment;
  readonly results: readonly Result[];
  readonly advice: string | undefined;
}

/** The fastest contestant that is neither ours nor `Array`. */
export function bestPeer<Rival extends Entrant & Speed>(all: readonly Rival[]): Rival | undefined {
  return all
    .toSorted((a: Rival, b: Rival): number => b.speed - a.speed)
    .find(({ contestant, role }: Rival): boolean => role !== 'ours' && contestant !== 'Array');
}

/** The items in groups of one key, in the order in which the keys first come. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  return [...new Set(items.map(keyOf))].map((key: string): T[] =>
    items.filter((item: T): boolean => keyOf(item) === key),
  );
}
