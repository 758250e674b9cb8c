import {
  documentOf,
  formatShare,
  formatTable,
  formatWhole,
  markup,
  printable,
  tableOf,
  type Markup,
} from '@growable/report';
import type { Mention } from '../analysis/mentions.js';
import type { EditingLine, Report, WordedAdvice } from './report.js';

/** The terminal shows the first few, and the saved reports all. */
const MOST_LINES = 10;
const MOST_CHANGES = 30;

/** Some sentences, and the rows of three cells that stand under them. */
type Section = readonly [sentences: readonly string[], rows: readonly string[][]];

export function asJson(report: Report): string {
  const advice = report.advice.map(({ notes, ...rest }: WordedAdvice): object => ({
    ...rest,
    caution: notes.map((note: string): string => note.trim()).join(' '),
  }));
  return `${JSON.stringify({ ...report, advice }, undefined, 2)}\n`;
}

export function asText(report: Report): string {
  const printed = report.lines.slice(0, MOST_LINES);
  const blocks = sectionsOf(report).flatMap(([sentences, rows]: Section): string[] => [
    sentences.map(printable).join('\n'),
    ...(rows.length === 0 ? [] : [inColumns(rows)]),
  ]);
  if (printed.length > 0) blocks.unshift(formatTable(rowsOf(printed)));
  return `\n${blocks.join('\n\n')}`;
}

export function asPage(report: Report): string {
  const row = ([action, place, text]: string[]): Markup =>
    markup`<tr><th scope="row">${action}</th><td>${place}</td><td>${text}</td></tr>`;
  const section = ([sentences, rows]: Section, index: number): Markup =>
    markup`<p class="${index === 0 ? 'advice' : ''}">${sentences.map((sentence: string): Markup => markup`${printable(sentence)}<br>`)}</p>
${rows.length === 0 ? '' : markup`<div class="scroll" tabindex="0"><table class="code">${rows.map(row)}</table></div>`}`;
  return documentOf(
    'Slow arrays',
    markup`${sectionsOf(report).map(section)}
<p>The run took ${formatWhole(report.milliseconds)} ms. Calls are counted on arrays of 1,000 items or more.</p>
${report.lines.length === 0 ? '' : tableOf(rowsOf(report.lines))}`,
  );
}

function sectionsOf({ verdict, advice, slowest, unwatched }: Report): Section[] {
  const sections = advice.flatMap(
    ({ summary, changes, notes }: WordedAdvice, index: number): Section[] => [
      [[index === 0 ? verdict : `Also: ${summary}`], changes.map(cellsOf)],
      [notes, []],
    ],
  );
  if (sections.length === 0) {
    const rows = slowest?.text
      ? [['Slowest', `${slowest.file}:${slowest.line}`, slowest.text]]
      : [];
    sections.push([[verdict], rows]);
  }
  return [...sections, ...unwatched.map((gap: string): Section => [[`Not watched: ${gap}`], []])];
}

function cellsOf({ action, file, line, reason, text }: Mention): string[] {
  return [action, `${file}:${line}`, reason === undefined ? text : `${reason}: ${text}`];
}

function inColumns(rows: readonly string[][]): string {
  const printed = rows.slice(0, MOST_CHANGES);
  const width = Math.max(...printed.map(([, place]: string[]): number => place.length));
  const lines = printed.map(([action, place, text]: string[]): string =>
    printable(`${action.padEnd(14)}${place.padEnd(width)}   ${text}`),
  );
  const hidden = rows.length - printed.length;
  return [...lines, ...(hidden > 0 ? [`and ${hidden} more, which --html shows`] : [])].join('\n');
}

function rowsOf(lines: readonly EditingLine[]): string[][] {
  return [
    ['line', 'package', 'method', 'calls', 'longest', 'ms', 'share'],
    ...lines.map((line: EditingLine): string[] => [
      `${line.file}:${line.line}`,
      line.package ?? '',
      line.methods.join(', '),
      formatWhole(line.calls),
      formatWhole(line.longest),
      formatWhole(line.milliseconds),
      formatShare(line.share),
    ]),
  ];
}
