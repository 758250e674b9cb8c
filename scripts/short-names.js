// The Rollup plugin that shortens the names of the lists' internal members. No user's minifier can,
// and they are a twentieth of what a list bundles to. Source maps keep the long names.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { BUILD } from './workspace.js';

/** The members of a storage, a run and a table of pages. No public member may share one's name. */
const OF_HELPERS = [
  ...['limit', 'allocate', 'convert', 'copy', 'release', 'releaseSlot'],
  ...['Kind', 'ordinal', 'coerce', 'stretch', 'offset'],
  ...['table', 'first', 'spares', 'slotCount', 'suits', 'recentred', 'cover', 'drop'],
];

/** A list's own begin with `$`. */
const MEMBER = new RegExp(String.raw`(?:\$[a-z]\w+|\b(?:${OF_HELPERS.join('|')}))\b`, 'g');

/** Looked for on lists that may come from another release, so it must not change. */
const KEPT = '$boundary';

/** Those that a minifier uses most come first, which compresses best. */
const LETTERS = 'tiesnrohcuaflmpdgbxyvwjkqzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

const isOfLists = (path) => !/packages.(bench|examples).src/.test(path);

function spell(number) {
  const rest = Math.floor(number / LETTERS.length);
  return LETTERS[number % LETTERS.length] + (rest === 0 ? '' : spell(rest - 1));
}

/**
 * One table for all the packages, since they call one another's members. The commonest in `Deque`,
 * whose size has a limit, get the shortest names.
 */
function tableOfNames() {
  const uses = new Map();
  for (const path of readdirSync(BUILD, { recursive: true }).sort()) {
    if (!path.endsWith('.js') || !isOfLists(path)) continue;
    for (const name of readFileSync(join(BUILD, path), 'utf8').match(MEMBER) ?? []) {
      uses.set(name, (uses.get(name) ?? 0) + (/packages.(list|deque)\b/.test(path) ? 100 : 1));
    }
  }
  uses.delete(KEPT);
  const names = [...uses.keys()].sort((a, b) => uses.get(b) - uses.get(a));
  return Object.fromEntries(names.map((name, rank) => [name, `$${spell(rank)}`]));
}

export function shortNames() {
  const mangleCache = { ...tableOfNames(), [KEPT]: false };
  const options = { mangleProps: new RegExp(`^${MEMBER.source}$`), mangleCache, sourcemap: true };
  return {
    name: 'short-names',
    transform: (code, id) =>
      isOfLists(id) && code.match(MEMBER) ? transform(code, options) : null,
  };
}
