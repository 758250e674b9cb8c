import { seededRandom } from '../random.js';
import { ROPES, type Editor } from './editors.js';
import { forEachOf, mix, type Trial, type Workload } from './workload.js';

const EDITS_PER_RUN = 2000;
const EDITS_BEFORE_WEIGHING = 100_000;

/** Lines of 0 to 79 characters, in one flat string. */
function makeText(size: number): string {
  const random = seededRandom(6);
  const bytes = Buffer.alloc(size, 'the quick brown fox ');
  for (let at = 0; at < size; at += 1 + Math.floor(80 * random())) bytes[at] = 10;
  // As latin1 it would lie outside the heap, and not be weighed.
  return bytes.toString('utf8');
}

/** A document of `size` units, and a function that inserts and deletes one at new random places. */
function scattering(editor: Editor, size: number): (edits: number) => unknown {
  const random = seededRandom(7);
  const [letter, nothing] = [editor.prepare('x'), editor.prepare('')];
  let document = editor.open(makeText(size));
  return (edits: number): unknown => {
    for (let done = 0; done < edits; done += 2) {
      const [inserted, deleted] = [Math.floor(random() * size), Math.floor(random() * size)];
      document = editor.replace(document, inserted, inserted, letter);
      document = editor.replace(document, deleted, deleted + 1, nothing);
    }
    return document;
  };
}

export const scatteredText: Workload = {
  name: 'scattered-text',
  title: (size: string): string =>
    `One-character edits at random places in ${size} characters, and the memory after 100,000`,
  operation: 'edit',
  sizes: [10_000_000, 100_000_000],
  contestants: forEachOf(ROPES, (editor: Editor, size: number): Trial => {
    const edit = scattering(editor, size);
    // Contestants make different numbers of runs, so they are compared after the first.
    const text = editor.close(edit(EDITS_PER_RUN));
    let checksum = 0;
    for (let at = text.indexOf('x'); at !== -1; at = text.indexOf('x', at + 1)) {
      checksum = mix(checksum, at, 0);
    }
    return {
      operations: EDITS_PER_RUN,
      run: (): unknown => edit(EDITS_PER_RUN),
      read: (): number => checksum,
      build: (): unknown => scattering(editor, size)(EDITS_BEFORE_WEIGHING),
    };
  }),
};
