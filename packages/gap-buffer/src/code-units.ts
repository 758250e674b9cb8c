import { copyOf, typedStorage, type Storage } from '@growable/list/internal';
import { GappedRing } from './gapped-ring.js';

/** How many code units go to one `String.fromCharCode`, which is far fewer than the stack takes. */
const UNITS_PER_CALL = 8192;

/** A gap buffer that strings go straight into and out of, with no staging. */
export class CodeUnits extends copyOf(GappedRing)<number> {
  override readonly $storage: Storage<number> = typedStorage(Uint16Array);

  constructor() {
    super();
    this.$adopt(this.$storage.allocate(0), 0, 0);
  }

  protected $blank(): object {
    return new CodeUnits();
  }

  /** Puts `text` in place of a valid range. */
  replaceText(start: number, end: number, text: string): void {
    const added = text.length;
    if (added !== end - start) this.$resizeRange(start, end, added);
    const buffer = this.$buffer;
    if (added === 1) {
      buffer[this.$slotOf(start)] = text.charCodeAt(0);
      return;
    }
    for (let done = 0; done < added;) {
      const run = this.$runAt(start + done);
      const stop = Math.min(run.end - start, added);
      for (const first = start + run.offset; done < stop; done++) {
        buffer[first + done] = text.charCodeAt(done);
      }
    }
  }

  /** The text in a valid range. `TextDecoder` would replace lone surrogates. */
  readText(start: number, end: number): string {
    let text = '';
    while (start < end) {
      const run = this.$runAt(start);
      const stop = Math.min(run.end, end, start + UNITS_PER_CALL);
      const piece = (this.$buffer as Uint16Array).subarray(start + run.offset, stop + run.offset);
      text += Reflect.apply(String.fromCharCode, undefined, piece) as string;
      start = stop;
    }
    return text;
  }
}
