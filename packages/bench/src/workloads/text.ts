import { GapBuffer } from '@growable/gap-buffer';
import type { EditingTrace, Patch } from '../traces/editing-trace.js';
import { EDITORS, LINE_EDITORS, type Editor } from './editors.js';
import { forEachOf, type Trial, type Workload } from './workload.js';

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly insertion: unknown;
  /** Where the caret is afterwards. */
  readonly caret: number;
}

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

function editsOf(trace: EditingTrace, editor: Editor): Edit[] {
  return inCodeUnits(trace).map(([start, removed, text]: Patch): Edit => ({
    start,
    end: start + removed,
    insertion: editor.prepare(text),
    caret: start + text.length,
  }));
}

export function textEditing(source: string, load: () => EditingTrace): Workload {
  return {
    name: 'text',
    title: (): string => `Editing a text, with the final string: ${source}`,
    operation: 'edit',
    sizes: [],
    contestants: forEachOf(EDITORS, (editor: Editor): Trial => {
      const trace = load();
      const edits = editsOf(trace, editor);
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
    }),
  };
}

export function textPositions(source: string, load: () => EditingTrace): Workload {
  return {
    name: 'text-positions',
    title: (): string =>
      `Editing a text, with the caret's line and column after every edit: ${source}`,
    operation: 'edit',
    sizes: [],
    contestants: forEachOf(LINE_EDITORS, (editor: Editor): Trial => {
      const trace = load();
      const edits = editsOf(trace, editor);
      // The three count a carriage return in three ways, and then only their texts must agree.
      const areComparable =
        !/\r/.test(trace.startContent) &&
        !trace.patches.some(([, , text]: Patch): boolean => text.includes('\r'));
      return {
        operations: edits.length,
        run(): unknown {
          let document = editor.open(trace.startContent);
          let checksum = 0;
          for (const { start, end, insertion, caret } of edits) {
            document = editor.replace(document, start, end, insertion);
            checksum = (checksum + (editor.locate?.(document, caret) ?? 0)) | 0;
          }
          return [editor.close(document), areComparable ? checksum : 0];
        },
      };
    }),
  };
}
