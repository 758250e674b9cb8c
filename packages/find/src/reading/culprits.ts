// The profiler names a function, and in it a line or a callee. This finds the expression.

import { BRACKETS, type Place, type Spot } from '../protocol.js';
import { copyOf, isHandwork, type Copy } from './patterns.js';
import {
  calleeOf,
  isBrackets,
  isFunction,
  nodesAt,
  nodesIn,
  parentOf,
  placeOf,
  spansLine,
  type Node,
  type Tree,
} from './tree.js';

/** `unclear` is for what may move or search items in a way that cannot be measured. */
export type Pattern = Copy | 'brackets' | 'unclear';

export interface Culprit {
  readonly place: Place;
  readonly pattern?: Pattern;
  readonly isSpread?: boolean;
}

/** Most of what brackets cost is in the engine, on the line itself. A list's own part is about 5%. */
const LEAST_IN_LIST = 0.01;

/** The line, or else the function. */
export function roughPlaceOf(spot: Spot): Place {
  const { file, line, within } = spot;
  return typeof within === 'number' && within !== line ? { file, line: within, column: 1 } : spot;
}

/** `all` is every spot, the slowest first. */
export function culpritOf(spot: Spot, all: readonly Spot[], tree: Tree): Culprit {
  const { file, line, column, within } = spot;
  const siblings = all.filter(
    (other: Spot): boolean => other.file === file && other.line === line && other.column === column,
  );
  const body = functionAt(spot, tree);
  const nodes = nodesIn(body, (node: Node): boolean => !isFunction(node));
  const [node, pattern] =
    typeof within === 'number'
      ? onLine(within, nodes, usesList(spot, siblings))
      : amongCalls(within, siblings, nodes);
  const place = node === undefined ? roughPlaceOf(spot) : { file, ...placeOf(node) };
  return { place, pattern, isSpread: node?.type === 'ArrayExpression' };
}

/**
 * Where the engine has inlined one function in another, the outer one is charged with the inner one's
 * line numbers, which may be another file's. This says whether a spot's line can be its function's.
 */
export function isOwnLine(spot: Spot, lineCount: number, tree: Tree | undefined): boolean {
  const { within, line } = spot;
  if (typeof within !== 'number') return true;
  if (tree !== undefined) return spansLine(functionAt(spot, tree), within);
  return within >= line && (lineCount === 0 || within <= lineCount);
}

/** For an inlined line whose own function was never seen. If that line copies, the copy is blamed. */
export function strayCulpritOf(spot: Spot, tree: Tree): Culprit {
  const line = spot.within as number;
  const copy = nodesIn(tree, (node: Node): boolean => spansLine(node, line)).find(copyOf);
  if (copy === undefined) return { place: spot, pattern: 'unclear' };
  const place = { file: spot.file, ...placeOf(copy) };
  return { place, pattern: copyOf(copy), isSpread: copy.type === 'ArrayExpression' };
}

function usesList(spot: Spot, siblings: readonly Spot[]): boolean {
  return siblings.some(
    ({ within, milliseconds }: Spot): boolean =>
      within === BRACKETS && milliseconds >= LEAST_IN_LIST * spot.milliseconds,
  );
}

function onLine(line: number, nodes: readonly Node[], isList: boolean): [Node?, Pattern?] {
  const suspects = nodes.filter((node: Node): boolean => spansLine(node, line));
  const brackets = isList ? suspects.findLast(isBrackets) : undefined;
  if (brackets !== undefined) return [brackets, 'brackets'];
  // The time in a callback is also that of the `filter` which calls it.
  const caller = parentOf(nodes[0]);
  const copy = suspects.find(copyOf) ?? (copyOf(caller) === 'search' ? caller : undefined);
  if (copy !== undefined) return [copy, copyOf(copy)];
  if (isHandwork(caller)) return [caller, 'unclear'];
  // Much of a loop's time goes to its first line.
  const begun = suspects.filter(
    (node: Node): boolean => node !== nodes[0] && node.loc?.start.line === line,
  );
  const isUnclear = begun.some(
    (node: Node): boolean => isHandwork(node) || (isLoop(node) && nodesIn(node).some(isHandwork)),
  );
  return [undefined, isUnclear ? 'unclear' : undefined];
}

function amongCalls(name: string, siblings: readonly Spot[], nodes: Node[]): [Node?, Pattern?] {
  const calls = nodes.filter((node: Node): boolean =>
    name === BRACKETS ? isBrackets(node) : calleeOf(node) === name,
  );
  // Of several by one name, the likeliest is on the line where the function itself was slowest.
  const onSlowLines = siblings.flatMap(({ within }: Spot): Node[] =>
    calls.filter((call: Node): boolean => placeOf(call).line === within),
  );
  const node = onSlowLines.at(0) ?? calls.at(0);
  if (name === BRACKETS) return [node, node && 'brackets'];
  // Only a spread's helper is a copy, and it may be one part of a `concat`.
  if (node === undefined || !name.startsWith('_')) return [node];
  return [node, copyOf(node) ?? copyOf(parentOf(node))];
}

function isLoop({ type }: Node): boolean {
  return /^(For\w*|While|DoWhile)Statement$/.test(type);
}

/** The innermost one. The very start of a file stands for its top level. */
function functionAt({ line, column }: Place, tree: Tree): Node {
  return (line + column > 2 ? nodesAt(tree, line, column).findLast(isFunction) : undefined) ?? tree;
}
