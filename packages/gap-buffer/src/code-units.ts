// Strings go straight into and out of the slots of a gap buffer, with no staging.

import type { GappedRing } from './gapped-ring.js';

/** How many code units go to one `String.fromCharCode`, which is far fewer than the stack takes. */
const UNITS_PER_CALL = 8192;

/** Puts `text` in place of a valid range. */
export function replaceText(
  units: GappedRing<number>,
  start: number,
  end: number,
  text: string,
): void {
  const added = text.length;
  if (added !== end - start) units.resizeRange(start, end, added);
  const { buffer } = units;
  if (added === 1) {
    buffer[units.slotOf(start)] = text.charCodeAt(0);
    return;
  }
  for (let done = 0; done < added;) {
    const run = units.runAt(start + done);
    const stop = Math.min(run.end - start, added);
    for (const first = start + run.offset; done < stop; done++) {
      buffer[first + done] = text.charCodeAt(done);
    }
  }
}

/** The text in a valid range. `TextDecoder` would replace lone surrogates. */
export function readText(units: GappedRing<number>, start: number, end: number): string {
  let text = '';
  while (start < end) {
    const run = units.runAt(start);
    const stop = Math.min(run.end, end, start + UNITS_PER_CALL);
    const piece = (units.buffer as Uint16Array).subarray(start + run.offset, stop + run.offset);
    text += Reflect.apply(String.fromCharCode, undefined, piece) as string;
    start = stop;
  }
  return text;
}
