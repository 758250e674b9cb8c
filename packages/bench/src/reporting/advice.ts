// Which list to use: for each job, and for a trace.

import { formatWhole } from '@growable/report';
import { groupsOf, type Result, type Timing } from '../measuring/results.js';
import { geometricMean } from '../measuring/statistics.js';
import { isList } from '../workloads/ours.js';
import { nameAt } from '../workloads/replaying.js';
import { formatRange, formatSpeed, isWide, LEAST_GAIN, outcomeOf } from './speeds.js';

/** A job's list is advised from this gain on. A smaller one comes and goes from run to run. */
const ADVISED_GAIN = 2;

/** Several lists are about as quick at the ends. A later one is advised only for a lead this wide. */
const LEAD = 1.5;

/** The gains on a new and on a long-lived container disagree if one is this many times the other. */
const DISAGREEMENT = 2;

export const PROPORTION =
  'A program gains only in proportion to the time that it spends in these calls.';

const AND = new Intl.ListFormat('en-GB');

export interface Answer {
  readonly text: string;
  /** The job's own, from the smallest size. */
  readonly results: readonly Result[];
}

/** The others lack most of Array's methods, or only wrap a list. */
const isCandidate = ({ contestant, role }: Timing): boolean =>
  role === 'yours' || isList(contestant);

const timingOf = (name: string, { timings }: Result): Timing | undefined =>
  timings.find(({ contestant }: Timing): boolean => contestant === name);

/** The lengths at which the table shows a gain, in words, or ''. A wide figure counts by its bottom. */
export function lengthsAhead(
  name: string,
  results: readonly Result[],
  gain: number = LEAST_GAIN,
): string {
  const ahead = results.filter((result: Result): boolean => {
    const own = timingOf(name, result);
    return !!own && !own.cutOff && +(isWide(own) ? own.low : own.speed).toPrecision(2) >= gain;
  });
  if (ahead.length === 0) return '';
  const lengths = ahead.map(({ size = 0 }: Result): string => formatWhole(size));
  if (ahead[0] !== results.at(-ahead.length)) return `at ${AND.format(lengths)} items`;
  return `from ${lengths[0]} items${ahead[0] === results[0] ? ', the fewest measured' : ''}`;
}

/** The advice for each job that was run. */
export function answersOf(all: readonly Result[]): Answer[] {
  return groupsOf(all, ({ workload }: Result): string => workload).flatMap(
    (results: Result[]): Answer[] => {
      const [{ job, timings }] = results;
      if (job === undefined || !timings.some(isCandidate)) return [];
      return [{ text: `${job.purpose}, ${adviceOn(results, job.list)}`, results }];
    },
  );
}

/** The first list that none leads, from the job's `usual` one on, unless a user's structure leads it. */
function adviceOn(results: readonly Result[], usual: string | undefined): string {
  const finished = results[0].timings.filter((each: Timing): boolean => !each.cutOff);
  const names = finished.filter(isCandidate).map(({ contestant }: Timing): string => contestant);
  if (names.length === 0) return 'no list finished; try a larger --time-limit.';
  names.sort((a: string, b: string): number => +(b === usual) - +(a === usual));
  const speedOf = (name: string, end: 'speed' | 'high' = 'speed'): number =>
    geometricMean(results.map((result: Result): number => timingOf(name, result)?.[end] ?? 0));
  // The usual list counts by the top of its ranges, so that one slow process cannot unseat it.
  const reachOf = (name: string): number => LEAD * speedOf(name, name === usual ? 'high' : 'speed');
  const firstUnled = (among: string[]): string[] => {
    const most = Math.max(...among.map((name: string): number => speedOf(name)));
    return among.filter((name: string): boolean => reachOf(name) > most).slice(0, 1);
  };
  const yours = names.filter((name: string): boolean => !isList(name));
  const [best] = firstUnled([...firstUnled(names.filter(isList)), ...yours]);

  const lengthsOf = (name: string): string => lengthsAhead(name, results, ADVISED_GAIN);
  const gainer = [best, ...names].find(lengthsOf);
  if (!gainer) return `keep Array at these sizes. No list beats it by ${ADVISED_GAIN}x.`;
  const gain = `${gainer === best ? 'It' : gainer} beats Array by ${ADVISED_GAIN}x or more ${lengthsOf(gainer)}.`;
  if (gainer !== best && speedOf(best) < LEAST_GAIN) return `keep Array at these sizes. ${gain}`;

  const isFaster = (name: string): boolean => speedOf(name) >= LEAST_GAIN * speedOf(best);
  const isLevel = (name: string): boolean =>
    name !== best && !isFaster(name) && LEAST_GAIN * speedOf(name) > speedOf(best);
  const level = sentenceOn(names.filter(isLevel), 'level with it');
  return `use ${best}. ${gain}${level}${sentenceOn(names.filter(isFaster), 'a little faster')}`;
}

function sentenceOn(names: readonly string[], relation: string): string {
  if (names.length === 0) return '';
  return ` ${AND.format(names)} ${names.length > 1 ? 'are' : 'is'} ${relation} on average.`;
}

/** A sentence for when another contestant is clearly faster than the advised one. */
function fasterStill(own: Timing, { timings }: Result): string {
  const [fastest] = timings.toSorted((a: Timing, b: Timing): number => b.low - a.low);
  if (fastest.low < LEAST_GAIN * own.high) return '';
  const but = isCandidate(fastest) ? '' : ", but it lacks most of Array's methods";
  return ` ${fastest.contestant} is faster still${but}.`;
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
    ? `Advice: use ${best.contestant}. It is ${cutOff ? 'more than ' : ''}${formatSpeed(best)} as fast as ${baseline} here (${formatRange(best)}).${fasterStill(best, last)}`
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
