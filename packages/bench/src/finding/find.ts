import { Command } from 'commander';
import { formatShare, formatWhole } from '../reporting/format.js';
import { documentOf, tableOf } from '../reporting/html.js';
import { markup } from '../reporting/markup.js';
import { checkOutputs, save } from '../reporting/saving.js';
import { formatTable, printable } from '../reporting/table.js';
import { UserError } from '../user-error.js';
import { summarise, type Finding, type FindReport } from './findings.js';
import { runCommand } from './run-command.js';

/** The terminal shows the slowest lines, and the saved reports all of them. */
const MOST_PRINTED = 10;

/** `growable-bench find`. It gives the exit code of the command that it ran. */
export async function find(args: readonly string[]): Promise<number> {
  const parser = new Command('growable-bench find')
    .description(
      'Runs a command, and names the lines where shift, unshift and splice took the time.',
    )
    .usage('[options] -- <command...>')
    .argument('[command...]', 'as in: node app.js, or npm test')
    .option('--json <file>', 'save the report as JSON')
    .option('--html <file>', 'save the report as one offline page')
    .passThroughOptions()
    .parse(args, { from: 'user' });
  const { json, html } = parser.opts<{ json?: string; html?: string }>();
  const command = parser.args;
  if (!command[0]) throw new UserError('find needs a command, as in: find -- node app.js');
  checkOutputs([json, html], []);

  const { exitCode, milliseconds, sites } = await runCommand(command);
  if (sites === undefined) {
    console.error(
      `growable-bench: ${printable(command[0])} never started Node, so nothing was measured`,
    );
    return exitCode;
  }
  const report = summarise(sites, milliseconds);
  const printed = report.lines.slice(0, MOST_PRINTED);
  if (printed.length > 0) console.error(`\n${formatTable(rowsOf(printed))}`);
  console.error(printable(report.verdict));
  if (json !== undefined) save(json, `${JSON.stringify(report, undefined, 2)}\n`);
  if (html !== undefined) save(html, renderFindings(report));
  return exitCode;
}

function rowsOf(lines: readonly Finding[]): string[][] {
  return [
    ['line', 'package', 'method', 'calls', 'longest', 'ms', 'share', 'suits'],
    ...lines.map((finding: Finding): string[] => [
      `${finding.file}:${finding.line}`,
      finding.package ?? '',
      finding.methods.join(', '),
      formatWhole(finding.calls),
      formatWhole(finding.longest),
      formatWhole(finding.milliseconds),
      formatShare(finding.share),
      finding.list,
    ]),
  ];
}

function renderFindings({ milliseconds, lines, verdict }: FindReport): string {
  return documentOf(
    'Slow arrays',
    markup`<p class="advice">${verdict}</p>
<p>The run took ${formatWhole(milliseconds)} ms. Only calls on arrays of 1,000 items or more count.</p>
${lines.length === 0 ? '' : tableOf(rowsOf(lines))}`,
  );
}
