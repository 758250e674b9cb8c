import { UserError } from '@growable/report';
import { ALL_WORKLOADS, DEFAULT_WORKLOADS, workloadsForTrace } from './workloads/index.js';
import { isOurs } from './workloads/ours.js';
import type { Workload } from './workloads/workload.js';

const SWEEP = [10, 100, 1000, 10_000, 100_000, 1_000_000];
const SIZE_WITH_PEERS = 1000;
export const SHORTEST_BY_DEFAULT = 100;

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

export function isDefaultRun({ workload, structure, all, full, trace }: Choices): boolean {
  return (workload ?? structure ?? all ?? full ?? trace) === undefined;
}

export function plan(choices: Choices): Heat[] {
  const available = choices.trace === undefined ? ALL_WORKLOADS : workloadsForTrace(choices.trace);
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

  const heats = (isDefaultRun(choices) ? DEFAULT_WORKLOADS : available)
    .filter(({ name }: Workload): boolean => isPicked(name, choices.workload))
    .flatMap((workload: Workload): Heat[] => heatsOf(workload, choices))
    .flatMap((heat: Heat): Heat[] => trimmed(heat, choices));
  if (heats.length === 0) {
    throw new UserError('none of those structures takes part in those workloads');
  }
  return heats;
}

/** The default run and `--all` leave some measuring out, to save time. What is asked for stays. */
function trimmed(heat: Heat, choices: Choices): Heat[] {
  const { workload, size = 0 } = heat;
  const isJob = 'purpose' in workload;
  if (isDefaultRun(choices)) {
    if (choices.sizes === undefined && size < SHORTEST_BY_DEFAULT) return [];
    return [isJob && size === SIZE_WITH_PEERS ? heat : withoutPeers(heat)];
  }
  const isSurvey = choices.all === true && (choices.structure ?? choices.full) === undefined;
  return [isSurvey && isJob && size !== SIZE_WITH_PEERS ? withoutPeers(heat) : heat];
}

function withoutPeers(heat: Heat): Heat {
  const isKept = (name: string): boolean => name === 'Array' || isOurs(name);
  return { ...heat, contestants: heat.contestants.filter(isKept) };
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
