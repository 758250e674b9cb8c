// Wraps each expression that makes an array, and the array of each slow call, in a call of the tracer.

import type { Place } from '../protocol.js';
import { editedAt, isMaker } from '../reading/arrays.js';
import { applyEdits, wrapping, type Edit } from '../reading/edits.js';
import {
  nodesIn,
  parentOf,
  parseTree,
  placeOf,
  rangeOf,
  type Node,
  type Tree,
} from '../reading/tree.js';
import { TRACER, type Plan } from './plan.js';

/** No line moves. A text that cannot be parsed stays as it is. */
export function withMarks(file: string, text: string, calls: Plan['calls']): string {
  const tree = parseTree(file, text);
  if (tree === undefined) return text;
  const edited = new Map<Node | undefined, number>();
  for (const [array, places] of calls.entries()) {
    for (const { line, column } of places.filter((place: Place): boolean => place.file === file)) {
      edited.set(editedAt(tree, line, column), array);
    }
  }
  const edits = nodesIn(tree).flatMap((node: Node): Edit[] => {
    const array = edited.get(node);
    return [
      ...(array === undefined || node.type === 'Super' ? [] : markEdit(node, array, tree)),
      ...(isMaker(node) ? markMaker(node, { file, ...placeOf(node) }) : []),
    ];
  });
  return applyEdits(text, edits);
}

function markMaker(node: Node, place: Place): Edit[] {
  return wrapping(node, `${TRACER}.made(`, `, ${JSON.stringify(JSON.stringify(place))})`);
}

function markEdit(node: Node, array: number, { text }: Tree): Edit[] {
  const edits = wrapping(node, `${TRACER}.edited(`, `, ${array})`);
  const member = parentOf(node);
  if (member.type !== 'OptionalMemberExpression' || member.optional) return edits;
  // The call cuts the chain in `a?.b.shift()`, so the rest must be optional too.
  const dot = text.lastIndexOf('.', rangeOf(member.property)[0]);
  return [...edits, { start: dot, end: dot + 1, text: '?.' }];
}
