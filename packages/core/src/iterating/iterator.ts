/** What an iterator needs of its list. These members are protected there. */
export interface Indexed<T> {
  readonly itemCount: number;
  itemAt(index: number): T;
  readonly $evicted: number;
  $indexAfterEvicting(index: number, count: number): number;
}

/** A parent for the iterators, which brings `map`, `take` and the other helpers where there are any. */
function builtInIteratorClass(): new () => object {
  function Iterator(): void {
    // Only its prototype matters.
  }
  Iterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
  return Iterator as unknown as new () => object;
}

const BuiltInIterator = /* @__PURE__ */ builtInIteratorClass();

/**
 * A live index into a list, like `Array`'s iterator. It moves with the items when a window evicts, so
 * that `push` never makes it skip one. A generator is four times slower.
 */
abstract class LiveIndex<T, Result> extends BuiltInIterator implements IterableIterator<Result> {
  /** Dropped at the end, so a finished iterator stays finished and holds nothing. */
  declare private $list: Indexed<T> | undefined;
  declare private $index: number;
  declare private $evicted: number;

  constructor(list: Indexed<T>) {
    super();
    // Assigned, since fields of a parent class stop V8 from leaving the iterator out of a loop.
    this.$list = list;
    this.$index = 0;
    this.$evicted = list.$evicted;
  }

  next(): IteratorResult<Result> {
    const list = this.$list;
    if (list !== undefined && list.$evicted !== this.$evicted) {
      this.$index = list.$indexAfterEvicting(this.$index, (list.$evicted - this.$evicted) >>> 0);
      this.$evicted = list.$evicted;
    }
    const index = this.$index;
    let value: Result | undefined;
    let done = true;
    if (list !== undefined && index < list.itemCount) {
      value = this.$read(list, index);
      done = false;
      this.$index = index + 1;
    } else {
      this.$list = undefined;
    }
    // Built in one place, so the engine can leave the object out of a for-of loop.
    return { value, done } as IteratorResult<Result>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  protected abstract $read(list: Indexed<T>, index: number): Result;
}

export class ValueIterator<T> extends LiveIndex<T, T> {
  protected $read(list: Indexed<T>, index: number): T {
    return list.itemAt(index);
  }
}

export class KeyIterator<T> extends LiveIndex<T, number> {
  protected $read(_list: Indexed<T>, index: number): number {
    return index;
  }
}

export class EntryIterator<T> extends LiveIndex<T, [number, T]> {
  protected $read(list: Indexed<T>, index: number): [number, T] {
    return [index, list.itemAt(index)];
  }
}
