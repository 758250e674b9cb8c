import {
  BUFFER_BRAND,
  checkInteger,
  checkLimit,
  checkNothingMore,
  checkRange,
  checkStringLength,
  checkUnfrozen,
  describe,
  giveBrackets,
  INSPECT,
  rangeError,
  TEXT_GUARD,
  toEnd,
  toInteger,
  toPosition,
  typeError,
  type InspectArguments,
} from '@growable/core';
import { Cache, type Derived } from './cache.js';
import { Chunk } from './chunk.js';
import { Lines } from './lines.js';
import { searchBackward, searchForward } from './search.js';

/** A place in a text, as the Language Server Protocol gives one. Both count from 0. */
export interface TextPosition {
  /** The number of line endings before the place. */
  readonly line: number;
  /** The number of code units between the start of the line and the place. */
  readonly character: number;
}

const LIMIT = 2 ** 30;

/** The most code units in a string from `chunks`. It is long enough that a stream makes few writes. */
const LONGEST_PIECE = 2 ** 15;

/** Two code units that mean something else apart. */
const PAIR = /\r\n|[\ud800-\udbff][\udc00-\udfff]/;

/** As much as `console.log` shows of a string. */
const LONGEST_SHOWN = 10_000;

/**
 * Editable text, in UTF-16 code units. Every string comes back unchanged, lone surrogates included.
 * Indexes count code units, as a string's do. An edit costs amortised O(its size) near the last
 * one, and O(log n) more anywhere else.
 *
 * Lines end at `\n`, `\r\n` or `\r`, and count from 0. The first call about them is O(n), and until
 * then they cost nothing.
 */
export class TextBuffer {
  /** @internal See guard.ts. */
  $guard: symbol = TEXT_GUARD;
  /**
   * @internal A framework such as Vue watches this, and not the frozen content. Every read asks it
   * for the length, and every edit gives it a new size, even if that has the same length.
   */
  private readonly $watched: { size: { readonly length: number } } = { size: { length: 0 } };
  /** @internal A deep freeze stops at what is frozen already, and typed arrays would refuse it. */
  private readonly $content: { readonly chunks: Chunk[][]; readonly cache: Cache } = Object.freeze({
    chunks: [[new Chunk()]],
    cache: new Cache(),
  });

  /**
   * A buffer that holds `text`. O(n).
   * @throws TypeError if `text` is not a string, or if there is a second argument.
   */
  constructor(text?: string);
  constructor(text: string = '', ...more: unknown[]) {
    checkNothingMore(this, 'constructor', more);
    this.$edit('constructor', 0, 0, text);
  }

  /** The number of code units. O(1). */
  get length(): number {
    return this.$watched.size.length;
  }

  /** The number of lines, which is at least 1. O(log n). */
  get lineCount(): number {
    return this.length === 0 ? 1 : this.$lines.count;
  }

  /**
   * Inserts `text` at `index`. Amortised O(k) near the last edit, and O(k + log n) elsewhere.
   * @throws RangeError unless `index` is an integer in `[0, length]`, or past 2^30 code units.
   * @throws TypeError if `text` is not a string.
   */
  insert(index: number, text: string): void;
  insert(index: number, text: string, ...more: unknown[]): void {
    if (more.length > 0) checkNothingMore(this, 'insert', more);
    checkInteger(this, 'insert', 'index', index, 0, this.length);
    this.$edit('insert', index, index, text);
  }

  /**
   * Removes the code units in `[start, end)`. It costs what `insert` does.
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`.
   */
  delete(start: number, end: number): void {
    checkRange(this, 'delete', start, end, this.length);
    this.$edit('delete', start, end, '');
  }

  /**
   * Puts `text` in place of the code units in `[start, end)`. It costs what `insert` does.
   * @throws RangeError unless `0 <= start <= end <= length` in integers, or past 2^30 code units.
   * @throws TypeError if `text` is not a string.
   */
  replace(start: number, end: number, text: string): void;
  replace(start: number, end: number, text: string, ...more: unknown[]): void {
    if (more.length > 0) checkNothingMore(this, 'replace', more);
    checkRange(this, 'replace', start, end, this.length);
    this.$edit('replace', start, end, text);
  }

  /**
   * The text in `[start, end)`, with bounds read as by a string's `slice`. O(k).
   * @throws RangeError if that is longer than the engine's longest string.
   */
  slice(start?: number, end?: number): string {
    const { length } = this;
    const first = toPosition(start, length);
    return this.$read('slice', first, Math.min(toEnd(end, length), this.length));
  }

  /**
   * The text in `[start, end)`, by default all, as non-empty strings of bounded length. No surrogate
   * pair or `\r\n` in the range is cut in two, so each string can be used alone. O(k) in all.
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`. If the
   * text is edited after this call, the iterator's next step throws a RangeError too.
   */
  chunks(start: number = 0, end: number = this.length): ReturnType<string[]['values']> {
    checkRange(this, 'chunks', start, end, this.length);
    return this.$pieces(start, end, this.$watched.size);
  }

  /** The code unit at `index`, or `NaN` outside the text, as on a string. O(1) near the last use. */
  charCodeAt(index: number): number {
    const position = toInteger(index);
    return position >= 0 && position < this.length ? this.$derived.row.unitAt(position) : NaN;
  }

  /**
   * The first index of `text` at or after `from`, or -1, as on a string. O(distance searched).
   * @throws TypeError if `text` is not a string.
   */
  indexOf(text: string, from?: number): number {
    this.$checkText('indexOf', text);
    const first = Math.min(Math.max(toInteger(from), 0), this.length);
    return searchForward(this.$derived.row, text, first);
  }

