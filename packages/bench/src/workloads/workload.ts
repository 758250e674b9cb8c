/** One contestant's way through a workload, with its data built and ready to be timed. */
export interface Trial {
  /** How many operations one `run` performs. */
  readonly operations: number;
  /** The timed work. It leaves things as it found them, so every run has the same result. */
  readonly run: () => unknown;
  /** Turns a run's result into plain data to compare, outside the timing. */
  read?(result: unknown): unknown;
  /** What every result must read as, if that is known beforehand. */
  readonly expected?: unknown;
  /** The seconds to report for the latest run, if that is not the time that all of it took. */
  readonly ownTime?: () => number;
  /** Builds a container of as many items as the size says, so that its memory can be weighed. */
  readonly build?: () => unknown;
}

/** Sets up one contestant for a size, and for one of the workload's `calls` if it has any. */
export type Prepare = (size: number, call?: string) => Trial;

export interface Workload {
  /** The name that selects it on the command line. */
  readonly name: string;
  title(size: string): string;
  /** What counts as one operation. */
  readonly operation: string;
  /** The sizes that it runs at unless told otherwise. None if its input is fixed. */
  readonly sizes: readonly number[];
  /** Its parts, each timed apart but all in one process, as one program makes many calls. */
  readonly calls?: readonly string[];
  /** The first is the baseline that all are compared with. */
  readonly contestants: Readonly<Record<string, Prepare>>;
}

/** What the workloads hold: small objects, as most queues do. */
export interface Item {
  readonly id: number;
}

export function makeItems(count: number): Item[] {
  const items: Item[] = [];
  for (let id = 0; id < count; id++) items.push({ id });
  return items;
}

/** Folds an item into a checksum that depends on the order, at next to no cost. */
export function mix(checksum: number, id: number, position: number): number {
  return (checksum + Math.imul(id, position + 1)) | 0;
}

/** Starting a run costs about 25 ns, so a short call is made this many times in each. */
const CALLS_PER_RUN = 20;

/** The trial of one call. Each result is stored, so that the engine cannot leave a call out. */
export function repeating(call: () => unknown): Trial {
  let result: unknown;
  return {
    operations: CALLS_PER_RUN,
    run(): unknown {
      for (let done = 0; done < CALLS_PER_RUN; done++) result = call();
      return result;
    },
  };
}

export function checksumOf(items: {
  reduce(fold: (sum: number, item: Item, index: number) => number, initial: number): number;
}): number {
  return items.reduce((sum: number, { id }: Item, index: number): number => mix(sum, id, index), 0);
}

/** Sets up each of the named `entrants` in the same way. */
export function forEachOf<Entrant>(
  entrants: Readonly<Record<string, Entrant>>,
  prepare: (entrant: Entrant, size: number, call?: string) => Trial,
): Record<string, Prepare> {
  return Object.fromEntries(
    Object.entries(entrants).map(([name, entrant]: [string, Entrant]): [string, Prepare] => [
      name,
      (size: number, call?: string): Trial => prepare(entrant, size, call),
    ]),
  );
}

const REHEARSALS = 20_000;
const REHEARSAL_SIZE = 20;

/**
 * Array's `forEach` and `reduce` are several times faster once their caller is optimised, which
 * takes many calls. A rehearsal on a short list gets every contestant there before the timing.
 */
export function rehearse(prepare: (size: number) => () => unknown): void {
  const run = prepare(REHEARSAL_SIZE);
  for (let call = 0; call < REHEARSALS; call++) run();
}
