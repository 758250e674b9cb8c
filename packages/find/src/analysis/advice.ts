// Which lines are worth a change, and what would help each.

import { formatShare } from '@growable/report';
import {
  addTally,
  emptyTally,
  LISTS,
  type List,
  type Method,
  type Place,
  type Tally,
} from '../protocol.js';
import { editedAt } from '../reading/arrays.js';
import { copyOf } from '../reading/patterns.js';
import { nameOf, type Position } from '../reading/source-file.js';
import { nodesAt } from '../reading/tree.js';
import { holderOf, withRole } from '../reading/uses.js';
import { checksOf, mentionAt, mentionsOf, type Mention } from './mentions.js';
import type { BusyLine, TimedLine } from './lines.js';
import { REMEDIES } from './remedies.js';

/** A change must be able to save this much of the run, which is about what `--try` calls faster. */
export const LEAST_SHARE = 0.15;

/** The saving is an estimate, so a list that may save this much is still worth a trial. */
const LEAST_TO_TRY = 0.07;

/** The profiler misses part of a copy's cost, so less will do. */
const LEAST_SAMPLED_SHARE = 0.1;

const IF_SORTED =
  'If the array is kept in order, a SortedList does the searching too. That takes more than one edit, and is untried.';

/** A list in an array's place, which `--try` can try. */
export interface Candidate {
  readonly list: List;
  /** The slow calls, which lead to the array. */
  readonly calls: readonly Place[];
  /** Whether it may save too little to be named without a trial. */
  readonly isDoubtful: boolean;
}

export interface Advice {
  readonly slow: Position;
  /** Of the run, with that of the other lines that edit the same array. */
  readonly share: number;
  readonly remedy: string;
  /** The sentence that says what was measured. */
  readonly finding: string;
  readonly mentions: readonly Mention[];
  readonly cautions: readonly string[];
  readonly candidate?: Candidate;
}

export function listFor({ moves }: Tally): List {
  return LISTS.reduce((best: List, list: List): List => (moves[list] < moves[best] ? list : best));
}

/** The largest share first. */
export function adviceOn(timed: TimedLine[], busy: BusyLine[], runMilliseconds: number): Advice[] {
  const all: Advice[] = [];
  for (const lines of byArray(timed.filter(({ longest }: TimedLine): boolean => longest > 0))) {
    const total = emptyTally();
    for (const line of lines) addTally(total, line);
    const share = total.milliseconds / runMilliseconds;
    const saved = share * (1 - total.moves[listFor(total)] / total.moves.Array);
    const [slow] = lines;
    if (slow.kind === 'edit') {
      if (saved >= LEAST_TO_TRY) all.push(onEdits(lines, total, share, saved < LEAST_SHARE));
    } else if (saved >= LEAST_SHARE && (slow.kind !== 'typed slice' || dropsFront(slow))) {
      all.push(toJudge(slow, share, slow.kind));
    }
  }
  for (const { pattern, milliseconds, ...slow } of busy) {
    const share = milliseconds / runMilliseconds;
    if (pattern === undefined || pattern === 'unclear' || share < LEAST_SAMPLED_SHARE) continue;
    all.push(toJudge(slow, share, pattern));
  }
  return all.sort((a: Advice, b: Advice): number => b.share - a.share);
}

/** One list must suit all the lines that were seen to edit an array. Each group keeps its order. */
function byArray(lines: readonly TimedLine[]): TimedLine[][] {
  const groups: TimedLine[][] = [];
  for (const line of lines) {
    const sharesArray = ({ arrays }: TimedLine): boolean =>
      [...line.arrays].some((array: string): boolean => arrays.has(array));
    const group = groups.find((others: TimedLine[]): boolean => others.some(sharesArray));
    if (group === undefined) groups.push([line]);
    else group.push(line);
  }
  return groups;
}

function dropsFront({ source: { tree }, line, column }: Position): boolean {
  return !!tree && nodesAt(tree, line, column).map(copyOf).includes('dequeue');
}

function toJudge(slow: Position, share: number, kind: keyof typeof REMEDIES): Advice {
  const { remedy, doing, needs, cautions } = REMEDIES[kind];
  return {
    slow,
    share,
    remedy,
    finding: `${nameOf(slow)} spends about ${formatShare(share)} of the run ${doing}.`,
    mentions: [needs ? mentionAt(slow, 'Check', `needs ${needs}`) : mentionAt(slow, 'Use item(i)')],
    cautions,
  };
}

function onEdits(lines: TimedLine[], total: Tally, share: number, isDoubtful: boolean): Advice {
  const [slow] = lines;
  const list = listFor(total);
  const own = (share * slow.milliseconds) / total.milliseconds;
  const rest =
    share - own < 0.01 ? '' : `, and the array's other edits ${formatShare(share - own)}`;
  const calls = lines.flatMap((line: TimedLine): Place[] => line.places);
  const methods = lines.flatMap((line: TimedLine): Method[] => [...line.methods]);
  return {
    slow,
    share,
    remedy: `a ${list}`,
    finding: `${nameOf(slow)} spends ${formatShare(own)} of the run in ${[...slow.methods].join(' and ')}${rest}.`,
    mentions: mentionsFor(slow),
    cautions: [
      ...(total.offFront === 0 ? [withNoLibrary(methods)] : []),
      ...(list === 'ChunkedList' ? [IF_SORTED] : []),
    ],
    candidate: { list, calls, isDoubtful },
  };
}

function withNoLibrary(methods: readonly Method[]): string {
  return methods.every((method: Method): boolean => method === 'shift')
    ? 'In this run the queue only drained, so an index into the array should do as well, with no library. That is untried.'
    : 'In this run only its front was edited, so keeping it in reverse, with push and pop, should do as well, with no library. That is untried.';
}

/** It names edits only where the file leaves no doubt about which array the line works on. */
function mentionsFor({ source, line, column }: Position): Mention[] {
  const array = source.tree && editedAt(source.tree, line, column);
  const holder = array && holderOf(array);
  if (holder === undefined) return [];
  const edits = [
    ...mentionsOf(source, withRole(holder, 'makes'), 'Change'),
    ...mentionsOf(source, withRole(holder, 'reads'), 'Use item(i)'),
  ];
  return [...(holder.isSealed ? edits : []), ...checksOf(source, holder.traps)];
}
