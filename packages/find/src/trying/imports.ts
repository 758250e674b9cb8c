// The import that a swap needs, in the style of its file.

import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { foldersAbove, manifestIn } from '../files.js';
import type { Edit } from '../reading/edits.js';
import type { SourceFile } from '../reading/source-file.js';
import { rangeOf, type Tree } from '../reading/tree.js';

/** A doc comment that stands right above what comes next, and so belongs to it. */
const DOC_COMMENT = /(?<=\n[ \t]*)\/\*\*(?:(?!\*\/)[^])*\*\/\r?\n[ \t]*$/;

/** Whether a file takes `import`. A source that a compiler reads does, unless it shows otherwise. */
export function isModule({ path, text = '', tree }: SourceFile, isCompiled: boolean): boolean {
  if (tree?.sourceType === 'module' || /\.m[jt]s$/.test(path)) return true;
  if (/\.c[jt]s$/.test(path) || /\brequire\(|\bmodule\.exports\b/.test(text)) return false;
  return isCompiled || foldersAbove(path).map(manifestIn).find(Boolean)?.type === 'module';
}

/** A name that the file does not use yet. */
export function localName(name: string, source: SourceFile): string {
  const isTaken = new RegExp(`(?<![\\w$])${name}(?![\\w$])`).test(source.text ?? '');
  return isTaken ? localName(`${name}_`, source) : name;
}

/** It goes before the first statement, and so after a `#!`, a `'use strict'` and a licence. */
export function importing(
  names: readonly string[],
  from: string,
  source: SourceFile,
  usesImport: boolean,
  keepsLines: boolean,
): Edit {
  const { text, body } = source.tree as Tree;
  const bindings = names.toSorted().map((name: string): string => {
    const local = localName(name, source);
    return local === name ? name : `${name}${usesImport ? ' as' : ':'} ${local}`;
  });
  const quoted = JSON.stringify(usesImport && isAbsolute(from) ? pathToFileURL(from).href : from);
  const prefersSingle = text.split("'").length >= text.split('"').length && !isAbsolute(from);
  const specifier = prefersSingle ? `'${from}'` : quoted;
  const statement = usesImport
    ? `import { ${bindings.join(', ')} } from ${specifier};`
    : `const { ${bindings.join(', ')} } = require(${specifier});`;

  const [first] = rangeOf(body[0]);
  const start = DOC_COMMENT.exec(text.slice(0, first))?.index ?? first;
  const lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n';
  return { start, end: start, text: statement + (keepsLines ? ' ' : lineEnd) };
}
