import { formatTable, formatWhole, printable } from '@growable/report';
import { DEFAULT_WORKLOADS } from '../workloads/index.js';
import type { Workload } from '../workloads/workload.js';
import { OVERVIEW_KEY, overviewOf, type Cell } from './overview.js';
import type { Result } from './results.js';
import { tabulate } from './tabulate.js';

const WIDEST_LABEL = 56;
const CLEAR_LINE = '\r\x1b[K';

export function formatHeat(results: readonly Result[]): string {
  return `${printable(results[0].title)}\n${formatTable(tabulate(results))}`;
}

export function formatOverview(results: readonly Result[]): string {
  const tables = overviewOf(results).map((table: Cell[][]): string =>
    formatTable(
      table.map((row: Cell[]): string[] => row.map(({ text }: Cell): string => text)),
      WIDEST_LABEL,
    ),
  );
  return `\n${OVERVIEW_KEY}\n${tables.join('\n')}`;
}

export function formatWorkload(workload: Workload): string {
  const { name, sizes, contestants } = workload;
  const note = DEFAULT_WORKLOADS.includes(workload) ? '' : ' (not in the default run)';
  const title = printable(workload.title(sizes.map(formatWhole).join(' / ')));
  return `${name}${note}\n    ${title}\n    ${Object.keys(contestants).join(', ')}`;
}

/** Says what is running: on one rewritten line on a terminal, and line by line in a pipe. */
export async function withProgress<T>(status: string, work: () => Promise<T>): Promise<T> {
  const { isTTY } = process.stderr;
  process.stderr.write(isTTY ? status : `${status}\n`);
  try {
    return await work();
  } finally {
    if (isTTY) process.stderr.write(CLEAR_LINE);
  }
}
