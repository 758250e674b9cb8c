// Where a swap edits one text, and how. A bare list goes in only if every use of the array is in
// sight and is the same on a list. Otherwise the list goes in `asArray`.

import { readText } from '../files.js';
import type { List } from '../protocol.js';
import { applyEdits, replacing, wrapping, type Edit } from '../reading/edits.js';
import { mayHaveHoles } from '../reading/arrays.js';
import { nameOf, type SourceFile } from '../reading/source-file.js';
import {
  calleeOf,
  isCast,
  isEmptyArray,
  isTypeScript,
  parentOf,
  placeOf,
  rangeOf,
  textOf,
  treeOf,
  type Member,
  type Node,
} from '../reading/tree.js';
import { holderOf, targetOf, withRole, type Holder, type Trap, type Use } from '../reading/uses.js';
import { importing, isModule, localName } from './imports.js';

export interface Site {
  readonly source: SourceFile;
  readonly list: List;
  readonly makers: readonly Node[];
  /** Brackets that nothing but the list can reach. On a bare list they become `item`. */
  readonly reads: readonly Node[];
  readonly holder: Holder | undefined;
  readonly usesImport: boolean;
  /** Whether the text has TypeScript's types, which must still hold after the swap. */
  readonly isTyped: boolean;
  /** Why the list goes in `asArray`, if it does. It reads after "because". */
  readonly whyWrapped: string | undefined;
}

export function siteAt(maker: Node, source: SourceFile, list: List, isCompiled: boolean): Site {
  const isTyped = isTypeScript(source.path) && source.text === readText(source.path);
  const usesImport = isModule(source, isCompiled && isTyped);
  const target = targetOf(maker);
  const holder = target && holderOf(target);
  const sealed = holder?.isSealed && withRole(holder, 'makes').includes(maker) ? holder : undefined;
  const keepsType = isTyped && !(sealed && usesImport && mayChangeType(sealed));
  const whyWrapped = sealed
    ? (worded(source, sealed.traps.at(0)) ?? (keepsType ? 'it must keep its type' : undefined))
    : 'the array is not in a local variable or a private field, so other code may use it';
  const makers = sealed ? withRole(sealed, 'makes') : [maker];
  const reads = sealed ? withRole(sealed, 'reads') : [];
  return { source, list, holder, usesImport, isTyped, whyWrapped, makers, reads };
}

/** Why not even `asArray` is sure to do what the array does. */
export function hazardAt({ source, makers, holder }: Site): string | undefined {
  const isEdited = holder !== undefined && withRole(holder, 'edits').length > 0;
  for (const node of makers) {
    if (mayHaveHoles(node)) return worded(source, { node, reason: 'makes an array with holes' });
    const isCopy = textOf(node).startsWith('JSON.parse(JSON.stringify(');
    if (!isEdited && !isCopy && /^(parse|slice|concat)$/.test(calleeOf(node) ?? '')) {
      return worded(source, { node, reason: 'may make something other than an array' });
    }
  }
  const throws = ({ role }: Trap): boolean => role === 'lengthens' || role === 'copies';
  return worded(source, holder?.traps.find(throws));
}

function worded(source: SourceFile, trap: Omit<Trap, 'role'> | undefined): string | undefined {
  return trap && `${nameOf({ source, ...placeOf(trap.node) })} ${trap.reason}`;
}

/** A site of an expression that an earlier one has is left out. */
export function bySource(sites: readonly Site[]): Site[][] {
  const groups = new Map<SourceFile, Site[]>();
  for (const site of sites) {
    const group = groups.get(site.source) ?? [];
    const isRepeat = group.some(({ makers }: Site): boolean => makers.includes(site.makers[0]));
    groups.set(site.source, isRepeat ? group : [...group, site]);
  }
  return [...groups.values()];
}

/** The text after the edits of sites that are all in one source. It imports the lists `from` there. */
export function editedText(sites: readonly Site[], from: string, keepsLines: boolean): string {
  const [{ source, usesImport }] = sites;
  const names = sites.flatMap(({ list, whyWrapped }: Site): string[] =>
    whyWrapped ? ['asArray', list] : [list],
  );
  return applyEdits(source.text ?? '', [
    importing([...new Set(names)], from, source, usesImport, keepsLines),
    ...sites.flatMap(editsOf),
  ]);
}

function mayChangeType(holder: Holder): boolean {
  const type = declaredTypeOf(holder);
  const suitsList = ({ node, role }: Use): boolean =>
    role === 'makes' ? !isCast(parentOf(node)) : role !== 'indexes';
  return holder.uses.every(suitsList) && (type === undefined || itemTypeOf(type) !== undefined);
}

function declaredTypeOf(holder: Holder | undefined): Node | undefined {
  const declaration = holder && withRole(holder, 'declares').at(0);
  const annotation = declaration && 'typeAnnotation' in declaration && declaration.typeAnnotation;
  return (annotation as { typeAnnotation?: Node } | undefined)?.typeAnnotation;
}

/** `T` for `T[]` and for `Array<T>`. */
function itemTypeOf(type: Node): string | undefined {
  if (type.type === 'TSTypeReference') return /^Array<([^]*)>$/.exec(textOf(type))?.[1];
  if (type.type !== 'TSArrayType') return undefined;
  const item = type.elementType;
  return textOf(item.type === 'TSParenthesizedType' ? item.typeAnnotation : item);
}

function editsOf(site: Site): Edit[] {
  const { source, list, makers, reads, holder, usesImport, isTyped, whyWrapped } = site;
  const name = localName(list, source);
  const [before, after] = whyWrapped ? [`${localName('asArray', source)}(`, ')'] : ['', ''];
  const type = isTyped ? declaredTypeOf(holder) : undefined;
  const making = (maker: Node): Edit[] => {
    if (!isEmptyArray(maker)) return wrapping(maker, `${before}${name}.from(`, `)${after}`);
    // TypeScript infers the type of a bare `[]` in a variable from its uses, and a list's it cannot.
    const isUntyped =
      isTyped && usesImport && !type && !!holder?.isSealed && !isCast(parentOf(maker));
    return [replacing(maker, `${before}new ${name}${isUntyped ? '<any>' : ''}()${after}`)];
  };
  if (whyWrapped) return makers.flatMap(making);
  return [
    ...(type ? [replacing(type, `${name}<${itemTypeOf(type) ?? ''}>`)] : []),
    ...makers.flatMap(making),
    ...reads.flatMap((read: Node): Edit[] => reading(read as Member, isTyped)),
  ];
}

function reading(brackets: Member, isTyped: boolean): Edit[] {
  const open = treeOf(brackets).text.indexOf('[', rangeOf(brackets.object)[1]);
  const [, end] = rangeOf(brackets);
  // To TypeScript, brackets never give `undefined`, and `item` may.
  const isHandled = /^(TSNonNull|Optional\w+)Expression$/.test(parentOf(brackets).type);
  return [
    { start: open, end: open + 1, text: brackets.optional ? 'item(' : '.item(' },
    { start: end - 1, end, text: isTyped && !isHandled ? ')!' : ')' },
  ];
}
