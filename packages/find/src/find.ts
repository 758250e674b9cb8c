import { checkOutputs, printable, save, UserError } from '@growable/report';
import { Command, CommanderError } from 'commander';
import { runCommand } from './running/run-command.js';

/**
 * Does what `growable find` does with the same arguments: it runs the command, and then prints its
 * report on standard error. That costs the command's own time, and up to a third more.
 *
 * @param name - What the help and the error messages call the program.
 * @returns The command's exit code. A bad argument is printed, not thrown, and gives 1.
 */
export async function find(
  args: readonly string[],
  name: string = 'growable find',
): Promise<number> {
  try {
    return await watchAndReport(parserFor(name).parse(args, { from: 'user' }));
  } catch (error: unknown) {
    if (error instanceof CommanderError) return error.exitCode;
    if (!(error instanceof UserError)) throw error;
    console.error(`${name.split(' ')[0]}: ${printable(error.message)}`);
    return 1;
  }
}

function parserFor(name: string): Command {
  return new Command(name)
    .description('Runs a command, and names the line where an Array slows it and what to change.')
    .usage('[options] -- <command...>')
    .argument('[command...]', 'as in: node app.js, or npm test')
    .option('--json <file>', 'save the report as JSON')
    .option('--html <file>', 'save the report as one offline page')
    .passThroughOptions()
    .exitOverride();
}

async function watchAndReport(parsed: Command): Promise<number> {
  const { json, html } = parsed.opts<{ json?: string; html?: string }>();
  if (!parsed.args[0]) throw new UserError('find needs a command, as in: find -- node app.js');
  checkOutputs([json, html], []);

  // The parser of JavaScript is large, so it loads while the command runs.
  const [run, { reportOn, asPage, asText }] = await Promise.all([
    runCommand(parsed.args),
    import('./reporting/index.js'),
  ]);
  const report = reportOn(run);
  console.error(asText(report));
  if (json !== undefined) save(json, `${JSON.stringify(report, undefined, 2)}\n`);
  if (html !== undefined) save(html, asPage(report));
  return run.exitCode;
}
