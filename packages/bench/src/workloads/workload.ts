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
  /** The milliseconds that all the runs so far have spent on work that does not count. */
  readonly untimed?: () => number;
  /** Builds a container of as many items as the size says, so that its memory can be weighed. */
  readonly build?: () => unknown;
}

/** Sets up one contestant for a size, and for one of the workload's `calls` if it has any. */
export type Prepare = (size: number, call?: string) => Trial;

/** A contestant throws this if it lacks what a workload needs. It is then left out. */
export class Lack extends Error {}

/** What makes a workload a job, which gets advice. */
export interface Job {
  /** It begins the advice, as in "To prepend". */
  readonly purpose: string;
  /** The list that is made for it. */
  readonly list?: string;
}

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
  readonly job?: Job;
  /** The contestants that came from the user's module. */
  readonly yours?: readonly string[];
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

/** Steps count their turns up to this and start again. It is too many for a processor to learn. */
export const TURNS = 2 ** 15;

const SLOW_RUN_MILLISECONDS = 1;

/** One operation. It gives a number for the checksum. */
export type Step = (turn: number) => number;

/**
 * The trial of a step that goes on from where the last run stopped. Contestants make different numbers
 * of runs, so they are compared on the first. Starting a run costs about 25 ns, which many steps share.
 */
export function stepping(step: Step, operations: number = 100): Trial {
  let next = 0;
  const run = (): number => {
    let checksum = 0;
    let turn = next;
    for (let done = 0; done < operations; done++, turn = (turn + 1) & (TURNS - 1)) {
      checksum = mix(checksum, step(turn), done);
    }
    next = turn;
    return checksum;
  };
  const began = performance.now();
  const ofFirstRun = run();
  const between = performance.now();
  run();
  // A slow step needs no company, and a shorter run leaves time for more turns.
  if (Math.min(between - began, performance.now() - between) > SLOW_RUN_MILLISECONDS) {
    operations = Math.ceil(operations / 10);
  }
  return { operations, run, read: (): number => ofFirstRun };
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

/** A peer that the user may not have installed. */
export function optional<Module>(loading: Promise<Module>): Promise<Module | undefined> {
  return loading.catch((error: unknown): undefined => {
    if ((error as { code?: string }).code === 'ERR_MODULE_NOT_FOUND') return undefined;
    throw error;
  });
}
