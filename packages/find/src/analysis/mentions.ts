// The lines that a report names: those to edit or to look at, for a list to take an array's place.

import { shown } from '../files.js';
import { excerptAt, type Position, type SourceFile } from '../reading/source-file.js';
import { placeOf, type Node } from '../reading/tree.js';
import type { Trap } from '../reading/uses.js';

type Action = 'Change' | 'Use item(i)' | 'Check';

export interface Mention {
  readonly action: Action;
  readonly file: string;
  readonly line: number;
  /** Why it needs a look, or what to do there. */
  readonly reason: string | undefined;
  readonly text: string;
}

export function mentionAt(position: Position, action: Action, reason?: string): Mention {
  const { source, line } = position;
  return { action, file: shown(source.path), line, reason, text: excerptAt(position) };
}

/** One for each line that has any of the nodes. */
export function mentionsOf(
  source: SourceFile,
  nodes: readonly Node[],
  action: Action,
  reason?: string,
): Mention[] {
  const byLine = new Map(nodes.map((node: Node): [number, Node] => [placeOf(node).line, node]));
  return [...byLine.values()].map((node: Node): Mention =>
    mentionAt({ source, ...placeOf(node) }, action, reason),
  );
}

export function checksOf(source: SourceFile, traps: readonly Trap[]): Mention[] {
  return traps.flatMap(({ node, reason }: Trap): Mention[] =>
    mentionsOf(source, [node], 'Check', reason),
  );
}
