// Node's own options, among which the preload must find its place.

import { readFileSync } from 'node:fs';
import util from 'node:util';

const NODE = /(^|[\\/])node(js)?(\.exe)?$/;

/** The word after one of these is its value, and not yet the script. */
const TAKES_VALUE =
  /^(-[rCep]|--(require|import|(experimental-)?loader|conditions|eval|print|input-type|title|env-file.*|allow-fs-.*))$/;

export function requiring(preload: string): string {
  return `--require ${JSON.stringify(preload)}`;
}

/** The options that a command gives to Node, and not those that it gives to Node's script. */
export function nodeFlagsIn(command: readonly string[]): string[] {
  const words = NODE.test(command[0]) ? command : command.join(' ').split(/[\s"']+/);
  const flags: string[] = [];
  let isBeforeScript = false;
  for (const [index, word] of words.entries()) {
    const isValue = TAKES_VALUE.test(words[index - 1]) && !words[index - 1].includes('=');
    if (isBeforeScript && (isValue || /^-(?!-?$)/.test(word))) flags.push(word);
    else isBeforeScript = NODE.test(word);
  }
  return flags;
}

/** Node's permission model stops a process that is told to load a file which it may not read. */
export function asksForSandbox(flags: readonly string[], nodeOptions: string = ''): boolean {
  return [...flags, ...nodeOptions.split(/\s+/)].some((flag: string): boolean =>
    /^--(experimental[-_])?permission$/.test(flag),
  );
}

/** Node ignores the `NODE_OPTIONS` of an `--env-file` once the environment has its own. */
export function optionsInEnvFiles(flags: readonly string[]): string | undefined {
  let options: string | undefined;
  for (const [index, flag] of flags.entries()) {
    const match = /^--env-file(?:-if-exists)?(?:=(.*))?$/.exec(flag);
    if (match === null) continue;
    try {
      const text = readFileSync(match.at(1) ?? flags[index + 1], 'utf8');
      options = (util.parseEnv(text) as NodeJS.ProcessEnv).NODE_OPTIONS ?? options;
    } catch {
      // Node itself complains of a file that it needs.
    }
  }
  return options;
}
