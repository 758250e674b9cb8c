import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { isDependency, readText, shown } from '../files.js';
import { mayLackRequire } from './imports.js';
import { bySource, editedText, type Site } from './site.js';

const FORMAT = { context: 3, headerOptions: FILE_HEADERS_ONLY };

/** It has no `diff --git` line, so that git reads its paths from the current folder. */
export function patchOf(sites: readonly Site[]): string {
  return bySource(sites)
    .map((group: Site[]): string => {
      const { path } = group[0].source;
      const name = shown(path).replaceAll(sep, '/');
      const before = readFileSync(path, 'utf8');
      const after = (before.startsWith('\ufeff') ? '\ufeff' : '') + editedText(group);
      const [from, to] = [`a/${name}`, `b/${name}`];
      return createTwoFilesPatch(from, to, before, after, undefined, undefined, FORMAT);
    })
    .join('');
}

/** Why a patch would not be safe, apply or last. `hasRun` if Node loaded that very text. */
export function obstacleTo(site: Site, hasRun: boolean): string | undefined {
  const { path, text = '' } = site.source;
  const name = shown(path);
  if (site.whyUnsafe !== undefined) return `${site.whyUnsafe}.`;
  if (!site.usesImport && mayLackRequire(site.source)) {
    return `${name} is a UMD file or a browser script, which cannot import a list.`;
  }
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
  const below = typed.replace(/^(dist|build|out|lib|cjs|esm)[\\/]/, '');
  const hasSource =
    typed !== name && [typed, ...(below === typed ? [] : [below, `src/${below}`])].some(existsSync);
  return hasSource || /^\/\/# sourceMappingURL=/m.test(text);
}
