import type { IList } from '@growable/list';
import Denque from 'denque';
import type { EditingTrace, Patch } from '../traces/editing-trace.js';
import { LISTS, type ListClass } from './ours.js';
import { nameAt, titleAt, trialOf, type Age } from './replaying.js';
import { spliceInto } from './splicing.js';
import { forEachOf, type Trial, type Workload } from './workload.js';

/** A patch with its text split into code points beforehand, for every contestant alike. */
interface Edit {
  readonly start: number;
  readonly end: number;
  readonly characters: string[];
}

function replaying<Document>(
  age: Age,
  trace: EditingTrace,
  open: (characters: string[]) => Document,
  apply: (document: Document, start: number, end: number, characters: string[]) => void,
  textOf: (document: Document) => string,
): Trial {
  const initial = Array.from(trace.startContent);
  const edits = trace.patches.map(([start, removed, text]: Patch): Edit => ({
    start,
    end: start + removed,
    characters: Array.from(text),
  }));
  const trial = trialOf(age, {
    operations: edits.length,
    open: (): Document => open(initial),
    play(document: Document, from: number, to: number): void {
      for (let index = from; index < to; index++) {
        const { start, end, characters } = edits[index];
        apply(document, start, end, characters);
      }
    },
    finish: textOf,
  });
  return { ...trial, expected: trace.endContent };
}

function joined(document: string[] | IList<string>): string {
  return document.join('');
}

function replaceRange(list: IList<string>, start: number, end: number, characters: string[]): void {
  list.replaceRange(start, end, characters);
}

export function editing(source: string, load: () => EditingTrace, age: Age): Workload {
  return {
    name: nameAt(age, 'editing'),
    title: (): string =>
      titleAt(age, `Editing a list of characters, with the final join: ${source}`),
    operation: 'edit',
    sizes: [],
    contestants: {
      Array: (): Trial =>
        replaying<string[]>(
          age,
          load(),
          (characters: string[]): string[] => characters.slice(),
          spliceInto,
          joined,
        ),
      denque: (): Trial =>
        replaying<Denque<string>>(
          age,
          load(),
          (characters: string[]): Denque<string> => new Denque(characters),
          spliceInto,
          (queue: Denque<string>): string => joined(queue.toArray()),
        ),
      ...forEachOf(LISTS, (List: ListClass): Trial =>
        replaying(
          age,
          load(),
          (characters: string[]): IList<string> => new List(characters),
          replaceRange,
          joined,
        ),
      ),
    },
  };
}
