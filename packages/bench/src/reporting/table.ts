import Table from 'cli-table3';
import type { Timing } from '../measuring/measure.js';
import { isOurs } from '../workloads/contestants.js';
import type { Workload } from '../workloads/workload.js';

const THREE_DIGITS = new Intl.NumberFormat('en', {
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});

export function formatTime(nanoseconds: number): string {
  if (nanoseconds >= 1e6) return `${THREE_DIGITS.format(nanoseconds / 1e6)} ms`;
  if (nanoseconds >= 1e3) return `${THREE_DIGITS.format(nanoseconds / 1e3)} µs`;
  return `${THREE_DIGITS.format(nanoseconds)} ns`;
}

/** How many times as fast as `other`: above 1 is a win. */
function formatSpeed(timing: Timing, other: Timing): string {
  if (timing.cutOff && other.cutOff) return '';
  const bound = other.cutOff ? '> ' : timing.cutOff ? '< ' : '';
  return `${bound}${THREE_DIGITS.format(other.mean / timing.mean)}x`;
}

export function formatTable(workload: Workload, size: number, timings: readonly Timing[]): string {
  const [baseline] = timings;
  const [fastestPeer] = timings
    .filter(({ contestant }: Timing): boolean => !isOurs(contestant))
    .sort((a: Timing, b: Timing): number => a.mean - b.mean);
  const table = new Table({
    head: [
      '',
      `per ${workload.operation}`,
      'margin',
      `vs ${baseline.contestant}`,
      `vs fastest peer (${fastestPeer.contestant})`,
      'bytes/item',
    ],
    colAligns: ['left', 'right', 'right', 'right', 'right', 'right'],
    style: { head: [], border: [], compact: true },
  });
  for (const timing of timings) {
    table.push([
      timing.contestant,
      `${timing.cutOff ? '> ' : ''}${formatTime(timing.mean)}`,
      timing.cutOff ? 'cut off' : `±${(timing.margin * 100).toFixed(1)}%`,
      formatSpeed(timing, baseline),
      formatSpeed(timing, fastestPeer),
      timing.bytesPerItem?.toFixed(1) ?? '',
    ]);
  }
  return `${workload.title(size.toLocaleString('en'))}\n${table.toString()}\n`;
}
