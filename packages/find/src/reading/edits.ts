// Changes to a text that leave the rest of it, layout included, as it is.

import { rangeOf, type Node } from './tree.js';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function replacing(node: Node, text: string): Edit {
  const [start, end] = rangeOf(node);
  return { start, end, text };
}

export function wrapping(node: Node, before: string, after: string): Edit[] {
  const [start, end] = rangeOf(node);
  return [
    { start, end: start, text: before },
    { start: end, end, text: after },
  ];
}

/** The edits do not overlap. Insertions at one place go in in the order given. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let done = 0;
  for (const edit of edits.toSorted(
    (a: Edit, b: Edit): number => a.start - b.start || a.end - b.end,
  )) {
    // As in a minified `return[]`.
    const wouldJoin = /^[\w$]{2}/.test(text.charAt(edit.start - 1) + edit.text.charAt(0));
    pieces.push(text.slice(done, edit.start), wouldJoin ? ' ' : '', edit.text);
    done = edit.end;
  }
  return pieces.join('') + text.slice(done);
}
