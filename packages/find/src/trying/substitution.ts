// One swap in its two forms: in the text that Node loads, and in the file that a user edits.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { foldersAbove, shown } from '../files.js';
import type { Replacement } from '../loading/plan.js';
import type { List, Place } from '../protocol.js';
import { isMaker } from '../reading/arrays.js';
import type { Origins } from '../reading/origins.js';
import type { Position, SourceFile } from '../reading/source-file.js';
import {
  calleeOf,
  isBrackets,
  isEmptyArray,
  nodesAt,
  nodesIn,
  onlyOn,
  placeOf,
  type Node,
  type Tree,
} from '../reading/tree.js';
import { builtFile } from '../running/launch.js';
import { isModule } from './imports.js';
import { obstacleTo } from './patch.js';
import { bySource, swapAt, withSwaps, type Swap } from './swap.js';

export interface Substitution {
  readonly made: Position;
  readonly loaded: Swap;
  /** Nothing, if the source does not have the expression that ran. */
  readonly written: Swap | undefined;
  /** Why it cannot go in a patch. */
  readonly obstacle: string | undefined;
}

/** `place` is where an expression made the array, in the text that was loaded. */
export function substitutionAt(
  place: Place,
  list: List,
  origins: Origins,
): Substitution | undefined {
  const ran = origins.ran(place.file);
  const maker = makerAt({ ...place, source: ran });
  if (maker === undefined) return undefined;
  const made = origins.of(place);
  const asLoaded = swapAt(maker, ran, list, false);
  if (made.source === ran) {
    return { made, loaded: asLoaded, written: asLoaded, obstacle: obstacleTo(ran, true) };
  }

  const isAlike = (node: Node): boolean => isMaker(node) && shapeOf(node) === shapeOf(maker);
  const exact = makerAt(made);
  const twin = exact ?? (made.source.tree && onlyOn(made.source.tree, made.line, isAlike));
  const written = twin && isAlike(twin) ? swapAt(twin, made.source, list, true) : undefined;
  const loaded = written && exact ? compiledFrom(written, ran, origins) : asLoaded;
  if (written?.makers.length !== loaded.makers.length) {
    const obstacle = `The source map does not lead to the same expression in ${shown(made.source.path)}.`;
    return { made, loaded: asLoaded, written: undefined, obstacle };
  }
  return { made, loaded, written, obstacle: obstacleTo(made.source, false) };
}

/** The same swap in the compiled text. The source may show more, such as that a field is private. */
function compiledFrom(written: Swap, ran: SourceFile, origins: Origins): Swap {
  const compiled = nodesIn(ran.tree as Tree).filter(
    (node: Node): boolean => isMaker(node) || isBrackets(node),
  );
  const twinsOf = (nodes: readonly Node[]): Node[] => {
    const wanted = new Set(
      nodes.map((node: Node): string => keyOf(node, { source: written.source, ...placeOf(node) })),
    );
    return compiled.filter((node: Node): boolean =>
      wanted.has(keyOf(node, origins.of({ file: ran.path, ...placeOf(node) }))),
    );
  };
  const [makers, reads] = [twinsOf(written.makers), twinsOf(written.reads)];
  return {
    ...written,
    source: ran,
    isTyped: false,
    usesImport: isModule(ran, false),
    makers,
    reads,
  };
}

export function replacementsFor(swaps: readonly Swap[]): Replacement[] {
  return bySource(swaps).map((group: Swap[]): Replacement => {
    const [{ source, usesImport }] = group;
    const after = withSwaps(group, hasGrowable(source) ? 'growable' : builtFile('lists.cjs'), true);
    return { file: source.path, before: source.text ?? '', after, isModule: usesImport };
  });
}

export function hasGrowable({ path }: SourceFile): boolean {
  return foldersAbove(path).some((folder: string): boolean =>
    existsSync(join(folder, 'node_modules/growable')),
  );
}

function makerAt({ source: { tree }, line, column }: Position): Node | undefined {
  const isThere = (node: Node): boolean =>
    isMaker(node) && placeOf(node).line === line && placeOf(node).column === column;
  return tree && nodesAt(tree, line, column).find(isThere);
}

function shapeOf(node: Node): string {
  return isEmptyArray(node) ? '[]' : isBrackets(node) ? '[i]' : (calleeOf(node) ?? node.type);
}

function keyOf(node: Node, { source, line, column }: Position): string {
  return `${shapeOf(node)} ${source.path}:${line}:${column}`;
}
