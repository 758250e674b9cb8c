import { type IReadonlyList } from '@growable/list';
import { checkLimit } from '@growable/core';
import type { Sequence } from '@growable/storage';
import { sourceOf, VIEW_LIMIT, type Match, type ReadonlySource } from './source.js';
import { ReadonlyView } from './view.js';

/** Any source may change its length at any time, so no offsets are kept. */
class Concatenation<T> implements ReadonlySource<T> {
  private readonly parts: readonly ReadonlySource<T>[];

  constructor(parts: readonly ReadonlySource<T>[]) {
    this.parts = parts;
  }

  get length(): number {
    let length = 0;
    for (const part of this.parts) length += part.length;
    return length;
  }

  get isTyped(): boolean {
    return this.parts.some((part: ReadonlySource<T>): boolean => part.isTyped && part.length > 0);
  }

  get evicted(): number {
    let evicted = 0;
    for (const part of this.parts) evicted += part.evicted;
    return evicted;
  }

  get(index: number): T {
    const { parts } = this;
    let part = 0;
    while (index >= parts[part].length) index -= parts[part++].length;
    return parts[part].get(index);
  }

  search(value: T, start: number, end: number, match: Match): number | undefined {
    const isBackward = match === 'last';
    const total = this.length;
    let passed = 0;
    for (const part of isBackward ? [...this.parts].reverse() : this.parts) {
      const offset = isBackward ? total - passed - part.length : passed;
      passed += part.length;
      const from = Math.max(start - offset, 0);
      const to = Math.min(end - offset, part.length);
      const found = from < to ? part.search?.(value, from, to, match) : -1;
      if (found !== -1) return found === undefined ? undefined : offset + found;
    }
    return -1;
  }
}

/**
 * A live view of the sources one after another, which follows their lengths.
 * Making it, its `length` and each read cost O(number of sources).
 * @throws TypeError if a source is no list, array or typed array.
 * @throws RangeError past 2^32 - 1 items.
 */
export function concatenated<T>(...sources: Sequence<T>[]): IReadonlyList<T> {
  const concatenation = new Concatenation(
    sources.map((source: Sequence<T>): ReadonlySource<T> => sourceOf('concatenated', source)),
  );
  checkLimit('', 'concatenated', concatenation.length, VIEW_LIMIT);
  return new ReadonlyView(concatenation);
}
