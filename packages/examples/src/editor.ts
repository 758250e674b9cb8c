// A document that applies a language server's incremental changes, and can undo them. The history
// is a window, so the oldest changes are forgotten.
//
//     node packages/examples/dist/esm/editor.js

import { Deque } from '@growable/deque';
import { TextBuffer, type TextPosition } from '@growable/gap-buffer';

/** One of the `contentChanges` of `textDocument/didChange`. With no range, it is the whole text. */
interface Change {
  readonly range?: { readonly start: TextPosition; readonly end: TextPosition };
  readonly text: string;
}

type Edit = readonly [start: number, end: number, text: string];

class Editor {
  readonly text: TextBuffer = new TextBuffer();
  private readonly history: Deque<Edit> = new Deque([], { maxLength: 100 });

  apply({ range, text }: Change): void {
    const start = range === undefined ? 0 : this.text.offsetAt(range.start);
    const end = range === undefined ? this.text.length : this.text.offsetAt(range.end);
    const replaced = this.text.slice(start, end);
    this.text.replace(start, end, text);
    this.history.push([start, start + text.length, replaced]);
  }

  /** Says whether there was anything to undo. */
  undo(): boolean {
    const inverse = this.history.pop();
    if (inverse !== undefined) this.text.replace(...inverse);
    return inverse !== undefined;
  }
}

const at = (line: number, character: number): TextPosition => ({ line, character });

const editor = new Editor();
editor.apply({ text: 'Hello\nworld' });
editor.apply({ range: { start: at(1, 0), end: at(1, 5) }, text: 'there' });
editor.apply({ range: { start: at(0, 5), end: at(1, 0) }, text: ', ' });
do console.log(JSON.stringify(editor.text));
while (editor.undo());
