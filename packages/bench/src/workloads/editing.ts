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

/** One way to hold a list of characters. */
interface Holder<Document = unknown> {
  open(characters: string[]): Document;
  replace(document: Document, start: number, end: number, characters: string[]): void;
  close(document: Document): string;
}

const ARRAY: Holder<string[]> = {
  open: (characters: string[]): string[] => characters.slice(),
  replace: spliceInto,
  close: (array: string[]): string => array.join(''),
};

const DENQUE: Holder<Denque<string>> = {
  open: (characters: string[]): Denque<string> => new Denque(characters),
  replace: spliceInto,
  close: (queue: Denque<string>): string => queue.toArray().join(''),
};

const holderOf = (List: ListClass): Holder<IList<string>> => ({
  open: (characters: string[]): IList<string> => new List(characters),
  replace(list: IList<string>, start: number, end: number, characters: string[]): void {
    list.replaceRange(start, end, characters);
  },
  close: (list: IList<string>): string => list.join(''),
});

function replaying(age: Age, trace: EditingTrace, holder: Holder): Trial {
  const initial = Array.from(trace.startContent);
  const edits = trace.patches.map(([start, removed, text]: Patch): Edit => ({
    start,
    end: start + removed,
    characters: Array.from(text),
  }));
  const trial = trialOf(age, {
    operations: edits.length,
    open: (): unknown => holder.open(initial),
    play(document: unknown, from: number, to: number): void {
      for (let index = from; index < to; index++) {
        const { start, end, characters } = edits[index];
        holder.replace(document, start, end, characters);
      }
    },
    finish: (document: unknown): string => holder.close(document),
  });
  return { ...trial, expected: trace.endContent };
}

export function editing(source: string, load: () => EditingTrace, age: Age): Workload {
  return {
    name: nameAt(age, 'editing'),
    title: (): string =>
      titleAt(age, `Editing a list of characters, with the final join: ${source}`),
    operation: 'edit',
    sizes: [],
    contestants: {
      Array: (): Trial => replaying(age, load(), ARRAY),
      denque: (): Trial => replaying(age, load(), DENQUE),
      ...forEachOf(LISTS, (List: ListClass): Trial => replaying(age, load(), holderOf(List))),
    },
  };
}
