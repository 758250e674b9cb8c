import { formatRatio, formatWhole } from '@growable/report';
import type { Timing } from '../measuring/measure.js';
import { geometricMean } from '../measuring/statistics.js';
import { isOurs } from '../workloads/ours.js';
import { PURPOSES, type Purpose } from '../workloads/purposes.js';
import type { Result } from './results.js';

/** Two processes that run the same code differ by up to about this much, beyond their margins. */
const LEAST_GAIN = 1.15;

/** The most that two margins may add up to, for close times to be called level. */
const WIDEST_LEVEL_MARGIN = 0.3;

/** Whether `timing` is faster than `baseline` by more than the noise. */
export function beats(timing: Timing, baseline: Timing): boolean {
  // A stall among few samples can widen a margin past any use, but never speeds up the best one.
  const baselineAtBest = Math.max(baseline.mean * (1 - baseline.margin), baseline.best);
  const isClear = timing.mean * (1 + timing.margin) < baselineAtBest;
  return !timing.cutOff && isClear && baseline.mean >= LEAST_GAIN * timing.mean;
}

export type Outcome = 'win' | 'loss' | 'level' | 'noisy';

/** Level needs times that are both close and steady. */
export function outcomeOf(ours: Timing, rival: Timing): Outcome {
  if (beats(ours, rival)) return 'win';
  if (beats(rival, ours)) return 'loss';
  const apart = Math.max(ours.mean / rival.mean, rival.mean / ours.mean);
  return apart < LEAST_GAIN && ours.margin + rival.margin < WIDEST_LEVEL_MARGIN ? 'level' : 'noisy';
}

/** The one line that ends the replay of a trace, or nothing if no contestant finished it. */
export function advise([array, ...lists]: readonly Timing[]): string | undefined {
  const best = lists
    .filter((list: Timing): boolean => beats(list, array))
    .sort((a: Timing, b: Timing): number => a.mean - b.mean)
    .at(0);
  if (best === undefined) {
    return array.cutOff
      ? undefined
      : 'Advice: keep Array. No list is faster here by more than the noise.';
  }
  const gain = `${array.cutOff ? 'more than ' : ''}${formatRatio(array.mean / best.mean)}`;
  return `Advice: use ${best.contestant}. It is ${gain} as fast as Array here.`;
}

/** The smallest size from which `contestant` stays ahead of the baseline, if there is one. */
export function aheadFrom(contestant: string, results: readonly Result[]): number | undefined {
  const lastLoss = results.findLastIndex((result: Result): boolean => {
    const [timing, baseline] = [timingOf(contestant, result), result.timings[0]];
    // Where both were cut off, nothing is known either way.
    return !beats(timing, baseline) && !(timing.cutOff && baseline.cutOff);
  });
  return results.at(lastLoss + 1)?.size;
}

/** The same in words. */
export function overtakes(contestant: string, results: readonly Result[]): string {
  const size = aheadFrom(contestant, results);
  if (size === undefined) return 'not at these sizes';
  return `from ${formatWhole(size)} items${size === results[0].size ? ', the fewest measured' : ''}`;
}

export interface Answer {
  readonly text: string;
  /** The job's own, from the smallest size. */
  readonly results: readonly Result[];
}

/** Several lists are about as quick at the ends. Another must be this much quicker to be named. */
const LEAD_OVER_USUAL_LIST = 1.5;

/** For each job that was run, the best list over all its sizes, and where that wins. */
export function answersOf(all: readonly Result[]): Answer[] {
  return Object.values(PURPOSES).flatMap(({ name, purpose, list: usual }: Purpose): Answer[] => {
    const results = all.filter(({ workload }: Result): boolean => workload === name);
    const timeOf = (list: string): number =>
      geometricMean(results.map((result: Result): number => timingOf(list, result).mean)) *
      (list === usual ? 1 : LEAD_OVER_USUAL_LIST);
    const lists = (results.at(0)?.timings ?? [])
      .map(({ contestant }: Timing): string => contestant)
      .filter(isOurs);
    if (lists.length === 0) return [];
    const best = lists
      .filter((list: string): boolean => aheadFrom(list, results) !== undefined)
      .sort((a: string, b: string): number => timeOf(a) - timeOf(b))
      .at(0);
    const advice =
      best === undefined
        ? 'keep Array at these sizes'
        : `use ${best}. It beats Array ${overtakes(best, results)}`;
    return [{ text: `To ${purpose}, ${advice}.`, results }];
  });
}

function timingOf(name: string, { timings }: Result): Timing {
  return timings.find(({ contestant }: Timing): boolean => contestant === name) as Timing;
}
