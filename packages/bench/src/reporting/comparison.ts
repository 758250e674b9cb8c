import { formatTable, formatWhole, printable, UserError } from '@growable/report';
import type { Report, Result, Timing } from '../measuring/results.js';
import { readJson } from '../traces/read-json.js';
import { formatSpeed, LEAST_GAIN } from './speeds.js';
import { timeOf } from './tabulate.js';

/** Version 1 has times, but no speeds. */
type SavedReport = Omit<Report, 'version'> & { readonly version: 1 | 2 };

/** Reads what `--json` saved, in this release or any before it. */
export function readReport(path: string): SavedReport {
  return readJson(path, (report: Record<string, unknown>): SavedReport => {
    if (!Array.isArray(report.results) || !report.results.every(isResult)) {
      throw new UserError('these are not results that --json saved');
    }
    if (report.version === 1 || report.version === 2) return report as SavedReport;
    const version = String(report.version);
    throw new UserError(`version ${version} is not known; this release reads versions 1 and 2`);
  });
}

export function isResult(result: Partial<Result> | null): boolean {
  const isTiming = (timing: Partial<Timing> | null): boolean =>
    typeof timing?.contestant === 'string' && typeof timing.mean === 'number';
  return (
    typeof result?.title === 'string' &&
    Array.isArray(result.timings) &&
    result.timings.every(isTiming)
  );
}

/** The speeds against the baseline that moved out of their ranges. A workload is known by its title. */
export function formatComparison(old: SavedReport, { environment, results }: Report): string {
  const keyOf = ({ title, size, call }: Result, { contestant }: Timing): string =>
    JSON.stringify([title, size, call, contestant]);
  const before = new Map<string, Timing>();
  for (const result of old.results) {
    for (const timing of result.timings) before.set(keyOf(result, timing), timing);
  }

  const rows = [['', 'contestant', 'before', 'now']];
  let compared = 0;
  for (const result of results) {
    for (const now of result.timings) {
      const then = before.get(keyOf(result, now));
      if (then === undefined) continue;
      compared++;
      const [isFaster, isSlower] = [
        now.low > LEAST_GAIN * then.high,
        then.low > LEAST_GAIN * now.high,
      ];
      if (old.version > 1 && !isFaster && !isSlower) continue;
      const { workload, size, call = '' } = result;
      const name = `${workload} ${size === undefined ? '' : formatWhole(size)} ${call}`.trim();
      const cells =
        old.version > 1
          ? [formatSpeed(then), `${isFaster ? '▲' : '▼'}${formatSpeed(now)}`]
          : [timeOf(then), timeOf(now)];
      rows.push([name, now.contestant, ...cells]);
    }
  }

  const finding =
    old.version > 1
      ? `${rows.length - 1} changed their speed against the baseline.`
      : 'that run is of version 1, whose method differs, so no change is called.';
  const lines = [`Compared ${compared} timings with the earlier run: ${finding}`];
  const { runtime, cpu } = (old as Partial<Report>).environment ?? environment;
  if (runtime !== environment.runtime || cpu !== environment.cpu) {
    lines.push(printable(`That run was on ${runtime}, ${cpu}, so a change may not be the code's.`));
  }
  if (rows.length > 1) lines.push(formatTable(rows));
  return `${lines.join('\n')}\n`;
}
