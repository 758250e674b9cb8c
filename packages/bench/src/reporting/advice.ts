// Which list to use: for each job, and for a trace.

import { formatWhole } from '@growable/report';
import { groupsOf, type Result, type Timing } from '../measuring/results.js';
import { geometricMean } from '../measuring/statistics.js';
import { LISTS } from '../workloads/ours.js';
import { nameAt } from '../workloads/replaying.js';
import { formatRange, formatSpeed, LEAST_GAIN, outcomeOf } from './speeds.js';

/** A job's list is advised from this gain on. A smaller one comes and goes from run to run. */
const ADVISED_GAIN = 2;

/** Several lists are about as quick at the ends. Another must be this much quicker than the usual one. */
const LEAD_OVER_USUAL_LIST = 1.5;

/** The gains on a new and on a long-lived container disagree if one is this many times the other. */
const DISAGREEMENT = 2;

export interface Answer {
  readonly text: string;
  /** The job's own, from the smallest size. */
  readonly results: readonly Result[];
}

/** The others lack most of Array's methods, or only wrap a list. */
const isCandidate = ({ contestant, role }: Timing): boolean =>
  role === 'yours' || contestant in LISTS;

function timingOf(name: string, { timings }: Result): Timing | undefined {
  return timings.find(({ contestant }: Timing): boolean => contestant === name);
}

/** The results from the smallest size at which a contestant stays ahead by `gain`, over its whole range. */
function aheadIn(name: string, results: readonly Result[], gain: number): readonly Result[] {
  const lastLoss = results.findLastIndex((result: Result): boolean => {
    const timing = timingOf(name, result);
    // Where both were cut off, nothing is known either way.
    return timing?.cutOff ? !result.timings[0].cutOff : !timing || timing.low < gain;
  });
  return results.slice(lastLoss + 1);
}

export function overtakes(
  name: string,
  results: readonly Result[],
  gain: number = LEAST_GAIN,
): string {
  const first = aheadIn(name, results, gain).at(0);
  if (first === undefined) return 'not at these sizes';
  return `from ${formatWhole(first.size ?? 0)} items${first === results[0] ? ', the fewest measured' : ''}`;
}

/** A sentence for when another contestant is clearly faster than the advised one. */
function fasterStill(name: string, results: readonly Result[]): string {
  for (const result of results.toReversed()) {
    const [fastest] = result.timings.toSorted((a: Timing, b: Timing): number => b.low - a.low);
    if (fastest.low < LEAST_GAIN * (timingOf(name, result)?.high ?? Infinity)) continue;
    const where = result.size === undefined ? '' : ` at ${formatWhole(result.size)} items`;
    const but = isCandidate(fastest) ? '' : ", but it lacks most of Array's methods";
    return ` ${fastest.contestant} is faster still${where}${but}.`;
  }
  return '';
}

/** For each job that was run, the best list over all its sizes, and where that wins. */
export function answersOf(all: readonly Result[]): Answer[] {
  return groupsOf(all, ({ workload }: Result): string => workload).flatMap(
    (results: Result[]): Answer[] => {
      const [{ job, timings }] = results;
      const names = timings.filter(isCandidate).map(({ contestant }: Timing): string => contestant);
      if (job === undefined || names.length === 0) return [];
      const meritOf = (name: string): number => {
        const speeds = results.map((result: Result): number => timingOf(name, result)?.speed ?? 0);
        return geometricMean(speeds) * (name === job.list ? LEAD_OVER_USUAL_LIST : 1);
      };
      const best = names
        .filter((name: string): boolean => aheadIn(name, results, ADVISED_GAIN).length > 0)
        .sort((a: string, b: string): number => meritOf(b) - meritOf(a))
        .at(0);
      const advice =
        best === undefined
          ? `keep Array at these sizes. No list beats it by ${ADVISED_GAIN}x.`
          : `use ${best}. It beats Array by ${ADVISED_GAIN}x or more ${overtakes(best, results, ADVISED_GAIN)}.${fasterStill(best, aheadIn(best, results, ADVISED_GAIN))}`;
      return [{ text: `${job.purpose}, ${advice}`, results }];
    },
  );
}

/** The first of ours that is clearly ahead of the baseline, and about the fastest. */
function winnerOf({ timings }: Result): Timing | undefined {
  const ahead = timings.filter(
    (each: Timing): boolean => each.role === 'ours' && !each.cutOff && outcomeOf(each) === 'win',
  );
  const most = Math.max(...ahead.map(({ speed }: Timing): number => speed));
  return ahead.find(({ speed }: Timing): boolean => LEAST_GAIN * speed > most);
}

/** It goes by the last table, and checks that against a new container. It is nothing if none finished. */
export function adviseOnTrace(results: readonly Result[]): string | undefined {
  const last = results[results.length - 1];
  const [{ cutOff, contestant: baseline }] = last.timings;
  const best = winnerOf(last);
  if (best === undefined && cutOff) return undefined;
  const advice = best
    ? `Advice: use ${best.contestant}. It is ${cutOff ? 'more than ' : ''}${formatSpeed(best)} as fast as ${baseline} here (${formatRange(best)}).${fasterStill(best.contestant, [last])}`
    : `Advice: keep ${baseline}. No list is clearly faster here.`;
  const onNew = results.find(
    ({ workload }: Result): boolean => nameAt('long-lived', workload) === last.workload,
  );
  const other = onNew ? winnerOf(onNew) : best;
  const apart = (best?.speed ?? 1) / (other?.speed ?? 1);
  if (Math.max(apart, 1 / apart) < DISAGREEMENT && !best === !other) return advice;
  const gain = other ? `${other.contestant} is ${formatSpeed(other)} as fast` : 'no list is faster';
  return `${advice} That is for a long-lived array. For one that is soon thrown away, ${gain}.`;
}
