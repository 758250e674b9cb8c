import { formatRatio, formatTime } from '@growable/report';
import type { Timing } from '../measuring/measure.js';
import { geometricMean } from '../measuring/statistics.js';
import { isCommonest } from '../workloads/calls.js';
import { isOurs } from '../workloads/ours.js';
import type { Result } from './results.js';

/** How many times as fast as `other`: above 1 is a win. */
function formatSpeed(timing: Timing, other: Timing): string {
  if (timing.cutOff && other.cutOff) return '';
  const bound = other.cutOff ? '> ' : timing.cutOff ? '< ' : '';
  return bound + formatRatio(other.mean / timing.mean);
}

/** A heat's results as rows of text, headings first, for the terminal and the page alike. */
export function tabulate(results: readonly Result[]): string[][] {
  return results[0].call === undefined ? byContestant(results[0]) : byCall(results);
}

/** Each call's speed against the baseline, summed up as a geometric mean and a worst case. */
function byCall(results: readonly Result[]): string[][] {
  const [baseline, ...others] = results[0].timings;
  const summary = (name: string, calls: readonly Result[]): string[][] => {
    const speeds = others.map((_: Timing, column: number): number[] =>
      calls.map(({ timings }: Result): number => timings[0].mean / timings[column + 1].mean),
    );
    return [
      [`mean of ${name}`, '', ...speeds.map(geometricMean).map(formatRatio)],
      [
        `worst of ${name}`,
        '',
        ...speeds.map((all: number[]): string => formatRatio(Math.min(...all))),
      ],
    ];
  };
  const commonest = results.filter(isCommonest);
  return [
    ['', baseline.contestant, ...others.map(({ contestant }: Timing): string => contestant)],
    ...results.map(({ call = '', timings: [first, ...rest] }: Result): string[] => [
      call,
      formatTime(first.mean),
      ...rest.map((timing: Timing): string => formatSpeed(timing, first)),
    ]),
    ...(commonest.length > 0 ? summary(`the first ${commonest.length}`, commonest) : []),
    ...summary('all', results),
  ];
}

function byContestant({ operation, timings }: Result): string[][] {
  const [baseline] = timings;
  const [fastestPeer] = timings
    .filter(({ contestant }: Timing): boolean => !isOurs(contestant))
    .sort((a: Timing, b: Timing): number => a.mean - b.mean);
  const isWeighed = timings.some(({ bytesPerItem }: Timing): boolean => bytesPerItem !== undefined);
  const rows = [
    [
      '',
      `per ${operation}`,
      'margin',
      `vs ${baseline.contestant}`,
      `vs fastest peer (${fastestPeer.contestant})`,
      'bytes/item',
    ],
    ...timings.map((timing: Timing): string[] => [
      timing.contestant,
      `${timing.cutOff ? '> ' : ''}${formatTime(timing.mean)}`,
      timing.cutOff ? 'cut off' : `±${(timing.margin * 100).toFixed(1)}%`,
      formatSpeed(timing, baseline),
      formatSpeed(timing, fastestPeer),
      timing.bytesPerItem?.toFixed(1) ?? '',
    ]),
  ];
  return isWeighed ? rows : rows.map((row: string[]): string[] => row.slice(0, -1));
}
