// Reads a declaration file with the TypeScript compiler. Each entry is a name, with its code (a line
// for each overload), its doc comment, its parents and its members, which are entries too.

import { readFileSync } from 'node:fs';
import ts from 'typescript';

export function readDeclarations(path) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const exported = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements)
    .map(({ name, propertyName = name }) => propertyName.text);
  return entriesOf(file.statements).map((entry) => ({
    ...entry,
    isExported: exported.includes(entry.name),
  }));
}

function entriesOf(nodes) {
  const entries = new Map();
  for (const node of nodes) {
    const name = nameOf(node);
    const flags = ts.getCombinedModifierFlags(node);
    if (name === undefined || flags & ts.ModifierFlags.Private) continue;
    const entry = entries.get(name) ?? {
      name,
      code: [],
      comments: [],
      isType: ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node),
      isProtected: (flags & ts.ModifierFlags.Protected) !== 0,
      parents: (node.heritageClauses ?? [])
        .flatMap(({ types }) => types)
        .map(({ expression }) => expression.getText()),
      members: entriesOf(node.members ?? []),
    };
    entry.code.push(codeOf(node));
    entry.comments.push(...(node.jsDoc ?? []).map(commentOf));
    entries.set(name, entry);
  }
  return [...entries.values()];
}

function nameOf(node) {
  if (ts.isConstructorDeclaration(node)) return 'constructor';
  if (ts.isIndexSignatureDeclaration(node)) return '[index]';
  return (node.declarationList?.declarations[0] ?? node).name?.getText();
}

/** For a class or an interface, just its heading. */
function codeOf(node) {
  const text = node.getText();
  const code =
    node.members === undefined ? text : text.slice(0, node.members.pos - node.getStart() - 1);
  return code.replace(/^declare /, '').trim();
}

const commentOf = (comment) =>
  comment
    .getText()
    .replace(/^\/\*\*|\*\/$|^ *\* ?(?!\/)/gm, '')
    .trim();
