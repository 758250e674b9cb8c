import {
  formatRatio,
  formatTable,
  formatTime,
  formatWhole,
  printable,
  UserError,
} from '@growable/report';
import type { Timing } from '../measuring/measure.js';
import { readText } from '../traces/read-text.js';
import type { Report, Result } from './results.js';
import { beats } from './verdicts.js';

/** Reads what `--json` saved, in this release or any before it. */
export function readReport(path: string): Report {
  const refusal = (problem: string): UserError => new UserError(`${path}: ${problem}`);
  let report: Partial<Record<keyof Report, unknown>> | null;
  try {
    report = JSON.parse(readText(path)) as typeof report;
  } catch (error: unknown) {
    throw refusal(
      error instanceof UserError ? error.message : 'the JSON is truncated or malformed',
    );
  }
  if (!Array.isArray(report?.results) || !report.results.every(isResult)) {
    throw refusal('these are not results that --json saved');
  }
  if (report.version !== 1) {
    throw refusal(`version ${String(report.version)} is not known; this release reads version 1`);
  }
  return report as Report;
}

function isResult(result: Partial<Result> | null): boolean {
  const isTiming = (timing: Partial<Timing> | null): boolean =>
    typeof timing?.contestant === 'string' && typeof timing.mean === 'number';
  return (
    typeof result?.title === 'string' &&
    Array.isArray(result.timings) &&
    result.timings.every(isTiming)
  );
}

/** What got faster or slower by more than the margins. A workload whose title changed is another. */
export function formatComparison(old: Report, { environment, results }: Report): string {
  const keyOf = ({ title, size, call }: Result, { contestant }: Timing): string =>
    JSON.stringify([title, size, call, contestant]);
  const before = new Map<string, Timing>();
  for (const result of old.results) {
    for (const timing of result.timings) before.set(keyOf(result, timing), timing);
  }

  const rows = [['', 'contestant', 'before', 'now', 'change']];
  let compared = 0;
  for (const result of results) {
    for (const now of result.timings) {
      const then = before.get(keyOf(result, now));
      if (then === undefined) continue;
      compared++;
      if (!beats(now, then) && !beats(then, now)) continue;
      const { workload, size, call = '' } = result;
      const change =
        now.mean < then.mean
          ? `▲ ${formatRatio(then.mean / now.mean)} faster`
          : `▼ ${formatRatio(now.mean / then.mean)} slower`;
      rows.push([
        `${workload} ${size === undefined ? '' : formatWhole(size)} ${call}`.trim(),
        now.contestant,
        timeOf(then),
        timeOf(now),
        change,
      ]);
    }
  }

  const lines = [
    `Compared ${compared} timings with the earlier run: ${rows.length - 1} changed by more than the margins.`,
  ];
  const { runtime, cpu } = (old as Partial<Report>).environment ?? environment;
  if (runtime !== environment.runtime || cpu !== environment.cpu) {
    lines.push(printable(`That run was on ${runtime}, ${cpu}, so a change may not be the code's.`));
  }
  if (rows.length > 1) lines.push(formatTable(rows));
  return `${lines.join('\n')}\n`;
}

function timeOf({ cutOff, mean }: Timing): string {
  return (cutOff ? '> ' : '') + formatTime(mean);
}
