import Table from 'cli-table3';
import { DEFAULT_WORKLOADS } from '../workloads/index.js';
import type { Workload } from '../workloads/workload.js';
import { formatSize, tabulate } from './figures.js';
import type { Result } from './results.js';

const CLEAR_LINE = '\r\x1b[K';

/** Users' text with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function formatHeat(results: readonly Result[]): string {
  const [head, ...rows] = tabulate(results);
  const table = new Table({
    head,
    colAligns: head.map((_: string, column: number): 'left' | 'right' =>
      column === 0 ? 'left' : 'right',
    ),
    style: { head: [], border: [], compact: true },
  });
  table.push(...rows);
  return `${printable(results[0].title)}\n${table.toString()}\n`;
}

export function formatWorkload(workload: Workload): string {
  const { name, sizes, contestants } = workload;
  const note = DEFAULT_WORKLOADS.includes(workload) ? '' : ' (not in the default run)';
  const title = printable(workload.title(sizes.map(formatSize).join(' / ')));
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
