/** Keeps a version a small integer, which engines store unboxed. */
const VERSION_MASK = 0x3fffffff;

/** Tells a loop whether a list has moved or removed items, at the cost of two field reads. */
export class LayoutStamp {
  /** The slot where the items begin. Stepping it up, as `shift` does, is a change in itself. */
  head: number = 0;
  private base: number = 0;

  /** Rises with every change, until it wraps after a billion. */
  get version(): number {
    return (this.base + this.head) & VERSION_MASK;
  }

  /** Records any other change, which may move `head` anywhere. */
  change(head: number = this.head): void {
    this.base = (this.version + 1 - head) & VERSION_MASK;
    this.head = head;
  }
}
