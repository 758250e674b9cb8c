import { formatRatio, formatWhole } from '@growable/report';
import type { Timing } from '../measuring/measure.js';
import { geometricMean } from '../measuring/statistics.js';
import { isOurs } from '../workloads/ours.js';
import { PURPOSES, type Purpose } from '../workloads/purposes.js';
import { nameAt } from '../workloads/replaying.js';
import type { Result } from './results.js';

/** Two processes that run the same code differ by up to about this much, beyond their margins. */
const LEAST_GAIN = 1.15;

/** If two margins add up to more than this, the ratio often moves by over a third in the next run. */
const WIDEST_STEADY_MARGIN = 0.3;

/** Whether the ratio of two timings can be taken at its figure. */
export function areSteady(one: Timing, other: Timing): boolean {
  return one.margin + other.margin < WIDEST_STEADY_MARGIN;
}

/** A stall among few samples can widen a margin past any use, but never speeds up the best one. */
function atBest({ mean, margin, best }: Timing): number {
  return Math.max(mean * (1 - margin), best);
}

/** Whether `timing` is faster than `baseline` by more than the noise. */
export function beats(timing: Timing, baseline: Timing): boolean {
  const isClear = timing.mean * (1 + timing.margin) < atBest(baseline);
  return !timing.cutOff && isClear && baseline.mean >= LEAST_GAIN * timing.mean;
}

export type Outcome = 'win' | 'loss' | 'level' | 'noisy';

/** Level needs times that are both close and steady. */
export function outcomeOf(ours: Timing, rival: Timing): Outcome {
  if (beats(ours, rival)) return 'win';
  if (beats(rival, ours)) return 'loss';
  const apart = Math.max(ours.mean / rival.mean, rival.mean / ours.mean);
  return apart < LEAST_GAIN && areSteady(ours, rival) ? 'level' : 'noisy';
}

/** The gains on a new and on a long-lived container disagree if one is this many times the other. */
const DISAGREEMENT = 2;

const fastestFirst = (a: Timing, b: Timing): number => a.mean - b.mean;

/** The first of ours that is clearly ahead of the baseline and about the fastest, and its gain. */
function winnerOf([array, ...others]: readonly Timing[]): [Timing | undefined, number] {
  const ahead = others.filter(
    (other: Timing): boolean => isOurs(other.contestant) && beats(other, array),
  );
  const least = Math.min(...ahead.map(({ mean }: Timing): number => mean));
  const best = ahead.find(({ mean }: Timing): boolean => mean < LEAST_GAIN * least);
  return [best, best === undefined ? 1 : array.mean / best.mean];
}

/** The advice on one table, or nothing if no contestant finished. */
export function advise(timings: readonly Timing[]): string | undefined {
  const [[array], [best, gain]] = [timings, winnerOf(timings)];
  if (best === undefined) {
    return array.cutOff
      ? undefined
      : 'Advice: keep Array. No list is faster here by more than the noise.';
  }
  const speed = `${array.cutOff ? 'more than ' : ''}${formatRatio(gain)}`;
  return `Advice: use ${best.contestant}. It is ${speed} as fast as Array here.${whyNotFastest(best, timings)}`;
}

/** The one line that ends the replay of a trace. It goes by the last table, and checks that against a new container. */
export function adviseOnTrace(results: readonly Result[]): string | undefined {
  const { workload, timings } = results[results.length - 1];
  const advice = advise(timings);
  const onNew = results.find(
    (other: Result): boolean => nameAt('long-lived', other.workload) === workload,
  );
  if (advice === undefined || onNew === undefined) return advice;
  const [[best, gain], [bestOnNew, gainOnNew]] = [winnerOf(timings), winnerOf(onNew.timings)];
  const areClose = Math.max(gain / gainOnNew, gainOnNew / gain) < DISAGREEMENT;
  if (areClose && (best === undefined) === (bestOnNew === undefined)) return advice;
  const other =
    bestOnNew === undefined
      ? 'no list is faster'
      : `${bestOnNew.contestant} is ${formatRatio(gainOnNew)} as fast`;
  return `${advice} That is for a long-lived array. For one that is soon thrown away, ${other}.`;
}

