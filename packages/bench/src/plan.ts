import { UserError } from '@growable/report';
import { ALL_WORKLOADS, DEFAULT_WORKLOADS, workloadsForTrace } from './workloads/index.js';
import type { Workload } from './workloads/workload.js';

const SWEEP = [10, 100, 1000, 10_000, 100_000, 1_000_000];

/** What the command line picked. */
export interface Choices {
  readonly workload?: readonly string[];
  readonly structure?: readonly string[];
  readonly sizes?: readonly number[];
  readonly all?: boolean;
  readonly full?: boolean;
  readonly trace?: string;
}

/** One table's worth of measuring. A workload with a fixed input has no size. */
export interface Heat {
  readonly workload: Workload;
  readonly size: number | undefined;
  /** The baseline first. */
  readonly contestants: readonly string[];
}

export function plan(choices: Choices): Heat[] {
  const available = choices.trace === undefined ? ALL_WORKLOADS : workloadsForTrace(choices.trace);
  const wantsAll = choices.all === true || choices.full === true || choices.trace !== undefined;
  checkNames(
    'workload',
    choices.workload,
    available.map(({ name }: Workload): string => name),
  );
  checkNames(
    'structure',
    choices.structure,
    available.flatMap(({ contestants }: Workload): string[] => Object.keys(contestants)),
  );

  const heats = available
    .filter(
      (workload: Workload): boolean =>
        isPicked(workload.name, choices.workload) &&
        (wantsAll || choices.workload !== undefined || DEFAULT_WORKLOADS.includes(workload)),
    )
    .flatMap((workload: Workload): Heat[] => heatsOf(workload, choices));
  if (heats.length === 0) {
    throw new UserError('none of those structures takes part in those workloads');
  }
  return heats;
}

function heatsOf(workload: Workload, { structure, sizes, full }: Choices): Heat[] {
  const names = Object.keys(workload.contestants);
  if (!names.some((name: string): boolean => isPicked(name, structure))) return [];
  const contestants = names.filter(
    (name: string, index: number): boolean => index === 0 || isPicked(name, structure),
  );
  if (workload.sizes.length === 0) return [{ workload, size: undefined, contestants }];
  return (sizes ?? (full === true ? SWEEP : workload.sizes)).map((size: number): Heat => ({
    workload,
    size,
    contestants,
  }));
}

/** Case does not matter, and `Deque` picks `Deque.typed` too. */
function isPicked(name: string, picks: readonly string[] | undefined): boolean {
  const lowered = name.toLowerCase();
  return (
    picks?.some((pick: string): boolean => `${lowered}.`.startsWith(`${pick.toLowerCase()}.`)) ??
    true
  );
}

function checkNames(
  kind: string,
  picks: readonly string[] | undefined,
  known: readonly string[],
): void {
  for (const pick of picks ?? []) {
    if (!known.some((name: string): boolean => isPicked(name, [pick]))) {
      throw new UserError(
        `there is no ${kind} "${pick}"; choose from ${[...new Set(known)].join(', ')}`,
      );
    }
  }
}
