// One swap in its two forms: in the text that Node loads, and in the file that a user edits.

import { shown } from '../files.js';
import type { EditedFile } from '../loading/plan.js';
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
import { hasGrowable, isModule } from './imports.js';
import { obstacleTo } from './patch.js';
import { bySource, editedText, siteAt, type Site } from './site.js';

/** A list in an array's place. */
export interface Swap {
  readonly made: Position;
  readonly loaded: Site;
  /** The same as `loaded`, if the source has no such site. */
  readonly written: Site;
  /** Why it cannot go in a patch. */
  readonly obstacle: string | undefined;
}

/** `place` is where an expression made the array, in the text that was loaded. */
export function swapAt(place: Place, list: List, origins: Origins): Swap | undefined {
  const ran = origins.ran(place.file);
  const maker = makerAt({ ...place, source: ran });
  if (maker === undefined) return undefined;
  const made = origins.of(place);
  const asLoaded = siteAt(maker, ran, list, false);
  if (made.source === ran) {
    return { made, loaded: asLoaded, written: asLoaded, obstacle: obstacleTo(asLoaded, true) };
  }

  const isAlike = (node: Node): boolean => isMaker(node) && shapeOf(node) === shapeOf(maker);
  const exact = makerAt(made);
  const twin = exact ?? (made.source.tree && onlyOn(made.source.tree, made.line, isAlike));
  const written = twin && isAlike(twin) ? siteAt(twin, made.source, list, true) : undefined;
  const loaded = written && compiledFrom(written, ran, origins, exact !== undefined);
  // The trial must run exactly what the patch holds.
  if (!written || !loaded || countsOf(loaded) !== countsOf(written)) {
    const obstacle = `The source map does not lead to the same expressions in ${shown(made.source.path)}.`;
    return { made, loaded: asLoaded, written: asLoaded, obstacle };
  }
  return { made, loaded, written, obstacle: obstacleTo(written, false) };
}

/** The same site in the compiled text. The source may show more, such as that a field is private. */
function compiledFrom(written: Site, ran: SourceFile, origins: Origins, hasColumns: boolean): Site {
  const keyOf = (node: Node, { source, line, column }: Position): string =>
    `${shapeOf(node)} ${source.path}:${line}:${hasColumns ? column : 0}`;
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
  const usesImport = isModule(ran, false);
  return { ...written, source: ran, isTyped: false, usesImport, makers, reads };
}

function countsOf({ makers, reads, whyWrapped }: Site): string {
  return `${makers.length} ${whyWrapped ? 0 : reads.length}`;
}

export function editedFilesOf(swaps: readonly Swap[]): EditedFile[] {
  const groups = bySource(swaps.map(({ loaded }: Swap): Site => loaded));
  return groups.map((sites: Site[]): EditedFile => {
    const [{ source, usesImport }] = sites;
    const ours = builtFile(usesImport ? '../esm/index.js' : '../cjs/index.cjs');
    const after = editedText(sites, hasGrowable(source) ? 'growable' : ours, true);
    return { file: source.path, before: source.text ?? '', after, isModule: usesImport };
  });
}

function makerAt({ source: { tree }, line, column }: Position): Node | undefined {
  const isThere = (node: Node): boolean =>
    isMaker(node) && placeOf(node).line === line && placeOf(node).column === column;
  return tree && nodesAt(tree, line, column).find(isThere);
}

function shapeOf(node: Node): string {
  return isEmptyArray(node) ? '[]' : isBrackets(node) ? '[i]' : (calleeOf(node) ?? node.type);
}
