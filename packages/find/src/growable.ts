#!/usr/bin/env node
// The root package's command.

import { checkOutputs, printable, save, UserError } from '@growable/report';
import { program } from 'commander';
import { diagnose } from './analysis/diagnosis.js';
import { asJson, asPage, asText } from './reporting/render.js';
import { reportOn } from './reporting/report.js';
import { readInput } from './running/input.js';
import { exitCodeFor } from './running/launch.js';
import { runCommand } from './running/run-command.js';
import { Trials } from './trying/trial.js';

interface Options {
  readonly json?: string;
  readonly html?: string;
  readonly try?: boolean;
  readonly patch?: string;
}

program
  .name('growable')
  .enablePositionalOptions()
  .command('find')
  .description('Runs a command, names the line where an Array slows it, and can try a list there.')
  .usage('[options] -- <command...>')
  .argument('[command...]', 'as in: node app.js, or npm test')
  .option('--try', 'run it several more times, with the list in place and without')
  .option('--patch <file>', 'try, and save the swaps that are safe and faster as a patch')
  .option('--json <file>', 'save the report as JSON')
  .option('--html <file>', 'save the report as one offline page')
  .passThroughOptions()
  .action(find);

program.parseAsync().catch((error: unknown): void => {
  if (!(error instanceof UserError)) throw error;
  console.error(`growable: ${printable(error.message)}`);
  process.exitCode = 1;
});

async function find(command: string[], options: Options): Promise<void> {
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
  const run = await runCommand(command, input);
  const diagnosis = diagnose(run);
  const trials = new Trials(command, input);
  if (tries) await trials.tryAll(diagnosis.advice, run, patch !== undefined);

  const tryCommand = `npx --no growable find --try -- ${command.map(forShell).join(' ')}`;
  const report = reportOn(diagnosis, tryCommand, trials.results);
  console.error(asText(report));
  if (json !== undefined) save(json, asJson(report));
  if (html !== undefined) save(html, asPage(report));
  if (patch !== undefined) savePatch(patch, trials.patch);
  process.exitCode = trials.signal === undefined ? run.exitCode : exitCodeFor(trials.signal);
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
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  if (process.platform === 'win32') return `"${word.replaceAll('"', '""')}"`;
  return `'${word.replaceAll("'", "'\\''")}'`;
}
