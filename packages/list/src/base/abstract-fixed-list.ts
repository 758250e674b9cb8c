import { checkIndex } from '../arguments/checks.js';
import { toEnd, toPosition } from '../arguments/coercion.js';
import { rangeError } from '../arguments/errors.js';
import type { IFixedList } from '../interfaces/fixed-list.js';
import { forEachRun, STORAGE, type Run } from '../reading/runs.js';
import { overwrite, snapshot, sortedSnapshot } from '../reading/snapshots.js';
import { AbstractReadonlyList } from './abstract-readonly-list.js';

/** Derives all of {@link IFixedList} from `itemCount`, `itemAt` and `setItemAt`. */
export abstract class AbstractFixedList<T>
  extends AbstractReadonlyList<T>
  implements IFixedList<T>
{
  /** Replaces the item at `index`, which is always an integer in range. */
  protected abstract setItemAt(index: number, item: T): void;

  set(index: number, value: T): void {
    const item = this[STORAGE]().convert(value);
    checkIndex(this, 'set', index, this.itemCount);
    this.setItemAt(index, item);
  }

  fill(value: T, start?: number, end?: number): this {
    const item = this[STORAGE]().convert(value);
    const length = this.itemCount;
    const first = toPosition(start, length);
    const stop = Math.min(toEnd(end, length), this.itemCount);
    forEachRun(this, first, stop, (run: Run<T>, from: number, to: number): void => {
      run.access.fill(run.buffer, from, to, item);
    });
    return this;
  }

  copyWithin(target: number, start: number, end?: number): this {
    const length = this.itemCount;
    const to = toPosition(target, length);
    const from = toPosition(start, length);
    const count = Math.min(toEnd(end, length) - from, this.itemCount - Math.max(from, to));
    overwrite(this, to, snapshot(this, from, from + count));
    return this;
  }

  reverse(): this {
    const items = snapshot(this, 0, this.itemCount);
    items.reverse();
    overwrite(this, 0, items);
    return this;
  }

  sort(compare?: (a: T, b: T) => number): this {
    const items = sortedSnapshot(this, 'sort', compare);
    if (this.itemCount < items.length) {
      throw rangeError(this, 'sort', 'the comparator removed items');
    }
    overwrite(this, 0, items);
    return this;
  }
}
