import { formatWhole, UserError } from '@growable/report';
import type { Entrant, Heat } from './measuring/results.js';
import { DEFAULT_WORKLOADS } from './workloads/index.js';
import { isList, isOurs } from './workloads/ours.js';
import type { Workload } from './workloads/workload.js';

const SWEEP = [10, 100, 1000, 10_000, 100_000, 1_000_000];
const SIZE_WITH_PEERS = 1000;

/** What the command line picked. */
export interface Choices {
  readonly workload?: readonly string[];
  readonly structure?: readonly string[];
  readonly sizes?: readonly number[];
  readonly all?: boolean;
  readonly full?: boolean;
  readonly trace?: string;
  readonly load?: string;
}

export function isDefaultRun({ workload, structure, all, full, trace, load }: Choices): boolean {
  return (workload ?? structure ?? all ?? full ?? trace ?? load) === undefined;
}

export function plan(available: readonly Workload[], choices: Choices): Heat[] {
  const workloads = available.map(({ name }: Workload): string => name);
  const structures = available.flatMap(({ contestants }: Workload): string[] =>
    Object.keys(contestants),
  );
  checkNames('workload', choices.workload, workloads);
  checkNames('structure', choices.structure, structures);
  const heats = available
    .filter(
      (workload: Workload): boolean =>
        !isDefaultRun(choices) || DEFAULT_WORKLOADS.includes(workload),
    )
    .filter(({ name }: Workload): boolean => isPicked(name, choices.workload))
    .flatMap((workload: Workload): Heat[] => heatsOf(workload, choices));
  if (heats.length === 0) {
    throw new UserError('none of those structures takes part in those workloads');
  }
  return heats;
}

function heatsOf(workload: Workload, choices: Choices): Heat[] {
  const { name, operation, job, yours = [], calls = [undefined] } = workload;
  const { structure, sizes, all, full } = choices;
  // An object's keys begin with those that are numbers, and a user's name may be one.
  const names = Object.keys(workload.contestants)
    .filter((each: string): boolean => !yours.includes(each))
    .concat(yours);
  if (!names.some((each: string): boolean => isPicked(each, structure))) return [];
  const picked = names
    .filter((each: string, index: number): boolean => index === 0 || isPicked(each, structure))
    .filter((each: string): boolean => each !== 'denque-compat' || !isDefaultRun(choices))
    .map((contestant: string): Entrant => {
      const role = yours.includes(contestant) ? 'yours' : isOurs(contestant) ? 'ours' : 'peer';
      return { contestant, role };
    });
  // To save time, a survey has a job's peers and smaller contestants at one size. What is asked for stays.
  const isSurvey = isDefaultRun(choices) || (!!all && !!job && !structure && !full);
  const isRegular = ({ contestant, role }: Entrant, index: number): boolean =>
    index === 0 || role === 'yours' || isList(contestant);
  const lengths =
    workload.sizes.length === 0 ? [undefined] : (sizes ?? (full ? SWEEP : workload.sizes));
  return lengths.flatMap((size: number | undefined): Heat[] => {
    const title = workload.title(formatWhole(size ?? 0));
    const entrants = isSurvey && size !== SIZE_WITH_PEERS ? picked.filter(isRegular) : picked;
    return calls.map((call: string | undefined): Heat => ({
      workload: name,
      title,
      operation,
      size,
      call,
      job,
      entrants,
    }));
  });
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
