// Every workload and every list, in one table against Array and one against the best peer.

import { bestPeer, groupsOf, type Result, type Timing } from '../measuring/results.js';
import { geometricMean, type Speed } from '../measuring/statistics.js';
import { isCommonest } from '../workloads/calls.js';
import { LISTS } from '../workloads/ours.js';
import { boundOf, formatRange, formatSpeed, isWide, outcomeOf, type Outcome } from './speeds.js';

export const OVERVIEW_KEY =
  'Each figure is a speed. ▲ is faster, and ▼ is slower. A wide figure shows its range.';

const MARKS = { win: '▲', loss: '▼', tie: 'tie ', open: '' };

/** The column for the fastest of ours that has no column of its own. */
const OTHER = 'Other';

export interface Cell {
  readonly text: string;
  readonly outcome?: Outcome;
}

/** The results in tables' worth: one workload at one size, with all its calls if it has many. */
export function byHeat(results: readonly Result[]): Result[][] {
  return groupsOf(results, ({ title, size }: Result): string => `${title} ${String(size)}`);
}

/** A heat's timings. For one of many calls, those are the means of the commonest, or of all. */
export function summaryOf(heat: readonly Result[]): readonly Timing[] {
  if (heat[0].call === undefined) return heat[0].timings;
  const calls = heat.some(isCommonest) ? heat.filter(isCommonest) : heat;
  return heat[0].timings.map((timing: Timing, column: number): Timing => {
    const [mean, speed, low, high] = (['mean', 'speed', 'low', 'high'] as const).map(
      (field: 'mean' | keyof Speed): number =>
        geometricMean(calls.map(({ timings }: Result): number => timings[column][field])),
    );
    return { ...timing, mean, speed, low, high };
  });
}

/** A sentence for each contestant that was left out of a workload. */
export function omissionsIn(results: readonly Result[]): string[] {
  const sentences = results.flatMap(({ workload, leftOut }: Result): string[] =>
    leftOut.map(
      ({ contestant, reason }: Result['leftOut'][number]): string =>
        `${contestant} is left out of ${workload}: ${reason}.`,
    ),
  );
  return [...new Set(sentences)];
}

/** Each table as rows, headings first. One that would have no figure is left out. */
export function overviewOf(results: readonly Result[]): Cell[][][] {
  const array = ([first]: readonly Timing[]): Timing | undefined =>
    first.contestant === 'Array' ? first : undefined;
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
  const yours = results.flatMap(({ timings }: Result): string[] =>
    timings.flatMap(({ contestant, role }: Timing): string[] =>
      role === 'yours' ? [contestant] : [],
    ),
  );
  const named = [...new Set([...Object.keys(LISTS), 'MiniDeque', 'asArray', ...yours])];
  const rows = byHeat(results).flatMap((heat: Result[]): Cell[][] => {
    const rival = rivalAmong(summaryOf(heat));
    const shown = summaryOf(heat)
      .filter(
        (timing: Timing): boolean =>
          timing.role !== 'peer' && timing.contestant !== rival?.contestant,
      )
      .sort((a: Timing, b: Timing): number => b.speed - a.speed);
    if (rival === undefined || shown.length === 0) return [];
    const other = heat[0].job
      ? undefined
      : shown.find(({ contestant }: Timing): boolean => !named.includes(contestant));
    const own = named.map((name: string): Timing | undefined =>
      shown.find(({ contestant }: Timing): boolean => contestant === name),
    );
    const text =
      heat[0].title +
      (rival.contestant === 'Array' ? '' : ` (${rival.contestant})`) +
      (other ? `. ${OTHER}: ${other.contestant}` : '');
    return [[{ text }, ...[...own, other].map((timing?: Timing): Cell => cellOf(timing, rival))]];
  });
  const isUsed = (_: Cell, column: number): boolean =>
    rows.some((row: Cell[]): boolean => row[column].text !== '');
  const headings = [heading, ...named, OTHER].map((text: string): Cell => ({ text }));
  return [headings, ...rows].map((row: Cell[]): Cell[] => row.filter(isUsed));
}

function cellOf(own: Timing | undefined, rival: Timing): Cell {
  if (own === undefined) return { text: '' };
  if (own.cutOff && rival.cutOff) return { text: 'cut off' };
  const speed = rival.contestant === 'Array' ? own : (own.againstPeer ?? own);
  const outcome = outcomeOf(speed);
  const figure = isWide(speed) || outcome === 'open' ? formatRange(speed) : formatSpeed(speed);
  return { text: MARKS[outcome] + boundOf(own, rival) + figure, outcome };
}
