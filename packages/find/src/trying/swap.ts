// One swap in its two forms: in the text that Node loads, and in the file that a user edits.

import { readText, shown } from '../files.js';
import type { EditedFile } from '../loading/plan.js';
import type { List, Place } from '../protocol.js';
import { isMaker } from '../reading/arrays.js';
import { packageOf, type Origins } from '../reading/origins.js';
import { isPrivate } from '../reading/references.js';
import type { Position, SourceFile } from '../reading/source-file.js';
import {
  calleeOf,
  isBrackets,
  isEmptyArray,
  keyOf,
  nodesAt,
  nodesIn,
  onlyOn,
  placeOf,
  type Node,
  type Tree,
} from '../reading/tree.js';
import { builtFile } from '../running/launch.js';
import { hasGrowable } from './imports.js';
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

/** `place` is where an expression made the array, in the text that ran. `files` are all that the run loaded. */
export function swapAt(
  place: Place,
  list: List,
  origins: Origins,
  files: readonly string[],
): Swap | undefined {
  const ran = origins.ran(place.file);
  const maker = makerAt({ ...place, source: ran });
  if (maker === undefined) return undefined;
  const made = origins.of(place);
  const asLoaded = siteAt(maker, ran, list, false);
  if (made.source === ran) {
    const obstacle = obstacleTo(asLoaded, true) ?? sharerOf(asLoaded, ran, files);
    return { made, loaded: asLoaded, written: asLoaded, obstacle };
  }

  const isAlike = (node: Node): boolean => isMaker(node) && shapeOf(node) === shapeOf(maker);
  const exact = makerAt(made);
  const twin = exact ?? (made.source.tree && onlyOn(made.source.tree, made.line, isAlike));
  const written = twin && isAlike(twin) ? siteAt(twin, made.source, list, true) : undefined;
  const loaded = written && compiledFrom(written, asLoaded, origins, exact !== undefined);
  // The trial must run exactly what the patch holds.
  if (!written || !loaded || countsOf(loaded) !== countsOf(written)) {
    const obstacle = `The source map does not lead to the same expressions in ${shown(made.source.path)}.`;
    return { made, loaded: asLoaded, written: asLoaded, obstacle };
  }
  const obstacle = obstacleTo(written, false) ?? sharerOf(written, ran, files, asLoaded);
  return { made, loaded, written, obstacle };
}

/** Says where else its package names a field that only an underscore makes private. A bundle may, in itself. */
function sharerOf(
  site: Site,
  ran: SourceFile,
  files: readonly string[],
  bundled: Site = site,
): string | undefined {
  const names = site.holder?.names ?? [];
  const key = names.some(isPrivate) ? undefined : keyOf(names[0]);
  if (!key?.startsWith('_')) return undefined;
  const isSharer = (file: string): boolean =>
    file === ran.path
      ? bundled.whyUnsafe !== undefined
      : packageOf(file) === packageOf(ran.path) &&
        !!readText(file)
          ?.split(/[^\w$]+/)
          .includes(key);
  const sharer = files.find(isSharer);
  return sharer && `${shown(sharer)} names ${key} too, so other code may reach the array.`;
}

/** The same site in the compiled text. The source may show more, such as that a field is private. */
function compiledFrom(written: Site, asLoaded: Site, origins: Origins, hasColumns: boolean): Site {
  const ran = asLoaded.source;
  const markOf = (node: Node, { source, line, column }: Position): string =>
    `${shapeOf(node)} ${source.path}:${line}:${hasColumns ? column : 0}`;
  const compiled = nodesIn(ran.tree as Tree).filter(
    (node: Node): boolean => isMaker(node) || isBrackets(node),
  );
  const twinsOf = (nodes: readonly Node[]): Node[] => {
    const wanted = new Set(
      nodes.map((node: Node): string => markOf(node, { source: written.source, ...placeOf(node) })),
    );
    return compiled.filter((node: Node): boolean =>
      wanted.has(markOf(node, origins.of({ file: ran.path, ...placeOf(node) }))),
    );
  };
  const [makers, reads] = [twinsOf(written.makers), twinsOf(written.reads)];
  const returns = written.returns.length > 0 ? asLoaded.returns : [];
  return { ...asLoaded, makers, reads, returns };
}

function countsOf({ makers, reads, returns }: Site): string {
  return `${makers.length} ${reads.length} ${returns.length}`;
}

export function editedFilesOf(swaps: readonly Swap[]): EditedFile[] {
  const groups = bySource(swaps.map(({ loaded }: Swap): Site => loaded));
  return groups.map((sites: Site[]): EditedFile => {
    const [{ source, usesImport }] = sites;
    const ours = (subpath: string): string =>
      builtFile(usesImport ? `../esm/${subpath}/index.js` : `../cjs/${subpath}/index.cjs`);
    const after = editedText(sites, hasGrowable(source) ? undefined : ours, true);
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
