// Every workload and every list, in one table against Array and one against the best peer.

import type { Timing } from '../measuring/measure.js';
import { geometricMean } from '../measuring/statistics.js';
import { isCommonest } from '../workloads/calls.js';
import { isOurs, LISTS } from '../workloads/ours.js';
import type { Result } from './results.js';
import { areSteady, outcomeOf, type Outcome } from './verdicts.js';

export const OVERVIEW_KEY =
  '▲ faster, ▼ slower, no mark: level, ~: a rough figure, noisy: too unsteady to call.';

const TWO_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

const MARKS = { win: '▲', loss: '▼', level: '' };

/** The column for the fastest of ours that is none of the four lists. */
const OTHER = 'Other';

export interface Cell {
  readonly text: string;
  readonly outcome?: Outcome;
}

/** The results in tables' worth: one workload at one size, with all its calls if it has many. */
export function byHeat(results: readonly Result[]): Result[][] {
  const heats = new Map<string, Result[]>();
  for (const result of results) {
    const key = `${result.title} ${String(result.size)}`;
    heats.set(key, [...(heats.get(key) ?? []), result]);
  }
  return [...heats.values()];
}

/** A heat's timings. For one of many calls, those are the means of the commonest, or of all. */
export function summaryOf(heat: readonly Result[]): readonly Timing[] {
  if (heat[0].call === undefined) return heat[0].timings;
  const calls = heat.some(isCommonest) ? heat.filter(isCommonest) : heat;
  return heat[0].timings.map(({ contestant }: Timing, column: number): Timing => {
    const mean = geometricMean(calls.map(({ timings }: Result): number => timings[column].mean));
    return { contestant, cutOff: false, mean, margin: 0, best: mean };
  });
}

/** The fastest contestant that is neither ours nor `Array`. */
export function bestPeer(timings: readonly Timing[]): Timing | undefined {
  return timings
    .toSorted((a: Timing, b: Timing): number => a.mean - b.mean)
    .find(({ contestant }: Timing): boolean => contestant !== 'Array' && !isOurs(contestant));
}

/** Each table as rows, headings first. One that would have no figure is left out. */
export function overviewOf(results: readonly Result[]): Cell[][][] {
  const array = (timings: readonly Timing[]): Timing | undefined =>
    timings.find(({ contestant }: Timing): boolean => contestant === 'Array');
  return [
    against('Against Array', array, results),
    against('Against the best peer', bestPeer, results),
  ].filter((table: Cell[][]): boolean => table.length > 1);
}

function against(
  heading: string,
  rivalAmong: (timings: readonly Timing[]) => Timing | undefined,
  results: readonly Result[],
): Cell[][] {
  const columns = [...Object.keys(LISTS), OTHER];
  const rows = byHeat(results).flatMap((heat: Result[]): Cell[][] => {
    const timings = summaryOf(heat).toSorted((a: Timing, b: Timing): number => a.mean - b.mean);
    const rival = rivalAmong(timings);
    const ours = columns.map((column: string): Timing | undefined =>
      timings.find(({ contestant }: Timing): boolean =>
        column === OTHER ? isOurs(contestant) && !(contestant in LISTS) : contestant === column,
      ),
    );
    if (rival === undefined || !ours.some(Boolean)) return [];
    const other = ours.at(-1)?.contestant;
    const text =
      heat[0].title +
      (rival.contestant === 'Array' ? '' : ` (${rival.contestant})`) +
      (other === undefined ? '' : `. ${OTHER}: ${other}`);
    return [[{ text }, ...ours.map((timing?: Timing): Cell => cellOf(timing, rival))]];
  });
  const isUsed = (_: Cell, column: number): boolean =>
    rows.some((row: Cell[]): boolean => row[column].text !== '');
  const headings = [heading, ...columns].map((text: string): Cell => ({ text }));
  return [headings, ...rows].map((row: Cell[]): Cell[] => row.filter(isUsed));
}

function cellOf(ours: Timing | undefined, rival: Timing): Cell {
  if (ours === undefined) return { text: '' };
  if (ours.cutOff && rival.cutOff) return { text: 'cut off' };
  const outcome = outcomeOf(ours, rival);
  if (outcome === 'noisy') return { text: outcome, outcome };
  const bound = rival.cutOff ? '>' : ours.cutOff ? '<' : areSteady(ours, rival) ? '' : '~';
  return {
    text: `${MARKS[outcome]}${bound}${TWO_DIGITS.format(rival.mean / ours.mean)}x`,
    outcome,
  };
}
