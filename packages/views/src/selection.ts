import { rangeError } from '@growable/core';
import { DerivedSource, type Match, type Source, type Span } from './source.js';

/** `length` items of a source, `step` apart from `start` on: what `segment` and `strided` show. */
export class Selection<T> extends DerivedSource implements Source<T> {
  readonly source: Source<T>;
  readonly start: number;
  readonly step: number;
  readonly length: number;

  constructor(source: Source<T>, start: number, step: number, length: number) {
    super();
    // A selection of a selection is a selection of the first one's source.
    const outer = source instanceof Selection ? (source as Selection<T>) : undefined;
    this.source = outer ? outer.source : source;
    this.start = outer ? outer.start + start * outer.step : start;
    this.step = outer ? outer.step * step : step;
    this.length = length;
  }

  get(index: number): T {
    return this.source.get(this.inSource('get', index));
  }

  set(index: number, item: T): void {
    this.source.set(this.inSource('set', index), item);
  }

  search(value: T, from: number, to: number, match: Match): number | undefined {
    const { source, start } = this;
    const found = this.isRun ? source.search?.(value, start + from, start + to, match) : undefined;
    return found === undefined || found === -1 ? found : found - start;
  }

  span(): Span<T> | undefined {
    const whole = this.isRun ? this.source.span?.() : undefined;
    return whole && { list: whole.list, start: whole.start + this.start };
  }

  /** Once part of it is gone, it is read item by item, which finds out just where. */
  private get isRun(): boolean {
    return this.step === 1 && this.start + this.length <= this.source.length;
  }

  goneError(method: string, index: number): RangeError {
    const left = Math.max(Math.ceil((this.source.length - this.start) / this.step), 0);
    const range = left === 0 ? 'no index' : `only 0..${left - 1}`;
    return rangeError(
      'View',
      method,
      `index ${index} is gone: the source has shrunk, and ${range} is left`,
    );
  }

  private inSource(method: string, index: number): number {
    const sourceIndex = this.start + index * this.step;
    if (sourceIndex >= this.source.length) throw this.goneError(method, index);
    return sourceIndex;
  }
}
