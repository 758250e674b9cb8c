// What would help a slow line, and how to make the change.

import { formatShare } from '@growable/report';
import { addTally, emptyTally, type Method, type Tally } from '../protocol.js';
import { packageOf } from '../reading/origins.js';
import { matchOf, type Pattern } from '../reading/patterns.js';
import { excerptAt, type Position } from '../reading/source-file.js';
import {
  calleeOf,
  isCall,
  keyOf,
  placeOf,
  receiverOf,
  type Node,
  type Tree,
} from '../reading/tree.js';
import type { Use } from '../reading/uses.js';
import {
  changesOf,
  FOR_A_LIST,
  FOR_BRACKETS,
  FOR_BYTES,
  shown,
  usesAt,
  type Change,
  type Wording,
} from './changes.js';
import type { BusyLine, EditingLine } from './lines.js';

/** An edit that a list is bad at costs as much as on an Array, so a few in a hundred already show. */
const NEARLY_ALL = 0.97;

export type List = 'Deque' | 'GapBuffer' | 'ChunkedList';

export interface Advice {
  readonly file: string;
  readonly line: number;
  readonly package: string | undefined;
  readonly text: string;
  /** Of the run, with that of the other lines that edit the same array. */
  readonly share: number;
  /** As it reads after "use". */
  readonly remedy: string;
  readonly summary: string;
  /** What to know before making the changes, or why there are none. */
  readonly caution: string | undefined;
  readonly changes: readonly Change[];
}

interface Remedy {
  readonly remedy: string;
  /** As it reads after "spends half of the run". */
  readonly doing: string;
  readonly wording?: Wording;
  /** What to do on the slow line itself. */
  readonly edit?: string;
  readonly caution?: string;
}

const IN_PLACE = 'That edits the array in place, so first check that nothing needs the old one.';

const REMEDIES: Record<Pattern, Remedy> = {
  prepend: {
    remedy: 'a Deque',
    doing: 'copying an array to prepend to it',
    wording: FOR_A_LIST,
    edit: 'to unshift',
    caution: IN_PLACE,
  },
  dequeue: {
    remedy: 'a Deque',
    doing: 'copying an array to drop its front',
    wording: FOR_A_LIST,
    edit: 'to shift',
    caution: IN_PLACE,
  },
  append: {
    remedy: 'push, with no library',
    doing: 'copying an array to append to it',
    edit: 'to push',
    caution: IN_PLACE,
  },
  insert: {
    remedy: 'splice, with no library',
    doing: 'copying an array to edit its middle',
    edit: 'to splice',
    caution: IN_PLACE,
  },
  bytes: {
    remedy: 'a ByteBuffer',
    doing: 'in Buffer.concat',
    wording: FOR_BYTES,
    edit: 'to append',
  },
  search: {
    remedy: 'a Set or a Map, with no library',
    doing: 'searching for one item',
    edit: 'to has, get or delete',
    caution: 'That holds if it searches an array, not a string, and no item stands in it twice.',
  },
  brackets: { remedy: 'item(i)', doing: 'in brackets on a list', wording: FOR_BRACKETS },
};

export function listFor({ calls, atEnds, nearby }: Tally): List {
  if (atEnds >= NEARLY_ALL * calls) return 'Deque';
  return nearby >= NEARLY_ALL * (calls - atEnds) && nearby > atEnds ? 'GapBuffer' : 'ChunkedList';
}

/** One list must suit every line that edits the array, so it also gives those. */
export function adviseOnEdits(
  slow: EditingLine,
  all: readonly EditingLine[],
  runMilliseconds: number,
): [Advice, EditingLine[]] {
  const uses = usesAt(slow, (node: Node): Node | undefined => editedBy(node, slow.methods));
  const usesArray = ({ source, line }: EditingLine): boolean =>
    source === slow.source &&
    typeof uses !== 'string' &&
    uses.some((use: Use): boolean => use.isCertain && placeOf(use.node).line === line);
  const lines = all.filter((line: EditingLine): boolean => line === slow || usesArray(line));
  const total = emptyTally();
  for (const line of lines) addTally(total, line);

  const [share, own] = [total.milliseconds / runMilliseconds, slow.milliseconds / runMilliseconds];
  const rest =
    share - own < 0.01 ? '' : `, and the array's other edits ${formatShare(share - own)}`;
  const remedy = {
    remedy: `a ${listFor(total)}`,
    doing: `in ${[...slow.methods].join(' and ')}${rest}${atBest(share)}`,
    wording: FOR_A_LIST,
  };
  return [adviceOf(slow, own, share, remedy, uses), lines];
}

export function adviseOnPattern(slow: BusyLine, pattern: Pattern, share: number): Advice {
  const remedy = REMEDIES[pattern];
  const arrayOf = (node: Node, tree: Tree): Node | undefined => {
    const match = matchOf(node, tree);
    return match?.pattern === pattern ? match.array : undefined;
  };
  return adviceOf(slow, share, share, remedy, remedy.wording ? usesAt(slow, arrayOf) : []);
}

/** `a` for `a.shift()`, and for `[].shift.call(a)`. */
function editedBy(node: Node, methods: ReadonlySet<string>): Node | undefined {
  const receiver = receiverOf(node);
  if (!isCall(node) || receiver === undefined) return undefined;
  if (methods.has(calleeOf(node) as Method)) return receiver;
  return methods.has(keyOf(receiver) ?? '') ? node.arguments.at(0) : undefined;
}

function adviceOf(
  slow: Position,
  ownShare: number,
  share: number,
  { remedy, doing, wording = {}, edit, caution }: Remedy,
  uses: Use[] | string,
): Advice {
  const [file, line, text] = [shown(slow.source.path), slow.line, excerptAt(slow)];
  const isMadeHere = (use: Use): boolean => use.role === 'makes' && use.isCertain;
  if (wording.makes && typeof uses !== 'string' && !uses.some(isMadeHere)) {
    uses = `The array comes from elsewhere: ${file} does not show where it is made`;
  }
  // Where the slow line is to be rewritten, what it does today needs no check.
  const isWanted = (change: Change): boolean =>
    edit === undefined || change.line !== line || change.action !== 'Check';
  const others = typeof uses === 'string' ? [] : changesOf(uses, slow, wording).filter(isWanted);
  const cautions = [
    typeof uses === 'string' ? `${uses}, so no other lines are named.` : undefined,
    others.some(({ action }: Change): boolean => action === 'Check')
      ? 'The swap is not safe until each Check is settled: it may give wrong results, or be slower.'
      : undefined,
    caution,
  ];
  return {
    file,
    line,
    package: packageOf(slow.source.path),
    text,
    share,
    remedy,
    summary: `use ${remedy}. ${file}:${line} spends ${formatShare(ownShare)} of the run ${doing}.`,
    caution: cautions.filter(Boolean).join(' ') || undefined,
    changes: edit ? [{ action: 'Change', file, line, reason: edit, text }, ...others] : others,
  };
}

/**
 * Near the whole run the bound means little. Copying gets none, since much of its cost is in
 * collecting the copies, which no line is charged for.
 */
function atBest(share: number): string {
  return share > 0.95 ? '' : `, so at best it runs ${(1 / (1 - share)).toFixed(1)}x faster`;
}
