import { formatTable, formatWhole, printable } from '@growable/report';
import type { Report, Result } from '../measuring/results.js';
import { DEFAULT_WORKLOADS } from '../workloads/index.js';
import type { Workload } from '../workloads/workload.js';
import { answersOf, PROPORTION, type Answer } from './advice.js';
import { byHeat, omissionsIn, OVERVIEW_KEY, overviewOf, type Cell } from './overview.js';
import { tabulate } from './tabulate.js';

const WIDEST_LABEL = 44;
const CLEAR_LINE = '\r\x1b[K';

export function formatHeats(results: readonly Result[]): string {
  const format = (heat: Result[]): string =>
    `\n${printable(heat[0].title)}\n${formatTable(tabulate(heat))}`;
  return byHeat(results).map(format).join('\n');
}

export function formatSummary(
  { environment, results, advice }: Report,
  withPeers: boolean,
): string {
  const tables = overviewOf(results)
    .slice(0, withPeers ? 2 : 1)
    .map((table: Cell[][]): string =>
      formatTable(
        table.map((row: Cell[]): string[] => row.map(({ text }: Cell): string => text)),
        WIDEST_LABEL,
      ),
    );
  const answers = answersOf(results).map(({ text }: Answer): string => text);
  const sentences = [
    ...omissionsIn(results),
    ...(answers.length > 0 ? [PROPORTION] : []),
    ...answers,
    ...(advice ? [advice] : []),
  ];
  const heading = printable(`${environment.runtime}, ${environment.cpu}.`);
  return ['', heading, OVERVIEW_KEY, ...tables, ...sentences.map(printable)].join('\n');
}

export function formatWorkload(workload: Workload): string {
  const { name, sizes, contestants } = workload;
  const note = DEFAULT_WORKLOADS.includes(workload) ? '' : ' (not in the default run)';
  const title = printable(workload.title(sizes.map(formatWhole).join(' / ')));
  return `${name}${note}\n    ${title}\n    ${Object.keys(contestants).join(', ')}`;
}

/** Says what is running: on one rewritten line on a terminal, and line by line in a pipe. */
export function showStatus(status: string = ''): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + printable(status));
  else if (status !== '') console.error(printable(status));
}
