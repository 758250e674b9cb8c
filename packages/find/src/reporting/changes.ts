// The lines to edit, for a list to take an array's place.

import { isAbsolute, relative } from 'node:path';
import { excerptAt, type Position } from '../reading/source-file.js';
import { placeOf, spansLine, type Node, type Tree } from '../reading/tree.js';
import { Uses, type Role, type Use } from '../reading/uses.js';

export interface Change {
  readonly action: 'Change' | 'Use item(i)' | 'Check';
  readonly file: string;
  readonly line: number;
  /** Why it needs a look, or what to do there. */
  readonly reason: string | undefined;
  readonly text: string;
}

/** What to say of each role. One that is left out needs no edit. */
export type Wording = Partial<Record<Role, readonly [action: Change['action'], reason?: string]>>;

export const FOR_A_LIST: Wording = {
  makes: ['Change'],
  reads: ['Use item(i)'],
  writes: ['Check', 'writes by brackets, which is slower than set(i, item)'],
  remakes: ['Check', 'makes it an Array again'],
  receives: ['Check', 'may get an Array from elsewhere'],
  tests: ['Check', 'takes it for an Array, which a list is not'],
  hands: ['Check', 'hands it to other code, where Array.isArray is false and brackets are slow'],
};

export const FOR_BYTES: Wording = {
  makes: ['Change'],
  remakes: ['Check', 'makes it a Buffer again'],
  receives: ['Check', 'may get a Buffer from elsewhere'],
  tests: ['Check', 'takes it for a Buffer'],
  hands: ['Check', 'hands it to other code, which needs subarray() or take(n)'],
};

export const FOR_BRACKETS: Wording = { reads: FOR_A_LIST.reads, writes: FOR_A_LIST.writes };

const ORDER: readonly Change['action'][] = ['Change', 'Use item(i)', 'Check'];

/** The uses of the array that is worked on nearest to a position, or else why there are none. */
export function usesAt(
  { source, line, column }: Position,
  arrayOf: (node: Node, tree: Tree) => Node | undefined,
): Use[] | string {
  const { tree } = source;
  if (tree === undefined) {
    return `${shown(source.path)} cannot be ${source.text === undefined ? 'read' : 'parsed'}`;
  }
  const distance = (node: Node): number =>
    placeOf(node).line === line ? Math.abs(placeOf(node).column - column) : Number.MAX_VALUE;
  const nearest = tree.nodes
    .filter((node: Node): boolean => spansLine(node, line) && arrayOf(node, tree) !== undefined)
    .sort((a: Node, b: Node): number => distance(a) - distance(b))
    .at(0);
  if (nearest === undefined) return 'That line does not show which array it works on';
  return new Uses(tree, arrayOf(nearest, tree) as Node).all;
}

export function changesOf(uses: readonly Use[], { source }: Position, wording: Wording): Change[] {
  const changes = new Map<string, Change>();
  for (const { node, role, isCertain } of uses) {
    if (wording[role] === undefined) continue;
    const [action, reason] = isCertain
      ? wording[role]
      : (['Check', 'may be the same array'] as const);
    const position = { source, ...placeOf(node) };
    const { line } = position;
    const change = { action, file: shown(source.path), line, reason, text: excerptAt(position) };
    changes.set(JSON.stringify(change), change);
  }
  return [...changes.values()].sort(
    (a: Change, b: Change): number => ORDER.indexOf(a.action) - ORDER.indexOf(b.action),
  );
}

export function shown(path: string): string {
  const near = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return near.startsWith('..') ? path : near;
}
