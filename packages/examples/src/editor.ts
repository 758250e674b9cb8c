// A text with undo. The history is a window, so the oldest edits are forgotten.
//
//     node packages/examples/dist/esm/editor.js

import { Deque } from '@growable/deque';
import { TextBuffer } from '@growable/gap-buffer';

type Edit = readonly [start: number, end: number, text: string];

class Editor {
  readonly text: TextBuffer = new TextBuffer();
  private readonly history: Deque<Edit> = new Deque([], { maxLength: 100 });

  replace(start: number, end: number, text: string): void {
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

const editor = new Editor();
editor.replace(0, 0, 'Hello world');
editor.replace(6, 11, 'there');
editor.replace(5, 5, ',');
do console.log(JSON.stringify(editor.text));
while (editor.undo());
