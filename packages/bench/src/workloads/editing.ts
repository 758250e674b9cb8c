import type { IList } from '@growable/list';
import type { EditingTrace, Patch } from '../traces/editing-trace.js';
import { LISTS, type ListClass } from './ours.js';
import { spliceInto } from './splicing.js';
import { forEachOf, type Trial, type Workload } from './workload.js';

/** A patch with its text split into code points beforehand, for every contestant alike. */
interface Edit {
  readonly start: number;
  readonly end: number;
  readonly characters: string[];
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
    run(): string {
      const document = open(initial);
      for (const { start, end, characters } of edits) apply(document, start, end, characters);
      return document.join('');
    },
    expected: trace.endContent,
  };
}

function replaceRange(list: IList<string>, start: number, end: number, characters: string[]): void {
  list.replaceRange(start, end, characters);
}

export function editing(
  source: string,
  load: () => EditingTrace,
  name: string = 'editing',
): Workload {
  return {
    name,
    title: (): string => `Editing a list of characters, with the final join: ${source}`,
    operation: 'edit',
    sizes: [],
    contestants: {
      Array: (): Trial =>
        replaying(load(), (characters: string[]): string[] => characters.slice(), spliceInto),
      ...forEachOf(LISTS, (List: ListClass): Trial =>
        replaying(
          load(),
          (characters: string[]): IList<string> => new List(characters),
          replaceRange,
        ),
      ),
    },
  };
}
