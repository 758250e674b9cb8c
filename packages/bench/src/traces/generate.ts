import { seededRandom } from '../random.js';
import type { EditingTrace, Patch } from './editing-trace.js';

const SEED = 1;
const LETTERS = 'etaoin shrdlu cmfwyp\n';

// One writer: mostly typing, some backspacing, and now and then a jump or a paste.
const BACKSPACE_SHARE = 0.15;
const JUMP_SHARE = 0.02;
const PASTE_SHARE = 0.002;
const LONGEST_JUMP = 4000;
const LONGEST_PASTE = 400;

/** An editing session, the same on every run. */
export function generateTrace(patchCount: number = 40_000): EditingTrace {
  const random = seededRandom(SEED);
  const below = (bound: number): number => Math.floor(random() * bound);
  const letter = (): string => LETTERS[below(LETTERS.length)];
  const patches: Patch[] = [];
  // The text is kept as two stacks that meet at the cursor, apart from any list being measured.
  const before: string[] = [];
  const after: string[] = [];

  while (patches.length < patchCount) {
    if (random() < JUMP_SHARE) {
      const [from, to] = random() < 0.5 ? [before, after] : [after, before];
      for (let left = Math.min(below(LONGEST_JUMP), from.length); left > 0; left--) {
        to.push(from.pop() as string);
      }
    }
    if (random() < BACKSPACE_SHARE && before.length > 0) {
      before.pop();
      patches.push([before.length, 1, '']);
    } else {
      const length = random() < PASTE_SHARE ? 1 + below(LONGEST_PASTE) : 1;
      const typed = Array.from({ length }, letter);
      patches.push([before.length, 0, typed.join('')]);
      for (const character of typed) before.push(character);
    }
  }
  return { startContent: '', endContent: before.concat(after.reverse()).join(''), patches };
}

const WRITERS = 3;
/** A writer keeps the turn for five keystrokes on average, and now and then starts somewhere new. */
const HANDOVER_SHARE = 0.2;
const NEW_PLACE_SHARE = 0.01;

/** A small document whose edits keep jumping between several writers, the same on every run. */
export function generateTeamTrace(patchCount: number = 12_000): EditingTrace {
  const random = seededRandom(SEED);
  const below = (bound: number): number => Math.floor(random() * bound);
  const patches: Patch[] = [];
  const text: string[] = [];
  let cursors = new Array<number>(WRITERS).fill(0);

  for (let writer = 0; patches.length < patchCount;) {
    if (random() < HANDOVER_SHARE) writer = below(WRITERS);
    if (random() < NEW_PLACE_SHARE) cursors[writer] = below(text.length + 1);
    const place = cursors[writer];
    const isBackspace = random() < BACKSPACE_SHARE && place > 0;
    const patch: Patch = isBackspace
      ? [place - 1, 1, '']
      : [place, 0, LETTERS[below(LETTERS.length)]];
    patches.push(patch);
    text.splice(patch[0], patch[1], ...Array.from(patch[2]));
    const step = isBackspace ? -1 : 1;
    cursors = cursors.map((cursor: number): number => (cursor < place ? cursor : cursor + step));
  }
  return { startContent: '', endContent: text.join(''), patches };
}
