// The lines to edit or to look at, for a list to take an array's place.

import { shown } from '../files.js';
import { excerptAt, type Position, type SourceFile } from '../reading/source-file.js';
import { placeOf, type Node } from '../reading/tree.js';
import type { Holder, Role, Use } from '../reading/uses.js';

export interface Change {
  readonly action: 'Change' | 'Use item(i)' | 'Check';
  readonly file: string;
  readonly line: number;
  /** Why it needs a look, or what to do there. */
  readonly reason: string | undefined;
  readonly text: string;
}

const TRAPS: Partial<Record<Role, string>> = {
  indexes: 'needs its brackets, which are slow on a list',
  lengthens: 'sets its length, which throws if that makes a list longer',
  tests: 'takes it for an Array, which a list is not',
  enumerates: "asks for its keys, and a list's are not its indexes",
  hands: 'hands it to other code, where Array.isArray is false and brackets are slow',
};

const ORDER: readonly Change['action'][] = ['Change', 'Use item(i)', 'Check'];

export function changeAt(position: Position, action: Change['action'], reason?: string): Change {
  const { source, line } = position;
  return { action, file: shown(source.path), line, reason, text: excerptAt(position) };
}

export function editsIn(
  source: SourceFile,
  makers: readonly Node[],
  reads: readonly Node[],
): Change[] {
  return [
    ...makers.map((node: Node): Change => changeAt({ source, ...placeOf(node) }, 'Change')),
    ...reads.map((node: Node): Change => changeAt({ source, ...placeOf(node) }, 'Use item(i)')),
  ];
}

export function trapsIn(source: SourceFile, holder: Holder | undefined): Change[] {
  return (holder?.uses ?? []).flatMap(({ node, role }: Use): Change[] =>
    role in TRAPS ? [changeAt({ source, ...placeOf(node) }, 'Check', TRAPS[role])] : [],
  );
}

/** Each once, and the edits first. */
export function inOrder(changes: readonly Change[]): Change[] {
  const byContent = new Map(
    changes.map((change: Change): [string, Change] => [JSON.stringify(change), change]),
  );
  return [...byContent.values()].sort(
    (a: Change, b: Change): number => ORDER.indexOf(a.action) - ORDER.indexOf(b.action),
  );
}
