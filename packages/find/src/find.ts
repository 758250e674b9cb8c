import { checkOutputs, printable, save, UserError } from '@growable/report';
import { Command, CommanderError } from 'commander';
import { readInput } from './running/input.js';
import { exitCodeFor } from './running/launch.js';
import { runCommand } from './running/run-command.js';

interface Options {
  readonly json?: string;
  readonly html?: string;
  readonly try?: boolean;
  readonly patch?: string;
}

/**
 * Does what `growable find` does with the same arguments: it runs the command, and then prints its
 * report on standard error. That costs the command's own time and up to a half more. With `--try`
 * it runs the command at least four more times.
 *
 * @param name - What the help and the error messages call the program.
 * @returns The command's exit code. A bad argument is printed, not thrown, and gives 1.
 */
export async function find(
  args: readonly string[],
  name: string = 'growable find',
): Promise<number> {
  try {
    const parsed = parserFor(name).parse(args, { from: 'user' });
    return await watchAndReport(name, parsed.args, parsed.opts());
  } catch (error: unknown) {
    if (error instanceof CommanderError) return error.exitCode;
    if (!(error instanceof UserError)) throw error;
    console.error(`${name.split(' ')[0]}: ${printable(error.message)}`);
    return 1;
  }
}

function parserFor(name: string): Command {
  return new Command(name)
    .description(
      'Runs a command, names the line where an Array slows it, and can try a list there.',
    )
    .usage('[options] -- <command...>')
    .argument('[command...]', 'as in: node app.js, or npm test')
    .option('--try', 'run it several more times, with the list in place and without')
    .option('--patch <file>', 'try, and save the changes that are faster as a patch')
    .option('--json <file>', 'save the report as JSON')
    .option('--html <file>', 'save the report as one offline page')
    .passThroughOptions()
    .exitOverride();
}

async function watchAndReport(name: string, command: string[], options: Options): Promise<number> {
  const { json, html, patch, try: tries = patch !== undefined } = options;
  if (!command[0]) throw new UserError('find needs a command, as in: find -- node app.js');
  checkOutputs(
    [json, html, patch],
    command.slice(1).filter((word: string): boolean => /\.[cm]?[jt]sx?$/.test(word)),
  );

  if (tries) {
    console.error('If a list may help, this runs the command several more times to try it.');
  }
  const input = tries ? await readInput() : undefined;
  const [run, analysis] = await Promise.all([runCommand(command, input), import('./analysis.js')]);
  const diagnosis = analysis.diagnose(run);
  const trials = new analysis.Trials(command, input);
  if (tries) await trials.tryAll(diagnosis.advice, run, patch !== undefined);

  const tryCommand = `npx ${name} --try -- ${command.map(forShell).join(' ')}`;
  const report = analysis.reportOn(diagnosis, tryCommand, trials.results);
  console.error(analysis.asText(report));
  if (json !== undefined) save(json, analysis.asJson(report));
  if (html !== undefined) save(html, analysis.asPage(report));
  if (patch !== undefined) savePatch(patch, trials.patch);
  return trials.signal === undefined ? run.exitCode : exitCodeFor(trials.signal);
}

function savePatch(path: string, patch: string): void {
  if (patch !== '') save(path, patch);
  const outcome =
    patch === ''
      ? `There is nothing to patch, so ${path} was not written.`
      : `To make the change, run: git apply ${forShell(path)}`;
  console.error(`\n${printable(outcome)}`);
}

function forShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
