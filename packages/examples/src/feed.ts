// A feed that holds a bounded part of a long history, as a chat or a terminal does. An item's index
// changes whenever the front does, so each item also has a position, which never changes:
//
//     position   -3  -2  -1   0   1   2   3
//                 . [ b   c   d   e ] .   .         the deque holds b to e
//                     ^ start         ^ end   ^ liveEnd
//
// The first item that was added has position 0, and older items have negative positions.

import { Deque } from '@growable/deque';

export class Feed<T> {
  private readonly items: Deque<T>;
  private readonly listeners: Set<() => void> = new Set();
  private firstPosition: number = 0;
  /** The position that the next live item gets. It is past `end` while newer items are not held. */
  private liveEnd: number = 0;

  constructor(maxLength: number) {
    this.items = new Deque<T>([], { maxLength });
  }

  /** The position of the oldest item that is held. */
  get start(): number {
    return this.firstPosition;
  }

  /** The position after the newest item that is held. */
  get end(): number {
    return this.firstPosition + this.items.length;
  }

  /** Whether there are newer items to load with `append`. */
  get hasNewer(): boolean {
    return this.end < this.liveEnd;
  }

  /** The item at `position`, or `undefined` if it is not held. O(1). */
  item(position: number): T | undefined {
    return this.items.item(position - this.firstPosition);
  }

  /** Adds the page that ends at `start`, oldest item first. A full feed evicts its newest items. */
  prepend(page: readonly T[]): void {
    this.items.unshiftAll(page);
    this.firstPosition -= page.length;
    this.notify();
  }

  /** Adds the page that begins at `end`, oldest item first. A full feed evicts its oldest items. */
  append(page: readonly T[]): void {
    const end = this.end + page.length;
    this.items.pushAll(page);
    this.firstPosition = end - this.items.length;
    this.liveEnd = Math.max(this.liveEnd, end);
    this.notify();
  }

  /** Takes a live item. If the items before it were evicted, it is only counted, to leave no gap. */
  receive(item: T): void {
    if (this.hasNewer) this.liveEnd++;
    else this.append([item]);
  }

  /** Calls `listener` after each change, until the function that this returns is called. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return (): void => void this.listeners.delete(listener);
  };

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}
