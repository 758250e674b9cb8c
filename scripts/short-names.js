// The Rollup plugin that shortens our own members' names, those that begin with `$`. No user's
// minifier can, and they are a tenth of what a list bundles to. Source maps keep the long names.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { BUILD } from './workspace.js';

const MEMBER = /\$[a-z]\w+/g;

/** Looked for on lists that may come from another release, so it must not change. */
const KEPT = '$boundary';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function spell(number) {
  const rest = Math.floor(number / LETTERS.length);
  return LETTERS[number % LETTERS.length] + (rest === 0 ? '' : spell(rest - 1));
}

/** One table for all the packages, since they call one another's members. Commonest first. */
function tableOfNames() {
  const uses = new Map();
  for (const path of readdirSync(BUILD, { recursive: true }).sort()) {
    if (!path.endsWith('.js')) continue;
    for (const name of readFileSync(join(BUILD, path), 'utf8').match(MEMBER) ?? []) {
      uses.set(name, (uses.get(name) ?? 0) + 1);
    }
  }
  uses.delete(KEPT);
  const names = [...uses.keys()].sort((a, b) => uses.get(b) - uses.get(a));
  return Object.fromEntries(names.map((name, rank) => [name, `$${spell(rank)}`]));
}

export function shortNames() {
  const mangleCache = { ...tableOfNames(), [KEPT]: false };
  const options = { mangleProps: /^\$[a-z]/, mangleCache, sourcemap: true };
  return {
    name: 'short-names',
    transform: (code) => (code.match(MEMBER) === null ? null : transform(code, options)),
  };
}
