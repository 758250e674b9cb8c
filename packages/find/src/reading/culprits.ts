// The profiler names a function, and in it a line or a callee. This finds the expression.

import { BRACKETS, type Place, type Spot } from '../protocol.js';
import { matchOf, type Pattern } from './patterns.js';
import {
  calleeOf,
  isBrackets,
  isFunction,
  placeOf,
  spansLine,
  type Node,
  type Tree,
} from './tree.js';

export interface Culprit {
  readonly place: Place;
  readonly pattern?: Pattern;
}

/** Most of what brackets cost is in the engine, on the line itself. A list's own part is about 5%. */
const LEAST_IN_LIST = 0.01;

/** `all` is every spot, the slowest first. With no tree, it gives the line, or else the function. */
export function culpritOf(spot: Spot, all: readonly Spot[], tree: Tree | undefined): Culprit {
  const { file, line, column, within } = spot;
  const isBelowStart = typeof within === 'number' && within !== line;
  const place = isBelowStart ? { file, line: within, column: 1 } : spot;
  if (tree === undefined) return { place };

  const siblings = all.filter(
    (other: Spot): boolean => other.file === file && other.line === line && other.column === column,
  );
  const suspects = suspectsIn(spot, tree);
  const [node, pattern] =
    typeof within === 'number'
      ? onLine(spot, siblings, suspects, tree)
      : amongCalls(within, siblings, suspects, tree);
  return { place: node === undefined ? place : { file, ...placeOf(node) }, pattern };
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

function onLine(spot: Spot, siblings: Spot[], suspects: Node[], tree: Tree): [Node?, Pattern?] {
  const isList = siblings.some(
    ({ within, milliseconds }: Spot): boolean =>
      within === BRACKETS && milliseconds >= LEAST_IN_LIST * spot.milliseconds,
  );
  const node =
    (isList ? suspects.findLast(isBrackets) : undefined) ??
    suspects.find((suspect: Node): boolean => !isBrackets(suspect) && !!matchOf(suspect, tree));
  return [node, node && matchOf(node, tree)?.pattern];
}

function amongCalls(name: string, siblings: Spot[], calls: Node[], tree: Tree): [Node?, Pattern?] {
  // Of several by one name, the likeliest is on the line where the function itself was slowest.
  const onSlowLines = siblings.flatMap(({ within }: Spot): Node[] =>
    calls.filter((call: Node): boolean => placeOf(call).line === within),
  );
  const node = onSlowLines.at(0) ?? calls.at(0);
  // Node's own `slice` and `indexOf` are a Buffer's, and no sign of an array.
  if (node === undefined || !(name === BRACKETS || /^(_|concat$)/.test(name))) return [node];
  // A spread's helper may be one part of a `concat`.
  return [node, (matchOf(node, tree) ?? matchOf(tree.parentOf(node) as Node, tree))?.pattern];
}

function suspectsIn(spot: Spot, tree: Tree): Node[] {
  const { within } = spot;
  const body = functionAt(spot, tree);
  const isSuspect = (node: Node): boolean => {
    if (typeof within === 'number') return spansLine(node, within);
    return within === BRACKETS ? isBrackets(node) : calleeOf(node) === within;
  };
  const own = tree.nodes.filter(
    (node: Node): boolean => isSuspect(node) && tree.around(node, isFunction) === body,
  );
  // The time in a callback is also that of the `filter` which calls it.
  const caller = typeof within === 'number' ? tree.parentOf(body) : undefined;
  const isCalledBack = caller !== undefined && matchOf(caller, tree)?.pattern === 'search';
  return isCalledBack ? [...own, caller] : own;
}

/** The innermost one. The very start of a file stands for its top level. */
function functionAt({ line, column }: Place, tree: Tree): Node {
  const holds = (node: Node): boolean => {
    if (!isFunction(node) || !node.loc || !spansLine(node, line)) return false;
    const { start, end } = node.loc;
    return (
      (start.line < line || start.column < column) && (line < end.line || column <= end.column)
    );
  };
  return (line + column > 2 ? tree.nodes.findLast(holds) : undefined) ?? tree.nodes[0];
}
