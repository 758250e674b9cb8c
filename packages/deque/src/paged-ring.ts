// A plain ring that has to grow past LARGEST_RING goes into pages instead. From then on, growing
// copies no item and makes no large allocation, which is most of what filling a big ring costs.
// `reserve` and `shrinkToFit` make it one ring again.
//
// In pages:
// - `head` and `tail` are positions in `pages`, and do not wrap. `buffer` is empty.
// - `slotCount` is `maxSlots`, since any slot up to there can be had with no move.
// - There are pages for just the positions `[head, tail)`.

import type { End, Run, Slots } from '@growable/list/internal';
import { newPage, PAGE_BITS, PAGE_SIZE, Pages, SLOT_MASK } from './pages.js';
import { Ring } from './ring.js';
import { tell } from './window.js';

/** Any less, and two nearly empty end pages could pass 2.5 times the length. */
const LARGEST_RING = 2 * PAGE_SIZE;

/** Where a plain `Deque`'s items lie, at any size. */
export abstract class PagedRing<T> extends Ring<T> {
  protected $pages: Pages<T> | undefined = undefined;

  protected override itemAt(index: number): T {
    const pages = this.$pages;
    if (pages === undefined) return this.$buffer[this.$slotOf(index)];
    const position = (this.$head + index) | 0;
    return pages.table[position >> PAGE_BITS][position & SLOT_MASK];
  }

  protected override setItemAt(index: number, item: T): void {
    const pages = this.$pages;
    const position = (this.$head + index) | 0;
    if (pages === undefined) this.$buffer[this.$slotOf(index)] = item;
    else pages.table[position >> PAGE_BITS][position & SLOT_MASK] = item;
  }

  protected override $runAt(index: number): Run<T> {
    const pages = this.$pages;
    if (pages === undefined) return super.$runAt(index);
    const position = this.$head + index;
    const offset = (position & SLOT_MASK) - index;
    return {
      buffer: pages.table[position >> PAGE_BITS],
      start: Math.max(0 - offset, 0),
      end: Math.min(PAGE_SIZE - offset, this.itemCount),
      offset,
    };
  }

  // The ends, in pages.

  protected $pushOnPage(item: T): void {
    if ((this.$tail & SLOT_MASK) === 0) this.$ready(0, 1);
    const tail = this.$tail;
    (this.$pages as Pages<T>).table[tail >> PAGE_BITS][tail & SLOT_MASK] = item;
    this.$tail = (tail + 1) | 0;
  }

  protected $unshiftOnPage(item: T): void {
    if ((this.$head & SLOT_MASK) === 0) this.$ready(1, 0);
    const head = (this.$head - 1) | 0;
    (this.$pages as Pages<T>).table[head >> PAGE_BITS][head & SLOT_MASK] = item;
    this.$head = head;
  }

  /** Takes the item at a position that an end has just left, and drops its page if that is empty. */
  protected $takeFromPage(position: number, newEnd: number): T {
    const page = (this.$pages as Pages<T>).table[position >> PAGE_BITS];
    const item = page[position & SLOT_MASK];
    page[position & SLOT_MASK] = undefined as T;
    if ((newEnd & SLOT_MASK) === 0) this.$ready(0, 0);
    return item;
  }

  // A full window that is in pages, or of no length at all.

  protected $pushEvicting(item: T): number {
    if (this.$pages === undefined) return this.$addAll('push', 'back', [item]);
    this.$pushOnPage(item);
    tell(this.$window, this.$takeFromPage(this.$head++, this.$head));
    return this.itemCount;
  }

  protected $unshiftEvicting(item: T): number {
    if (this.$pages === undefined) return this.$addAll('unshift', 'front', [item]);
    this.$unshiftOnPage(item);
    tell(this.$window, this.$takeFromPage(--this.$tail, this.$tail));
    return this.itemCount;
  }

  // Edits anywhere.

  protected override $resizeRange(start: number, end: number, added: number, side: End): void {
    const length = this.itemCount - (end - start) + added;
    if (length > this.$slotCount && this.$wantsPages(length)) this.$goIntoPages();
    super.$resizeRange(start, end, added, side);
  }

  protected override $turn(count: number): void {
    // Pages do not meet end to end, so the way there leads back across all the items.
    super.$turn(count, this.$pages && 0 - this.itemCount);
  }

  protected override $slotAt(position: number): number {
    return this.$pages === undefined ? super.$slotAt(position) : position & SLOT_MASK;
  }

  protected override $bufferAt(position: number): Slots<T> {
    return this.$pages === undefined ? this.$buffer : this.$pages.table[position >> PAGE_BITS];
  }

  /** Has pages for the items, for `front` slots before them and for `back` after, and no others. */
  protected override $ready(front: number, back: number): void {
    this.$beginEdit();
    let pages = this.$pages;
    if (pages === undefined) return;
    const before = Math.max(front, 0);
    const after = Math.max(back, 0);
    if (!pages.suits(this.$head - before, this.$tail + after)) {
      pages.cover(this.$head, this.$tail, this.$reserved);
      pages = pages.recentred(before + after);
      this.$usePages(pages, this.$head & SLOT_MASK);
    }
    pages.cover(this.$head - before, this.$tail + after, this.$reserved);
  }

  protected override $settle(): void {
    if (this.$pages === undefined) super.$settle();
    else this.$ready(0, 0);
  }

  // Into pages and out.

  protected override get $capacity(): number {
    return Math.min(this.$pages?.slotCount ?? Infinity, this.$slotCount);
  }

  protected override $grow(length: number): void {
    if (this.$wantsPages(length)) this.$goIntoPages();
    else super.$grow(length);
  }

  protected override $adoptItems(items: Slots<T>): void {
    super.$adoptItems(items);
    if (this.$wantsPages(items.length)) this.$goIntoPages();
  }

  protected override $adopt(buffer: Slots<T>, head: number, length: number): void {
    this.$pages = undefined;
    super.$adopt(buffer, head, length);
  }

  protected override $keepCapacity(capacity: number): void {
    if (this.$pages === undefined) super.$keepCapacity(capacity);
    else this.$reserved = capacity;
  }

  private $wantsPages(length: number): boolean {
    return length > LARGEST_RING && Array.isArray(this.$buffer);
  }

  private $goIntoPages(): void {
    const length = this.itemCount;
    const pages: T[][] = [];
    let start = 0;
    for (; start + PAGE_SIZE <= length; start += PAGE_SIZE) {
      pages.push(this.$toArray('push', start, start + PAGE_SIZE));
    }
    if (start < length) {
      pages.push(newPage());
      this.$copyOut(start, length, pages[pages.length - 1], 0);
    }
    this.$usePages(new Pages(pages), 0);
    this.$buffer = [];
    this.$slotCount = this.$maxSlots;
    this.$shrinkBelow = 0;
  }

  /** Changes to `pages`, where the items begin at `slot` of the first. */
  private $usePages(pages: Pages<T>, slot: number): void {
    const length = this.itemCount;
    // An observer behind a Proxy finds no items meanwhile, rather than a page that is not there.
    this.$tail = 0;
    this.$pages = pages;
    this.$place(pages.first * PAGE_SIZE + slot, length);
  }
}