  /**
   * The last index of `text` at or before `from`, or -1, as on a string. O(distance searched).
   * @throws TypeError if `text` is not a string.
   */
  lastIndexOf(text: string, from?: number): number {
    this.$checkText('lastIndexOf', text);
    const place = Math.trunc(from as number);
    const last = Number.isNaN(place) ? this.length : Math.min(Math.max(place, 0), this.length);
    return searchBackward(this.$derived.row, text, last);
  }

  /**
   * The text of line `n`, without its ending. O(log n + its length).
   * @throws RangeError unless `n` is an integer in `[0, lineCount)`, or as `slice` does.
   */
  line(n: number): string {
    checkInteger(this, 'line', 'line', n, 0, this.lineCount - 1);
    const lines = this.$lines;
    const start = lines.startOf(n);
    return this.$read('line', start, lines.beforeEnding(lines.startOf(n + 1), start));
  }

  /**
   * The position of `index`, which is clamped to the text. Inside a `\r\n`, it is the position
   * before that. O(log n).
   * @throws RangeError if `index` is a fraction or `NaN`, and TypeError if it is no number.
   */
  positionAt(index: number): TextPosition {
    const place = this.$clamp('positionAt', 'index', index, this.length);
    const lines = this.$lines;
    const line = lines.lineAt(place);
    const start = lines.startOf(line);
    return { line, character: lines.beforeEnding(place, start) - start };
  }

  /**
   * The index of `position`. A character outside its line is clamped to the line, and a line
   * outside the text to the text's start or end. O(log n).
   * @throws RangeError if either is a fraction or `NaN`, and TypeError if it is no number.
   */
  offsetAt(position: TextPosition): number {
    if (typeof position !== 'object' || (position as unknown) === null) {
      throw typeError(this, 'offsetAt', `${describe(position)} is not a position`);
    }
    const { line, character } = position;
    const n = this.$clamp('offsetAt', 'line', line, this.lineCount);
    const column = this.$clamp('offsetAt', 'character', character, this.length);
    if (line < 0) return 0;
    const lines = this.$lines;
    const start = lines.startOf(n);
    return lines.beforeEnding(Math.min(start + column, lines.startOf(n + 1)), start);
  }

  /**
   * The whole text. The first call is O(n). Later ones convert just the chunks that were edited, and
   * join all the chunks' strings, which are kept. With no edit in between, it is O(1).
   * @throws RangeError if it is longer than the engine's longest string.
   */
  toString(): string {
    const { length, $derived: derived } = this;
    if (derived.whole === undefined) checkStringLength(this, 'toString', length);
    return (derived.whole ??= derived.row.whole());
  }

  /** The whole text, for `JSON.stringify`. As `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal `Buffer.from` asks for this first, and so gets the text. */
  valueOf(): string {
    return this.toString();
  }

  /** @internal A typed array would store a character as 0, so no answer is safe. */
  $getByBrackets(index: number): never {
    throw typeError(this, `[${index}]`, 'a text is no array-like; call toString or charCodeAt');
  }

  /** @internal */ $setByBrackets(index: number): never {
    throw typeError(this, `[${index}]`, 'a text is no array-like; call replace');
  }

  /** @internal */ [INSPECT](
    ...[, options = {}, inspect = options.inspect ?? String]: InspectArguments
  ): string {
    // A prototype gets printed too.
    if ((this.$watched as unknown) === undefined) return this.constructor.name;
    const rest = this.length > LONGEST_SHOWN ? '...' : '';
    return `${this.constructor.name}(${this.length}) ${inspect(this.slice(0, LONGEST_SHOWN), options)}${rest}`;
  }

  /** @internal */ get [BUFFER_BRAND](): true {
    return true;
  }

  /** @internal */ private $edit(method: string, start: number, end: number, text: string): void {
    this.$checkText(method, text);
    const length = this.length - (end - start) + text.length;
    checkLimit(this, method, length, LIMIT);
    const { $derived: derived, $watched: watched } = this;
    checkUnfrozen(this, TEXT_GUARD);
    derived.row.replace(start, end, text);
    derived.whole = undefined;
    watched.size = { length };
  }

  /** @internal */ private $read(method: string, start: number, end: number): string {
    checkStringLength(this, method, end - start);
    return this.$derived.row.read(start, end);
  }

  /** @internal Every edit replaces the object that holds the size, which is how one is noticed. */
  private *$pieces(start: number, end: number, size: object): Generator<string, undefined> {
    while (this.$watched.size === size) {
      if (start === end) return;
      let stop = Math.min(start + LONGEST_PIECE, end);
      if (stop < end && PAIR.test(this.$read('chunks', stop - 1, stop + 1))) stop--;
      yield this.$read('chunks', start, stop);
      start = stop;
    }
    throw rangeError(this, 'chunks', 'the text was edited while it was being read');
  }

  /** @internal */ private get $derived(): Derived {
    const { cache, chunks } = this.$content;
    return cache.derivedFrom(chunks);
  }

  /** @internal */ private get $lines(): Lines {
    const derived = this.$derived;
    return (derived.lines ??= derived.row.watcher = new Lines(derived.row));
  }

  /** @internal A whole number or an infinity, brought within `[0, most]`. */
  private $clamp(method: string, name: string, value: number, most: number): number {
    if (typeof value !== 'number') {
      throw typeError(this, method, `${name} ${describe(value)} is not a number`);
    }
    if (Math.trunc(value) !== value) {
      throw rangeError(this, method, `${name} ${value} is not an integer`);
    }
    return value > 0 ? Math.min(value, most) : 0;
  }

  /** @internal */ private $checkText(method: string, text: unknown): void {
    if (typeof text !== 'string') {
      throw typeError(this, method, `${describe(text)} is not a string`);
    }
  }
}

giveBrackets(TextBuffer);
