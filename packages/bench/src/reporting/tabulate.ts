import { formatTime } from '@growable/report';
import { bestPeer, type Result, type Timing } from '../measuring/results.js';
import type { Speed } from '../measuring/statistics.js';
import { isCommonest } from '../workloads/calls.js';
import { summaryOf } from './overview.js';
import { boundOf, formatRange, formatSpeed } from './speeds.js';

export function timeOf({ cutOff, mean }: Timing): string {
  return (cutOff ? '> ' : '') + formatTime(mean);
}

function withRange(own: Timing, rival: Timing | undefined, speed: Speed = own): string {
  if (rival === undefined || own.contestant === rival.contestant || (own.cutOff && rival.cutOff)) {
    return '';
  }
  return `${boundOf(own, rival)}${formatSpeed(speed)} (${formatRange(speed)})`;
}

/** A heat's results as rows of text, headings first, for the terminal and the page alike. */
export function tabulate(results: readonly Result[]): string[][] {
  return results[0].call === undefined ? byContestant(results[0]) : byCall(results);
}

/** Each call's speed against the baseline, and their geometric mean. */
function byCall(results: readonly Result[]): string[][] {
  const rowOf = (name: string, [first, ...rest]: readonly Timing[]): string[] => [
    name,
    timeOf(first),
    ...rest.map((timing: Timing): string => withRange(timing, first)),
  ];
  return [
    ['', ...results[0].timings.map(({ contestant }: Timing): string => contestant)],
    ...results.map(({ call = '', timings }: Result): string[] => rowOf(call, timings)),
    rowOf(
      `mean of the first ${results.filter(isCommonest).length || results.length}`,
      summaryOf(results),
    ),
  ];
}

function byContestant({ operation, timings }: Result): string[][] {
  const [baseline, peer] = [timings[0], bestPeer(timings)];
  const rows = timings.map((timing: Timing): string[] => [
    timing.contestant,
    timeOf(timing),
    withRange(timing, baseline),
    peer === baseline ? '' : withRange(timing, peer, timing.againstPeer),
    timing.bytesPerItem?.toFixed(1) ?? '',
  ]);
  const headings = [
    '',
    `per ${operation}`,
    `vs ${baseline.contestant}`,
    `vs ${peer?.contestant ?? ''}`,
    'bytes/item',
  ];
  const isUsed = (_: string, column: number): boolean =>
    rows.some((row: string[]): boolean => row[column] !== '');
  return [headings, ...rows].map((row: string[]): string[] => row.filter(isUsed));
}
