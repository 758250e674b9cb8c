/** V8 refuses a `Set` of more than 2^24 entries, and counts deleted ones until it has twice as many. */
const MOST_IN_ONE_SET = 2 ** 23;

/** The items that are in a list. It tells an absent item from one whose key has changed. */
export class Members<T> {
  /** The list as it was read. Through a Proxy such as Vue's, the same items are other objects. */
  readonly owner: object;
  private readonly items: Set<T> = new Set();
  /** For each item that is there more than once, how many more times. */
  private readonly copies: Map<T, number> = new Map();
  /** Takes the new items once `items` is full. */
  private overflow: Members<T> | undefined = undefined;
  private readonly most: number;

  constructor(owner: object, most: number = MOST_IN_ONE_SET) {
    this.owner = owner;
    this.most = most;
  }

  has(item: T): boolean {
    return this.items.has(item) || this.overflow?.has(item) === true;
  }

  add(item: T): void {
    const { size } = this.items;
    if (size === this.most) (this.overflow ??= new Members(this.owner, size)).add(item);
    else if (this.items.add(item).size === size) this.countCopies(item, 1);
  }

  delete(item: T): void {
    if (this.copies.size > 0 && this.copies.has(item)) this.countCopies(item, -1);
    else if (!this.items.delete(item)) this.overflow?.delete(item);
  }

  private countCopies(item: T, change: number): void {
    const count = (this.copies.get(item) ?? 0) + change;
    if (count > 0) this.copies.set(item, count);
    else this.copies.delete(item);
  }
}
