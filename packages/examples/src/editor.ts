// A document that applies a language server's incremental changes, and can undo them. The history
// is a window, so the oldest changes are forgotten. Given a FILE, it saves the edited text there.
//
//     node packages/examples/dist/esm/editor.js [FILE]

import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Deque } from '@growable/deque';
import { TextBuffer, type TextPosition } from '@growable/text-buffer';

/** One of the `contentChanges` of `textDocument/didChange`. With no range, it is the whole text. */
interface Change {
  readonly range?: { readonly start: TextPosition; readonly end: TextPosition };
  readonly text: string;
}

type Edit = readonly [start: number, end: number, text: string];

const isBefore = (a: TextPosition, b: TextPosition): boolean =>
  a.line === b.line ? a.character < b.character : a.line < b.line;

export class Editor {
  readonly text: TextBuffer = new TextBuffer();
  private readonly history: Deque<Edit> = new Deque([], { maxLength: 100 });

  /** @throws RangeError if the range ends before it starts. */
  apply({ range, text }: Change): void {
    // By its positions, since two that are past the end of a line have the same offset.
    if (range !== undefined && isBefore(range.end, range.start)) {
      throw new RangeError(`The range ends before it starts: ${JSON.stringify(range)}`);
    }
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

  /**
   * Saves the text as UTF-8, and holds only a little of it as strings at a time.
   * @throws RangeError if the text is edited meanwhile. The file is then as it was.
   */
  async save(path: string): Promise<void> {
    const draft = `${path}.${randomUUID()}`;
    try {
      await pipeline(Readable.from(this.text.chunks()), createWriteStream(draft));
      await rename(draft, path);
    } finally {
      await rm(draft, { force: true });
    }
  }
}

const at = (line: number, character: number): TextPosition => ({ line, character });

const editor = new Editor();
editor.apply({ text: 'Hello\nworld' });
editor.apply({ range: { start: at(1, 0), end: at(1, 5) }, text: 'there' });
editor.apply({ range: { start: at(0, 5), end: at(1, 0) }, text: ', ' });
try {
  editor.apply({ range: { start: at(0, 5), end: at(0, 0) }, text: '' });
} catch (error: unknown) {
  console.log(String(error));
}
const file = process.argv.at(2);
if (file !== undefined) await editor.save(file);
do console.log(JSON.stringify(editor.text));
while (editor.undo());
