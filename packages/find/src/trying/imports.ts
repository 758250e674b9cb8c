// The import that a swap needs, in the style of its file.

import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { foldersAbove, isDependency, manifestIn } from '../files.js';
import type { Edit } from '../reading/edits.js';
import type { SourceFile } from '../reading/source-file.js';
import { rangeOf, textOf, type Node, type Tree } from '../reading/tree.js';

/** A doc comment that stands right above what comes next, and so belongs to it. */
const DOC_COMMENT = /(?<=\n[ \t]*)\/\*\*(?:(?!\*\/)[^])*\*\/\r?\n[ \t]*$/;

/** A comment that tells a tool about the line after it. */
const LINE_DIRECTIVE =
  /^[ \t]*\/[/*].*(@ts-(expect-error|ignore)|next-line|ignore next|\w-ignore)/m;

/** Whether a file takes `import`. A source that a compiler reads does, unless it shows otherwise. */
export function isModule({ path, text = '', tree }: SourceFile, isCompiled: boolean): boolean {
  // An import or an export of a type is erased, and so says nothing.
  const links = tree?.body.filter(({ type }: Node): boolean => /^(Import|Export)/.test(type)) ?? [];
  const isOfType = (link: Node): boolean =>
    /^(im|ex)port (type|interface|declare)\b/.test(textOf(link));
  const hasOnlyTypes = links.length > 0 && links.every(isOfType);
  if ((tree?.sourceType === 'module' && !hasOnlyTypes) || /\.m[jt]s$/.test(path)) return true;
  if (/\.c[jt]s$/.test(path) || /\brequire\(|\bmodule\.exports\b/.test(text)) return false;
  return isCompiled || foldersAbove(path).map(manifestIn).find(Boolean)?.type === 'module';
}

/** Whether a file that is no module may also be loaded with no `require`, as UMD and browser scripts are. */
export function mayLackRequire({ path, text = '' }: SourceFile): boolean {
  if (/\btypeof\s*\(?(module|exports|define|require)\b(?!\.)/.test(text)) return true;
  if (/\brequire\(|\bmodule\.exports\b|\bexports[.[,]/.test(text)) return false;
  return isDependency(path) || /\b(window|document|globalThis)\b|^self\./m.test(text);
}

/** A name that the file does not use yet. */
export function localName(name: string, source: SourceFile): string {
  const isTaken = new RegExp(`(?<![\\w$])${name}(?![\\w$])`).test(source.text ?? '');
  return isTaken ? localName(`${name}_`, source) : name;
}

/** It goes before the first statement, and so after a `#!`, a `'use strict'` and a licence. */
export function importing(
  name: string,
  from: string,
  source: SourceFile,
  usesImport: boolean,
  keepsLines: boolean,
): Edit {
  const { text, body, directives } = source.tree as Tree;
  const local = localName(name, source);
  const binding = local === name ? name : `${name}${usesImport ? ' as' : ':'} ${local}`;
  const quoted = JSON.stringify(usesImport && isAbsolute(from) ? pathToFileURL(from).href : from);
  const prefersSingle = text.split("'").length >= text.split('"').length && !isAbsolute(from);
  const specifier = prefersSingle ? `'${from}'` : quoted;
  const statement = usesImport
    ? `import { ${binding} } from ${specifier};`
    : `const { ${binding} } = require(${specifier});`;

  const before = text.slice(0, rangeOf(body[0])[0]);
  const prologueEnd = directives.at(-1)?.end ?? 0;
  const start = Math.min(
    DOC_COMMENT.exec(before)?.index ?? before.length,
    prologueEnd + (LINE_DIRECTIVE.exec(before.slice(prologueEnd))?.index ?? Infinity),
  );
  const lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n';
  return { start, end: start, text: statement + (keepsLines ? ' ' : lineEnd) };
}

export function hasGrowable({ path }: SourceFile): boolean {
  return foldersAbove(path).some((folder: string): boolean =>
    existsSync(join(folder, 'node_modules/growable')),
  );
}
