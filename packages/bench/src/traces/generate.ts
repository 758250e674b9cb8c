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
