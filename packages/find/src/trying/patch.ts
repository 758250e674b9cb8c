import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { isDependency, readText, shown } from '../files.js';
import type { SourceFile } from '../reading/source-file.js';
import { bySource, withSwaps, type Swap } from './swap.js';

/** It has no `diff --git` line, so that git reads its paths from the current folder. */
export function patchOf(swaps: readonly Swap[]): string {
  return bySource(swaps)
    .map((group: Swap[]): string => {
      const { path } = group[0].source;
      const name = shown(path).replaceAll(sep, '/');
      const before = readFileSync(path, 'utf8');
      const after =
        (before.startsWith('\ufeff') ? '\ufeff' : '') + withSwaps(group, 'growable', false);
      const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
      return createTwoFilesPatch(
        `a/${name}`,
        `b/${name}`,
        before,
        after,
        undefined,
        undefined,
        options,
      );
    })
    .join('');
}

/** Why a patch to a file would not apply, or would not last. `hasRun` if Node loaded that very text. */
export function obstacleTo({ path, text = '' }: SourceFile, hasRun: boolean): string | undefined {
  const name = shown(path);
  if (/\.zip[\\/]/.test(path)) return `${name} is in an archive. Use yarn patch to change it.`;
  if (readText(path) !== text) {
    return `${name} is not on disk as it ran, and no source map leads to a file that is.`;
  }
  if (isAbsolute(name)) return `${name} is outside this folder.`;
  if (!isUtf8(readFileSync(path))) return `${name} is not UTF-8.`;
  if (hasRun && !isDependency(path) && isCompiled(name, text)) {
    return `${name} is compiled, and has no source map that leads to its source.`;
  }
  return undefined;
}

/** It says so itself, or it has TypeScript beside it, or where `dist/a.js` would have its source. */
function isCompiled(name: string, text: string): boolean {
  const typed = name.replace(/js$/, 'ts');
  const below = typed.slice(typed.indexOf(sep) + 1);
  const hasSource = typed !== name && [typed, below, `src/${below}`].some(existsSync);
  return hasSource || /^\/\/# sourceMappingURL=/m.test(text);
}
