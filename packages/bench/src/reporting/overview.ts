// Every workload and every list in one table.

import { formatWhole } from '@growable/report';
import type { Timing } from '../measuring/measure.js';
import { geometricMean } from '../measuring/statistics.js';
import { isCommonest } from '../workloads/calls.js';
import { isOurs, LISTS } from '../workloads/ours.js';
import type { Result } from './results.js';
import { beats } from './verdicts.js';

export const OVERVIEW_KEY =
  'Speed against Array, then against the best peer: ▲ faster, ▼ slower, ≈ within the noise, –\u00a0none ran.';

const TWO_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

const MARKS = { win: '▲', loss: '▼', tie: '≈' };

export interface Standing {
  readonly outcome: keyof typeof MARKS | 'none';
  readonly text: string;
}

/** How one of ours did. `name` is given where the column's heading does not say. */
export interface Cell {
  readonly name: string | undefined;
  readonly standings: readonly [againstArray: Standing, againstPeer: Standing];
}

export interface Row {
  readonly label: string;
  readonly cells: readonly (Cell | undefined)[];
}

interface Overview {
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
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

/** The four lists have a column each, and the fastest of the rest of ours the last. */
export function overviewOf(results: readonly Result[]): Overview {
  const columns = [...Object.keys(LISTS), 'Other'];
  const rows = byHeat(results).map((heat: Result[]): Row => {
    const timings = summaryOf(heat).toSorted((a: Timing, b: Timing): number => a.mean - b.mean);
    const fastest = (isWanted: (name: string) => boolean): Timing | undefined =>
      timings.find(({ contestant }: Timing): boolean => isWanted(contestant));
    const array = fastest((name: string): boolean => name === 'Array');
    const peer = bestPeer(timings);
    const cells = columns.map((column: string): Cell | undefined => {
      const ours = fastest((name: string): boolean =>
        column in LISTS ? name === column : isOurs(name) && !(name in LISTS),
      );
      const name = column in LISTS ? undefined : ours?.contestant;
      return ours && { name, standings: [standing(ours, array), standing(ours, peer)] };
    });
    return { label: labelOf(heat[0]), cells };
  });

  const isUsed = (_: unknown, column: number): boolean =>
    rows.some(({ cells }: Row): boolean => cells[column] !== undefined);
  return {
    columns: columns.filter(isUsed),
    rows: rows.map(({ label, cells }: Row): Row => ({ label, cells: cells.filter(isUsed) })),
  };
}

/** A workload's name, and its size if it has one. */
export function labelOf({ workload, size }: Result): string {
  return size === undefined ? workload : `${workload} ${formatWhole(size)}`;
}

/** The fastest contestant that is neither ours nor `Array`. */
export function bestPeer(timings: readonly Timing[]): Timing | undefined {
  return timings
    .toSorted((a: Timing, b: Timing): number => a.mean - b.mean)
    .find(({ contestant }: Timing): boolean => contestant !== 'Array' && !isOurs(contestant));
}

/** The overview as rows of text, headings first. */
export function overviewRows(results: readonly Result[]): string[][] {
  const { columns, rows } = overviewOf(results);
  const textOf = (cell: Cell | undefined): string =>
    cell === undefined
      ? ''
      : `${cell.name ?? ''} ${cell.standings[0].text} / ${cell.standings[1].text}`.trim();
  return [
    ['', ...columns],
    ...rows.map(({ label, cells }: Row): string[] => [label, ...cells.map(textOf)]),
  ];
}

function standing(ours: Timing, other: Timing | undefined): Standing {
  if (other === undefined || (ours.cutOff && other.cutOff)) return { outcome: 'none', text: '–' };
  const outcome = beats(ours, other) ? 'win' : beats(other, ours) ? 'loss' : 'tie';
  const bound = other.cutOff ? '>' : ours.cutOff ? '<' : '';
  return {
    outcome,
    text: `${MARKS[outcome]}${bound}${TWO_DIGITS.format(other.mean / ours.mean)}x`,
  };
}
