// What a trial asks of the preload in each of its runs, and what it gets back.

import type { Place } from '../protocol.js';

/** It is in the run's folder. */
export const PLAN_FILE = 'plan.json';

/** The global that marked code calls. */
export const TRACER = '$growableTracer';

export interface EditedFile {
  readonly file: string;
  readonly before: string;
  readonly after: string;
  readonly isModule: boolean;
}

export interface Plan {
  /** For each slow array, the calls that edit it. The run then learns where the arrays are made. */
  readonly calls: readonly (readonly Place[])[];
  /** A thread that loads one saves its name as a `.loaded` file. */
  readonly files: readonly EditedFile[];
}

/** Long arrays from one place that some slow calls edited. A thread saves its own as `.sightings`. */
export interface Sighting {
  /** An index into `Plan.calls`. */
  readonly array: number;
  /** Nothing, if no marked expression made them. */
  readonly made: Place | undefined;
  /** The sum of their lengths at each call, to within a half. */
  weight: number;
}
