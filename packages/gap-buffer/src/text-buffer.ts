import {
  BUFFER_BRAND,
  checkInteger,
  checkLimit,
  checkRange,
  describe,
  INSPECT,
  toEnd,
  toInteger,
  toPosition,
  typeError,
  type InspectArguments,
} from '@growable/list/internal';
import { CodeUnits } from './code-units.js';

/** `indexOf` makes strings of this many code units at a time, so a near match is found early. */
const SEARCH_WINDOW = 4096;

/** As much as `console.log` shows of a string. */
const LONGEST_SHOWN = 10_000;

/**
 * Editable text: a gap buffer of UTF-16 code units that takes and gives strings. Every string
 * comes back unchanged, lone surrogates included. Indexes count code units, as a string's do.
 * An edit costs amortised O(distance from the last edit + its size).
 */
export class TextBuffer {
  private readonly units: CodeUnits = new CodeUnits();

  /**
   * A buffer that holds `text`. O(n).
   * @throws TypeError if `text` is not a string.
   */
  constructor(text: string = '') {
    this.edit('constructor', 0, 0, text);
  }

  /** The number of code units. O(1). */
  get length(): number {
    return this.units.length;
  }

  /**
   * Inserts `text` at `index`.
   * @throws RangeError unless `index` is an integer in `[0, length]`, or past 2^30 code units.
   * @throws TypeError if `text` is not a string.
   */
  insert(index: number, text: string): void {
    checkInteger(this, 'insert', 'index', index, 0, this.length);
    this.edit('insert', index, index, text);
  }

  /**
   * Removes the code units in `[start, end)`.
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`.
   */
  delete(start: number, end: number): void {
    checkRange(this, 'delete', start, end, this.length);
    this.units.replaceText(start, end, '');
  }

  /**
   * Puts `text` in place of the code units in `[start, end)`.
   * @throws RangeError unless `0 <= start <= end <= length` in integers, or past 2^30 code units.
   * @throws TypeError if `text` is not a string.
   */
  replace(start: number, end: number, text: string): void {
    checkRange(this, 'replace', start, end, this.length);
    this.edit('replace', start, end, text);
  }

  /** The text in `[start, end)`, with bounds read as by a string's `slice`. O(k). */
  slice(start?: number, end?: number): string {
    const { length } = this;
    return this.units.readText(
      toPosition(start, length),
      Math.min(toEnd(end, length), this.length),
    );
  }

  /** The code unit at `index`, or `NaN` outside the text, as on a string. O(1). */
  charCodeAt(index: number): number {
    const position = toInteger(index);
    return position >= 0 && position < this.length ? this.units.get(position) : NaN;
  }

  /**
   * The first index of `text` at or after `from`, or -1, as on a string. O(distance searched).
   * @throws TypeError if `text` is not a string.
   */
  indexOf(text: string, from?: number): number {
    this.checkText('indexOf', text);
    const first = Math.min(Math.max(toInteger(from), 0), this.length);
    const step = Math.max(SEARCH_WINDOW, text.length);
    for (let start = first; start + text.length <= this.length; start += step) {
      // Windows overlap by the length of `text`, so no match falls between two.
      const found = this.slice(start, start + step + text.length).indexOf(text);
      if (found !== -1) return start + found;
    }
    return -1;
  }

  /**
   * The whole text. O(n).
   * @throws RangeError if it is longer than the engine's longest string.
   */
  toString(): string {
    return this.slice();
  }

  /** The whole text, for `JSON.stringify`. O(n). */
  toJSON(): string {
    return this.slice();
  }

  /** @internal */
  [INSPECT](...[, options = {}, inspect = options.inspect ?? String]: InspectArguments): string {
    // A prototype gets printed too.
    if (!Object.hasOwn(this, 'units')) return this.constructor.name;
    const rest = this.length > LONGEST_SHOWN ? '...' : '';
    return `${this.constructor.name}(${this.length}) ${inspect(this.slice(0, LONGEST_SHOWN), options)}${rest}`;
  }

  /** @internal */
  get [BUFFER_BRAND](): true {
    return true;
  }

  private edit(method: string, start: number, end: number, text: string): void {
    this.checkText(method, text);
    checkLimit(this, method, this.length - (end - start) + text.length, this.units.$storage.limit);
    this.units.replaceText(start, end, text);
  }

  private checkText(method: string, text: unknown): void {
    if (typeof text !== 'string') {
      throw typeError(this, method, `${describe(text)} is not a string`);
    }
  }
}
