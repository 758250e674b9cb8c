// Where a swap edits one text, and how. It is safe only where no other code can reach the list.

import { readText } from '../files.js';
import type { List } from '../protocol.js';
import { applyEdits, replacing, wrapping, type Edit } from '../reading/edits.js';
import { isDense } from '../reading/arrays.js';
import { nameOf, type SourceFile } from '../reading/source-file.js';
import {
  around,
  holds,
  isCast,
  isEmptyArray,
  isFunction,
  isTypeScript,
  parentOf,
  placeOf,
  rangeOf,
  textOf,
  treeOf,
  type Member,
  type Node,
} from '../reading/tree.js';
import { holderOf, targetOf, withRole, type Holder, type Trap } from '../reading/uses.js';
import { importing, isModule, localName } from './imports.js';

const SUBPATHS = {
  Deque: 'deque',
  GapBuffer: 'gap-buffer',
  ChunkedList: 'chunked-list',
  asArray: 'views',
};

export interface Site {
  readonly source: SourceFile;
  readonly list: List;
  readonly makers: readonly Node[];
  /** Brackets that nothing but the list can reach, which become `item`. */
  readonly reads: readonly Node[];
  /** Where it leaves in a `return`, which gets `toArray()`. */
  readonly returns: readonly Node[];
  /** The other uses that may differ on a list. */
  readonly traps: readonly Trap[];
  readonly holder: Holder | undefined;
  readonly usesImport: boolean;
  /** Whether the text has TypeScript's types, which must still hold after the swap. */
  readonly isTyped: boolean;
  /** Why a list may be wrong here on some input, if it may. */
  readonly whyUnsafe: string | undefined;
  /** Whether the list goes in `asArray`, which only a trial does. */
  readonly isWrapped?: boolean;
}

export function siteAt(maker: Node, source: SourceFile, list: List, isCompiled: boolean): Site {
  const isTyped = isTypeScript(source.path) && source.text === readText(source.path);
  const usesImport = isModule(source, isCompiled && isTyped);
  const target = targetOf(maker);
  const holder = target && holderOf(target);
  const common = { source, list, holder, usesImport, isTyped };
  if (!holder?.isSealed || !withRole(holder, 'makes').includes(maker)) {
    const whyUnsafe = 'Other code may reach the array, or put another in its place';
    const traps = holder?.traps ?? [];
    return { ...common, makers: [maker], reads: [], returns: [], traps, whyUnsafe };
  }
  const makers = withRole(holder, 'makes');
  const leavesInReturns = holder.traps.every((trap: Trap): boolean => isReturned(trap, holder));
  const traps = leavesInReturns ? [] : holder.traps;
  const returns = leavesInReturns ? withRole(holder, 'hands') : [];
  const doubtful = makers.find((node: Node): boolean => !isDense(node, holder.names));
  const at = (node: Node): string => nameOf({ source, ...placeOf(node) });
  const whyUnsafe = [
    traps.length > 0 && `${at(traps[0].node)} ${traps[0].reason}`,
    doubtful && `${at(doubtful)} may make an array with holes, or something else`,
    isTyped && !(usesImport && mayChangeType(holder)) && 'The array must keep its type',
  ].find((reason: unknown): reason is string => typeof reason === 'string');
  return { ...common, makers, reads: withRole(holder, 'reads'), returns, traps, whyUnsafe };
}

/** Whether a variable is surely a list there, and nothing can use it afterward. */
function isReturned({ node, role }: Trap, holder: Holder): boolean {
  const exit = around(node, ({ type }: Node): boolean => type === 'ReturnStatement');
  const scope = around(exit, isFunction);
  const [declared] = withRole(holder, 'declares');
  const hasFinally = (outer: Node): boolean => outer.type === 'TryStatement' && !!outer.finalizer;
  return (
    role === 'hands' &&
    node.type === 'Identifier' &&
    exit.type === 'ReturnStatement' &&
    parentOf(node).type !== 'AssignmentExpression' &&
    withRole(holder, 'empties').length === 0 &&
    holder.names[0] === declared &&
    holds(parentOf(parentOf(parentOf(declared))), exit) &&
    holder.names.every((name: Node): boolean => around(name, isFunction) === scope) &&
    holder.names.filter((name: Node): boolean => holds(exit, name)).length === 1 &&
    around(exit, (outer: Node): boolean => outer === scope || hasFinally(outer)) === scope
  );
}

/** Groups the sites by their files. Two sites of one array count as one. */
export function bySource(sites: readonly Site[]): Site[][] {
  const groups = new Map<SourceFile, Site[]>();
  for (const site of sites) {
    const group = groups.get(site.source) ?? [];
    const isRepeat = group.some(({ makers }: Site): boolean => makers.includes(site.makers[0]));
    groups.set(site.source, isRepeat ? group : [...group, site]);
  }
  return [...groups.values()];
}

/** The text after the edits of sites that are all in one source. `locate` gives a subpath's specifier. */
export function editedText(
  sites: readonly Site[],
  locate: (subpath: string) => string = (subpath: string): string => `growable/${subpath}`,
  keepsLines: boolean = false,
): string {
  const [{ source, usesImport }] = sites;
  const names = sites.flatMap(({ list, isWrapped }: Site): (List | 'asArray')[] =>
    isWrapped ? ['asArray', list] : [list],
  );
  const imports = [...new Set(names)].map((name: List | 'asArray'): Edit =>
    importing(name, locate(SUBPATHS[name]), source, usesImport, keepsLines),
  );
  return applyEdits(source.text ?? '', [...imports, ...sites.flatMap(editsOf)]);
}

function mayChangeType(holder: Holder): boolean {
  const type = declaredTypeOf(holder);
  const isCastAway = withRole(holder, 'makes').map(parentOf).some(isCast);
  return !isCastAway && (type === undefined || itemTypeOf(type) !== undefined);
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
  const { source, list, makers, reads, returns, holder, isTyped, isWrapped } = site;
  const name = localName(list, source);
  const [before, after] = isWrapped ? [`${localName('asArray', source)}(`, ')'] : ['', ''];
  const type = isTyped ? declaredTypeOf(holder) : undefined;
  // TypeScript infers the type of a bare `[]` in a variable from its uses, and a list's it cannot.
  const blank = `new ${name}${isTyped && !type ? '<any>' : ''}()`;
  const making = (maker: Node): Edit[] =>
    isEmptyArray(maker)
      ? [replacing(maker, before + blank + after)]
      : wrapping(maker, `${before}${name}.from(`, `)${after}`);
  if (isWrapped) return makers.flatMap(making);
  return [
    ...(type && !site.whyUnsafe ? [replacing(type, `${name}<${itemTypeOf(type) ?? ''}>`)] : []),
    ...makers.flatMap(making),
    ...reads.flatMap((read: Node): Edit[] => reading(read as Member, isTyped)),
    ...returns.map((node: Node): Edit => {
      const isShorthand = textOf(parentOf(node)) === textOf(node);
      return replacing(node, `${isShorthand ? `${textOf(node)}: ` : ''}${textOf(node)}.toArray()`);
    }),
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
