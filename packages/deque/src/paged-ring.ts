// A plain ring that has to grow past LARGEST_RING goes into pages instead. From then on, growing
// copies no item and makes no large allocation, which is most of what filling a big ring costs.
// `reserve` and `shrinkToFit` make it one ring again. A window stays one, since once it is full it
// never grows, and evicting from a ring is one exchange.
//
// In pages:
// - `head` and `tail` are positions in `pages`, and do not wrap.
// - `frontBuffer` is the first page, and `buffer` the last.
// - `slotCount` is the limit, since any slot up to there can be had with no move.
// - There are pages for just the positions `[head, tail)`.

import { firstBuffer, type End, type Run, type Slots } from '@growable/list/internal';
import { BITS_PER_PAGE, Pages } from './pages.js';
import { Ring } from './ring.js';
import type { Window } from './window.js';

// The engine folds a module's own constants into the hot paths, but not imported ones.
const PAGE_BITS = BITS_PER_PAGE;
const PAGE_SIZE = 1 << PAGE_BITS;
const SLOT_MASK = PAGE_SIZE - 1;

/** Any less, and two nearly empty end pages could pass 2.5 times the length. */
const LARGEST_RING = 2 * PAGE_SIZE;

/** Stands in for the end pages of an empty list that has none. */
const NO_PAGE = /* @__PURE__ */ firstBuffer<never>();

/** Where a plain `Deque`'s items lie, at any size. */
export abstract class PagedRing<T> extends Ring<T> {
  protected abstract $pages: Pages<T> | undefined;
  /** The buffer that has the first item. On a ring, that is `buffer`. */
  protected abstract $frontBuffer: Slots<T>;

  protected override itemAt(index: number): T {
    const pages = this.$pages;
    if (pages === undefined) return this.$buffer[this.$slotOf(index)];
    const position = (this.$head + index) | 0;
    return pages.table[position >> PAGE_BITS][position & SLOT_MASK];
  }

  protected override setItemAt(index: number, item: T): void {
    const position = (this.$head + index) | 0;
    this.$bufferAt(position)[this.$slotAt(position)] = item;
  }

  protected override $runAt(index: number): Run<T> {
    return this.$pages === undefined ? super.$runAt(index) : this.$runOnPage(index);
  }

  private $runOnPage(index: number): Run<T> {
    const position = this.$head + index;
    const offset = (position & SLOT_MASK) - index;
    return {
      buffer: this.$bufferAt(position),
      start: Math.max(0 - offset, 0),
      end: Math.min(PAGE_SIZE - offset, this.itemCount),
      offset,
    };
  }

  // Each of these four moves an end by one step, and gives the slot that it passed.

  protected $claimBack(): number {
    const tail = this.$tail;
    if (this.$pages === undefined) {
      this.$tail = (tail + 1) | 0;
      return tail < this.$slotCount ? tail : (tail - this.$slotCount) | 0;
    }
    if ((tail & SLOT_MASK) === 0) this.$ready(0, 1);
    this.$tail = (this.$tail + 1) | 0;
    return tail & SLOT_MASK;
  }

  protected $claimFront(): number {
    const head = this.$head;
    if (this.$pages === undefined) {
      if (head === 0) this.$place(this.$slotCount, this.$tail);
      return (this.$head = (this.$head - 1) | 0);
    }
    if ((head & SLOT_MASK) === 0) this.$ready(1, 0);
    return (this.$head = (this.$head - 1) | 0) & SLOT_MASK;
  }

  protected $vacateBack(): number {
    const tail = (this.$tail = (this.$tail - 1) | 0);
    if (this.$pages === undefined) {
      return tail < this.$slotCount ? tail : (tail - this.$slotCount) | 0;
    }
    if ((tail & SLOT_MASK) === 0) this.$ready(0, 0);
    return tail & SLOT_MASK;
  }

  protected $vacateFront(): number {
    const slot = this.$head;
    const head = (this.$head = (slot + 1) | 0);
    if (this.$pages === undefined) {
      if (head === this.$slotCount) this.$place(0, this.itemCount);
      return slot;
    }
    if ((head & SLOT_MASK) === 0) this.$ready(0, 0);
    return slot & SLOT_MASK;
  }

  // Edits anywhere.

  protected override $resizeRange(start: number, end: number, added: number, side: End): void {
    const length = this.itemCount - (end - start) + added;
    const mayPage = this.$window.maxLength === Infinity && Array.isArray(this.$buffer);
    if (length > this.$slotCount && length > LARGEST_RING && mayPage) this.$goIntoPages();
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

  protected override get $slotsPerBuffer(): number {
    return this.$pages === undefined ? this.$slotCount : PAGE_SIZE;
  }

  /** Has pages for the items, for `front` slots before them and for `back` after, and no others. */
  protected $ready(front: number, back: number): void {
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
    this.$frontBuffer = pages.table[pages.first] ?? NO_PAGE;
    this.$buffer = pages.table[pages.end - 1] ?? NO_PAGE;
  }

  protected override $settle(): void {
    if (this.$pages === undefined) super.$settle();
    else this.$ready(0, 0);
  }

  // Into pages and out.

  /** Takes on a new window, less the first `dropped` items, which do not fit it. */
  protected $fitWindow(window: Window<T>, dropped: number): void {
    const { maxLength } = window;
    if (maxLength < (this.$pages === undefined ? this.$slotCount : Infinity)) {
      this.$moveToBuffer(Math.min(this.$capacity, maxLength), 0, 0, dropped);
    }
    this.$window = window;
    this.$keepCapacity(Math.min(this.$reserved, maxLength));
  }

  protected override get $capacity(): number {
    return Math.min(this.$pages?.slotCount ?? Infinity, this.$slotCount);
  }

  protected override $adopt(buffer: Slots<T>, head: number, length: number): void {
    this.$pages = undefined;
    this.$frontBuffer = buffer;
    super.$adopt(buffer, head, length);
  }

  protected override $keepCapacity(capacity: number): void {
    if (this.$pages === undefined) super.$keepCapacity(capacity);
    else this.$reserved = capacity;
  }

  private $goIntoPages(): void {
    const length = this.itemCount;
    const pages: T[][] = [];
    for (let start = 0; start < length; start += PAGE_SIZE) {
      const page = this.$storage.allocate(PAGE_SIZE) as T[];
      this.$copyOut(start, Math.min(start + PAGE_SIZE, length), page, 0);
      pages.push(page);
    }
    this.$usePages(new Pages(pages), 0);
    this.$slotCount = this.$storage.limit;
    this.$shrinkBelow = 0;
    this.$ready(0, 0);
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
