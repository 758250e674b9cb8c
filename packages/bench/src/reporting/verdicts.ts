import { formatRatio, formatWhole } from '@growable/report';
import type { Timing } from '../measuring/measure.js';
import type { Result } from './results.js';

/** Two processes that run the same code differ by up to about this much, beyond their margins. */
const LEAST_GAIN = 1.15;

/** Whether `timing` is faster than `baseline` by more than the noise. */
export function beats(timing: Timing, baseline: Timing): boolean {
  // A stall among few samples can widen a margin past any use, but never speeds up the best one.
  const baselineAtBest = Math.max(baseline.mean * (1 - baseline.margin), baseline.best);
  const isClear = timing.mean * (1 + timing.margin) < baselineAtBest;
  return !timing.cutOff && isClear && baseline.mean >= LEAST_GAIN * timing.mean;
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

/** The smallest size from which `contestant` stays ahead of the baseline, in words. */
export function overtakes(contestant: string, results: readonly Result[]): string {
  const lastLoss = results.findLastIndex(({ timings }: Result): boolean => {
    const timing = timings.find(
      (each: Timing): boolean => each.contestant === contestant,
    ) as Timing;
    // Where both were cut off, nothing is known either way.
    return !beats(timing, timings[0]) && !(timing.cutOff && timings[0].cutOff);
  });
  if (lastLoss === results.length - 1) return 'not at these sizes';
  return lastLoss === -1
    ? 'at every size measured'
    : `from ${formatWhole(results[lastLoss + 1].size ?? 0)}`;
}
