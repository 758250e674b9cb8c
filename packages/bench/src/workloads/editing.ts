import { GapBuffer } from '@growable/gap-buffer';
import type { EditingTrace, Patch } from '../traces/editing-trace.js';
import type { Trial, Workload } from './workload.js';

/** Well under what the stack takes as arguments. */
const LONGEST_SPREAD = 50_000;

/** A patch with its text split into code points beforehand, for every contestant alike. */
interface Edit {
  readonly start: number;
  readonly end: number;
  readonly characters: string[];
}

/** `splice` as a careful user calls it: with no spread for a keystroke, and none too long. */
export function spliceArray<T>(array: T[], start: number, end: number, items: readonly T[]): void {
  if (items.length === 0) array.splice(start, end - start);
  else if (items.length === 1) array.splice(start, end - start, items[0]);
  else if (items.length <= LONGEST_SPREAD) array.splice(start, end - start, ...items);
  else {
    array.splice(start, end - start);
    for (let done = 0; done < items.length; done += LONGEST_SPREAD) {
      array.splice(start + done, 0, ...items.slice(done, done + LONGEST_SPREAD));
    }
  }
}

function replaying<Document extends { join(separator: string): string }>(
  trace: EditingTrace,
  open: (characters: string[]) => Document,
  apply: (document: Document, start: number, end: number, characters: string[]) => void,
): Trial {
  const initial = Array.from(trace.startContent);
  const edits = trace.patches.map(([start, removed, text]: Patch): Edit => ({
    start,
    end: start + removed,
    characters: Array.from(text),
  }));
  return {
    operations: edits.length,
    run(): Document {
      const document = open(initial);
      for (const { start, end, characters } of edits) apply(document, start, end, characters);
      return document;
    },
    read: (document: Document): string => document.join(''),
    expected: trace.endContent,
  };
}

export function editing(source: string, load: () => EditingTrace): Workload {
  return {
    name: 'editing',
    sizes: [],
    title: (): string => `Editing a list of characters: ${source}`,
    operation: 'edit',
    contestants: {
      Array: (): Trial =>
        replaying(load(), (characters: string[]): string[] => characters.slice(), spliceArray),
      GapBuffer: (): Trial =>
        replaying(
          load(),
          (characters: string[]): GapBuffer<string> => new GapBuffer(characters),
          (list: GapBuffer<string>, start: number, end: number, characters: string[]): void => {
            list.replaceRange(start, end, characters);
          },
        ),
    },
  };
}
