// The edits that put a list where an array is made.

import { readText } from '../files.js';
import type { List } from '../protocol.js';
import { applyEdits, replacing, wrapping, type Edit } from '../reading/edits.js';
import type { SourceFile } from '../reading/source-file.js';
import {
  isCast,
  isEmptyArray,
  isTypeScript,
  parentOf,
  rangeOf,
  textOf,
  treeOf,
  type Member,
  type Node,
} from '../reading/tree.js';
import { holderOf, targetOf, withRole, type Holder, type Use } from '../reading/uses.js';
import { importing, isModule, localName } from './imports.js';

export interface Swap {
  readonly source: SourceFile;
  readonly list: List;
  readonly makers: readonly Node[];
  /** Brackets that nothing but the list can reach. */
  readonly reads: readonly Node[];
  readonly holder: Holder | undefined;
  readonly usesImport: boolean;
  /** Whether the text has TypeScript's types, which must still hold after the swap. */
  readonly isTyped: boolean;
  /** Whether `asArray` keeps the type `T[]`, for code that needs it. */
  readonly keepsType: boolean;
}

export function swapAt(maker: Node, source: SourceFile, list: List, isCompiled: boolean): Swap {
  const isTyped = isTypeScript(source.path) && source.text === readText(source.path);
  const usesImport = isModule(source, isCompiled && isTyped);
  const target = targetOf(maker);
  const holder = target && holderOf(target);
  const sealed = holder?.isSealed && withRole(holder, 'makes').includes(maker) ? holder : undefined;
  const keepsType = isTyped && !(sealed && usesImport && mayChangeType(sealed));
  return {
    source,
    list,
    holder,
    usesImport,
    isTyped,
    keepsType,
    makers: sealed ? withRole(sealed, 'makes') : [maker],
    reads: sealed && !keepsType ? withRole(sealed, 'reads') : [],
  };
}

/** A swap of an expression that an earlier one has is left out. */
export function bySource(swaps: readonly Swap[]): Swap[][] {
  const groups = new Map<SourceFile, Swap[]>();
  for (const swap of swaps) {
    const group = groups.get(swap.source) ?? [];
    const isRepeat = group.some(({ makers }: Swap): boolean => makers.includes(swap.makers[0]));
    groups.set(swap.source, isRepeat ? group : [...group, swap]);
  }
  return [...groups.values()];
}

/** The text with swaps that are all in one source. `from` is where it is to import the lists from. */
export function withSwaps(swaps: readonly Swap[], from: string, keepsLines: boolean): string {
  const [{ source, usesImport }] = swaps;
  const names = swaps.flatMap(({ list, keepsType }: Swap): string[] =>
    keepsType ? ['asArray', list] : [list],
  );
  return applyEdits(source.text ?? '', [
    importing([...new Set(names)], from, source, usesImport, keepsLines),
    ...swaps.flatMap(editsOf),
  ]);
}

function mayChangeType(holder: Holder): boolean {
  const type = declaredTypeOf(holder);
  const suitsList = ({ node, role }: Use): boolean =>
    role === 'makes' ? !isCast(parentOf(node)) : role === 'declares' || role === 'reads';
  return holder.uses.every(suitsList) && (type === undefined || itemTypeOf(type) !== undefined);
}

function declaredTypeOf(holder: Holder | undefined): Node | undefined {
  const declaration = holder && withRole(holder, 'declares').at(0);
  const annotation = declaration && 'typeAnnotation' in declaration && declaration.typeAnnotation;
  return annotation && annotation.type === 'TSTypeAnnotation'
    ? annotation.typeAnnotation
    : undefined;
}

/** `T` for `T[]` and for `Array<T>`. */
function itemTypeOf(type: Node): string | undefined {
  if (type.type === 'TSTypeReference') return /^Array<([^]*)>$/.exec(textOf(type))?.[1];
  if (type.type !== 'TSArrayType') return undefined;
  const item = type.elementType;
  return textOf(item.type === 'TSParenthesizedType' ? item.typeAnnotation : item);
}

function editsOf({ source, list, makers, reads, holder, isTyped, keepsType }: Swap): Edit[] {
  const name = localName(list, source);
  const [before, after] = keepsType ? [`${localName('asArray', source)}(`, ')'] : ['', ''];
  const type = isTyped ? declaredTypeOf(holder) : undefined;
  const making = (maker: Node): Edit[] => {
    if (!isEmptyArray(maker)) return wrapping(maker, `${before}${name}.from(`, `)${after}`);
    // TypeScript infers the type of a bare `[]` in a variable from its uses, and a list's it cannot.
    const isBare = isTyped && !type && !!holder?.isSealed && !isCast(parentOf(maker));
    return [replacing(maker, `${before}new ${name}${isBare ? '<any>' : ''}()${after}`)];
  };
  return [
    ...(type && !keepsType ? [replacing(type, `${name}<${itemTypeOf(type) ?? ''}>`)] : []),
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
