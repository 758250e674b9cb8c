import { Text } from '@codemirror/state';
import { GapBuffer, TextBuffer } from '@growable/gap-buffer';
import type { EditingTrace, Patch } from '../traces/editing-trace.js';
import { spliceInto } from './splicing.js';
import type { Prepare, Trial, Workload } from './workload.js';

/** One way to hold a text. Each edit's text is put in its preferred form before the timing. */
interface Editor<Document, Insertion> {
  open(text: string): Document;
  prepare(text: string): Insertion;
  replace(document: Document, start: number, end: number, insertion: Insertion): Document;
  close(document: Document): string;
}

interface Edit<Insertion> {
  readonly start: number;
  readonly end: number;
  readonly insertion: Insertion;
}

const unchanged = (text: string): string => text;
const codeUnits = (text: string): string[] => text.split('');
const lines = (text: string): Text => Text.of(text.split('\n'));

const ARRAY: Editor<string[], string[]> = {
  open: codeUnits,
  prepare: codeUnits,
  replace(array: string[], start: number, end: number, units: string[]): string[] {
    spliceInto(array, start, end, units);
    return array;
  },
  close: (array: string[]): string => array.join(''),
};

const STRING: Editor<string, string> = {
  open: unchanged,
  prepare: unchanged,
  replace: (text: string, start: number, end: number, added: string): string =>
    text.slice(0, start) + added + text.slice(end),
  close: unchanged,
};

const CODEMIRROR: Editor<Text, Text> = {
  open: lines,
  prepare: lines,
  replace: (text: Text, start: number, end: number, added: Text): Text =>
    text.replace(start, end, added),
  close: (text: Text): string => text.toString(),
};

const TEXT_BUFFER: Editor<TextBuffer, string> = {
  open: (text: string): TextBuffer => new TextBuffer(text),
  prepare: unchanged,
  replace(buffer: TextBuffer, start: number, end: number, added: string): TextBuffer {
    buffer.replace(start, end, added);
    return buffer;
  },
  close: (buffer: TextBuffer): string => buffer.toString(),
};

/** The patches with their positions in UTF-16 code units, which is how all these editors count. */
function inCodeUnits({ startContent, patches }: EditingTrace): readonly Patch[] {
  const isWide = (text: string): boolean => /[\u{10000}-\u{10ffff}]/u.test(text);
  if (!isWide(startContent) && !patches.some(([, , text]: Patch): boolean => isWide(text))) {
    return patches;
  }

  // Only the distance from the last edit is measured, so a long trace is not quadratic here.
  const characters = new GapBuffer(startContent);
  const unitsIn = (start: number, end: number): number =>
    characters.slice(start, end).join('').length;
  let lastPosition = 0;
  let offset = 0;
  return patches.map(([position, deleteCount, text]: Patch): Patch => {
    offset +=
      position < lastPosition ? -unitsIn(position, lastPosition) : unitsIn(lastPosition, position);
    lastPosition = position;
    const removed = unitsIn(position, position + deleteCount);
    characters.replaceRange(position, position + deleteCount, text);
    return [offset, removed, text];
  });
}

function replaying<Document, Insertion>(
  load: () => EditingTrace,
  editor: Editor<Document, Insertion>,
): Prepare {
  return (): Trial => {
    const trace = load();
    const edits = inCodeUnits(trace).map(([start, removed, text]: Patch): Edit<Insertion> => ({
      start,
      end: start + removed,
      insertion: editor.prepare(text),
    }));
    return {
      operations: edits.length,
      expected: trace.endContent,
      run(): string {
        let document = editor.open(trace.startContent);
        for (const { start, end, insertion } of edits) {
          document = editor.replace(document, start, end, insertion);
        }
        return editor.close(document);
      },
    };
  };
}

export function textEditing(source: string, load: () => EditingTrace): Workload {
  return {
    name: 'text',
    title: (): string => `Editing a text, with the final string: ${source}`,
    operation: 'edit',
    sizes: [],
    contestants: {
      Array: replaying(load, ARRAY),
      'string slices': replaying(load, STRING),
      'CodeMirror Text': replaying(load, CODEMIRROR),
      TextBuffer: replaying(load, TEXT_BUFFER),
    },
  };
}