/** A sentence for when another contestant in the table is faster than the advised one. */
function whyNotFastest(advised: Timing, timings: readonly Timing[], where: string = ''): string {
  const [fastest] = timings.slice(1).toSorted(fastestFirst);
  if (fastest === advised || fastest.mean === advised.mean) return '';
  const reason = !isOurs(fastest.contestant)
    ? "it lacks most of Array's methods"
    : beats(fastest, advised)
      ? 'it does not lead by enough at the other lengths'
      : 'that is within the noise';
  const lead = formatRatio(advised.mean / fastest.mean);
  return ` ${fastest.contestant} is ${lead} as fast as that${where}, but ${reason}.`;
}

/** The smallest size from which `contestant` stays ahead of the baseline, by `gain` or more. */
export function aheadFrom(
  contestant: string,
  results: readonly Result[],
  gain: number = LEAST_GAIN,
): number | undefined {
  const lastLoss = results.findLastIndex((result: Result): boolean => {
    const [timing, baseline] = [timingOf(contestant, result), result.timings[0]];
    // Where both were cut off, nothing is known either way.
    if (timing.cutOff && baseline.cutOff) return false;
    // A busy spell that fell on the baseline alone shows in the first ratio, but not in the second.
    const lead = Math.min(baseline.mean / timing.mean, atBest(baseline) / atBest(timing));
    return !beats(timing, baseline) || lead < gain;
  });
  return results.at(lastLoss + 1)?.size;
}

/** The same in words. */
export function overtakes(contestant: string, results: readonly Result[], gain?: number): string {
  const size = aheadFrom(contestant, results, gain);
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

/** A job's list is advised from this gain on. A smaller one comes and goes from run to run. */
export const ADVISED_GAIN = 2;

/** For each job that was run, the best list over all its sizes, and where that wins. */
export function answersOf(all: readonly Result[]): Answer[] {
  return Object.values(PURPOSES).flatMap(({ name, purpose, list: usual }: Purpose): Answer[] => {
    const results = all.filter(({ workload }: Result): boolean => workload === name);
    // The margins count for the usual list and against the others, so that noise cannot replace it.
    const timeOf = (list: string): number =>
      geometricMean(
        results.map((result: Result): number => {
          const { mean, margin } = timingOf(list, result);
          return list === usual ? mean / (1 + margin) : mean * (1 + margin) * LEAD_OVER_USUAL_LIST;
        }),
      );
    const lists = (results.at(0)?.timings ?? [])
      .map(({ contestant }: Timing): string => contestant)
      .filter(isOurs);
    if (lists.length === 0) return [];
    const best = lists
      .filter((list: string): boolean => aheadFrom(list, results, ADVISED_GAIN) !== undefined)
      .sort((a: string, b: string): number => timeOf(a) - timeOf(b))
      .at(0);
    const advice =
      best === undefined
        ? `keep Array at these sizes. No list beats it by ${ADVISED_GAIN}x.`
        : `use ${best}. It beats Array by ${ADVISED_GAIN}x or more ${overtakes(best, results, ADVISED_GAIN)}.${whereBeaten(best, results)}`;
    return [{ text: `To ${purpose}, ${advice}`, results }];
  });
}

/** Of the lengths from which `list` is advised, the one where another contestant leads it by most. */
function whereBeaten(list: string, results: readonly Result[]): string {
  const leadIn = (result: Result): number =>
    timingOf(list, result).mean / result.timings.slice(1).toSorted(fastestFirst)[0].mean;
  const from = aheadFrom(list, results, ADVISED_GAIN) ?? 0;
  const [worst] = results
    .filter(({ size = 0 }: Result): boolean => size >= from)
    .sort((a: Result, b: Result): number => leadIn(b) - leadIn(a));
  const where = ` at ${formatWhole(worst.size ?? 0)} items`;
  return whyNotFastest(timingOf(list, worst), worst.timings, where);
}

function timingOf(name: string, { timings }: Result): Timing {
  return timings.find(({ contestant }: Timing): boolean => contestant === name) as Timing;
}
