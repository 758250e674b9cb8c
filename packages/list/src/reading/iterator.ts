import { Reader } from './reader.js';
import type { RunSource } from './runs.js';

/** What an iterator gives for each index. */
type Yielding = 'keys' | 'values' | 'entries';

/** A live index into a list, like `Array`'s iterator. A generator is four times slower. */
export class ListIterator<T, Result> implements IterableIterator<Result> {
  /** Dropped at the end, so a finished iterator stays finished and holds nothing. */
  private reader: Reader<T> | undefined;
  private readonly yielding: Yielding;
  private index: number = 0;

  constructor(list: RunSource<T>, yielding: Yielding) {
    this.reader = new Reader(list);
    this.yielding = yielding;
  }

  next(): IteratorResult<Result> {
    const { reader, index, yielding } = this;
    let value: unknown;
    let done = true;
    if (reader !== undefined && reader.has(index)) {
      if (yielding === 'values') value = reader.item(index);
      else value = yielding === 'keys' ? index : [index, reader.item(index)];
      done = false;
      this.index = index + 1;
    } else {
      this.reader = undefined;
    }
    // Built in one place, so the engine can leave the object out of a for-of loop.
    return { value, done } as IteratorResult<Result>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// Brings `map`, `take` and the other iterator helpers on engines that have them.
const arrayIteratorPrototype = Object.getPrototypeOf([].values()) as object;
Object.setPrototypeOf(
  ListIterator.prototype,
  Object.getPrototypeOf(arrayIteratorPrototype) as object,
);
