import { checkIndex, checkInteger, checkRange, checkSize } from '../arguments/checks.js';
import { isOrdinaryArray } from '../arguments/staging.js';
import type { ListOptions } from '../interfaces/list.js';
import { outOfLine } from '../out-of-line.js';
import type { Slots, Storage } from '../storage/storage.js';
import type { End } from '../templates/abstract-list.js';
import { StoredList, type Run } from '../templates/stored-list.js';
import type { Layout } from './layout.js';

/** Makes room for one item and adds it, unless the list is at its limit. Returns the new length. */
export const addOrRefuse = /* @__PURE__ */ outOfLine(
  <T>(list: LayoutList<T>, layout: Layout<T>, end: End, item: T): number => {
    // The bulk path has the right error.
    if (layout.length === layout.maxSlots) {
      return list['$addAll'](end === 'back' ? 'push' : 'unshift', end, [item]);
    }
    layout.rearrangeToAdd(end);
    if (end === 'back') {
      layout.buffer[layout.slotAfterLast()] = item;
      layout.extendBack();
    } else {
      layout.buffer[layout.slotBeforeFirst()] = item;
      layout.extendFront();
    }
    return layout.length;
  },
);

/**
 * A list that lives in one buffer. It checks arguments and touches items; its `Layout` says where.
 */
export abstract class LayoutList<T> extends StoredList<T> {
  protected abstract readonly layout: Layout<T>;

  override get capacity(): number {
    return this.layout.slotCount;
  }

  // These six index the buffer directly, so they are for plain storage. Typed lists have their own.

  override get(index: number): T {
    const { layout } = this;
    checkIndex(this, 'get', index, layout.length);
    return layout.buffer[layout.slotOf(index)];
  }

  override set(index: number, value: T): void {
    const { layout } = this;
    checkIndex(this, 'set', index, layout.length);
    layout.buffer[layout.slotOf(index)] = value;
  }

  override push(...items: T[]): number {
    const { layout } = this;
    if (items.length !== 1) return this.$addAll('push', 'back', items);
    if (!layout.hasRoomAtBack()) return this.addWithoutRoom('back', items[0]);
    layout.buffer[layout.slotAfterLast()] = items[0];
    layout.extendBack();
    return layout.length;
  }

  override unshift(...items: T[]): number {
    const { layout } = this;
    if (items.length !== 1) return this.$addAll('unshift', 'front', items);
    if (!layout.hasRoomAtFront()) return this.addWithoutRoom('front', items[0]);
    layout.buffer[layout.slotBeforeFirst()] = items[0];
    layout.extendFront();
    return layout.length;
  }

  override pop(): T | undefined {
    const { layout } = this;
    if (!layout.canVacate() && !layout.prepareToVacate()) return undefined;
    return layout.takePlain(layout.vacateBack());
  }

  override shift(): T | undefined {
    const { layout } = this;
    if (!layout.canVacate() && !layout.prepareToVacate()) return undefined;
    return layout.takePlain(layout.vacateFront());
  }

  override insert(index: number, value: T): void {
    const { layout } = this;
    const item = layout.storage.convert(value);
    checkInteger(this, 'insert', 'index', index, 0, layout.length);
    this.resizeChecked('insert', index, index, 1);
    layout.buffer[layout.slotOf(index)] = item;
  }

  override removeAt(index: number): T {
    const { layout } = this;
    checkIndex(this, 'removeAt', index, layout.length);
    const item = layout.buffer[layout.slotOf(index)];
    layout.resizeRange(index, index + 1, 0);
    return item;
  }

  override removeRange(start: number, end: number): void {
    const { layout } = this;
    checkRange(this, 'removeRange', start, end, layout.length);
    if (start < end) layout.resizeRange(start, end, 0);
  }

  // A keystroke is one item or none, and staging it would cost several times the edit itself.
  override replaceRange(start: number, end: number, items: Iterable<T>): void {
    const added = isOrdinaryArray(items) ? items.length : Infinity;
    if (added > 1) {
      super.replaceRange(start, end, items);
      return;
    }
    const { layout } = this;
    const item = added === 1 ? layout.storage.convert((items as T[])[0]) : undefined;
    checkRange(this, 'replaceRange', start, end, layout.length);
    if (added !== end - start) this.resizeChecked('replaceRange', start, end, added);
    if (added === 1) layout.buffer[layout.slotOf(start)] = item as T;
  }

  /** Fills the new slots where they lie, with no staging. */
  override resize(length: number, fill: T): void {
    const { layout } = this;
    checkSize(this, 'resize', 'length', length, layout.storage.limit);
    const item = length > layout.length ? layout.storage.convert(fill) : fill;
    const count = layout.length;
    if (length < count) layout.resizeRange(length, count, 0);
    if (length <= count) return;
    this.resizeChecked('resize', count, count, length - count);
    this.fill(item, count);
  }

  override reserve(minCapacity: number): void {
    super.reserve(minCapacity);
    this.layout.reserve(minCapacity);
  }

  override shrinkToFit(): void {
    this.layout.shrinkToFit();
  }

  protected get itemCount(): number {
    return this.layout.length;
  }

  protected itemAt(index: number): T {
    const { layout } = this;
    return layout.buffer[layout.slotOf(index)];
  }

  protected setItemAt(index: number, item: T): void {
    const { layout } = this;
    layout.buffer[layout.slotOf(index)] = item;
  }

  protected replaceItems(start: number, end: number, items: Slots<T>): void {
    const { layout } = this;
    const added = items.length;
    if (added !== end - start) layout.resizeRange(start, end, added);
    layout.write(start, items, 0, added);
  }

  protected $options(): ListOptions {
    return { capacity: this.layout.reserved };
  }

  /** Adds one converted item where there is no free slot, and returns the new length. */
  protected addWithoutRoom(end: End, item: T): number {
    return addOrRefuse(this, this.layout, end, item);
  }

  protected override $addAll(method: string, end: End, items: Iterable<T>): number {
    const { layout } = this;
    const staged = this.$stage(method, items, layout.length);
    const count = layout.length;
    const added = staged.length;
    if (count + added > layout.slotCount) this.$checkLength(method, count + added);
    if (added > 0) layout.openAt(end, added);
    layout.write(end === 'front' ? 0 : count, staged, 0, added);
    return count + added;
  }

  protected $runAt(index: number): Run<T> {
    return this.layout.runAt(index);
  }

  /** @internal */
  override get $storage(): Storage<T> {
    return this.layout.storage;
  }

  private resizeChecked(method: string, start: number, end: number, added: number): void {
    const { layout } = this;
    const length = layout.length - (end - start) + added;
    if (length > layout.slotCount) this.$checkLength(method, length);
    layout.resizeRange(start, end, added);
  }
}
