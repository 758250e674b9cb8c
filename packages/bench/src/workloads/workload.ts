/** One contestant's way through a workload, with its data built and ready to be timed. */
export interface Trial {
  /** How many operations one `run` performs. */
  readonly operations: number;
  /** The timed work. It leaves things as it found them, so every run has the same result. */
  run(): unknown;
  /** Turns a run's result into plain data to compare, outside the timing. */
  read?(result: unknown): unknown;
  /** What every result must read as, if that is known beforehand. */
  readonly expected?: unknown;
}

export interface Workload {
  /** The name that selects it on the command line. */
  readonly name: string;
  readonly title: string;
  /** What counts as one operation. */
  readonly operation: string;
  /** How to set up each contestant. The first is the baseline that all are checked against. */
  readonly contestants: Readonly<Record<string, () => Trial>>;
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

/** Sets up each of the named `entrants` in the same way. */
export function forEachOf<Entrant>(
  entrants: Readonly<Record<string, Entrant>>,
  prepare: (entrant: Entrant) => Trial,
): Record<string, () => Trial> {
  return Object.fromEntries(
    Object.entries(entrants).map(([name, entrant]): [string, () => Trial] => [
      name,
      (): Trial => prepare(entrant),
    ]),
  );
}
