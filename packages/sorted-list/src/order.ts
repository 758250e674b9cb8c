import {
  checkFunction,
  checkOptions,
  checkOrderable,
  describe,
  exactOrderOf,
  haveOrder,
  orderOf,
  typeError,
  type Compare,
} from '@growable/core';

export type KeyOf<T, K> = (item: T) => K;

export interface OrderOptions<T, K> {
  readonly key?: KeyOf<T, K> | undefined;
  readonly compare?: Compare<K> | undefined;
  readonly descending?: boolean | undefined;
}

/** How a list orders its items. The defaults are plain calls, which an engine can always inline. */
export class Order<T, K> {
  readonly key: KeyOf<T, K> | undefined;
  readonly compare: Compare<K> | undefined;
  readonly descending: boolean;
  /** Whether `of` is sure to give zero for a tie. */
  readonly isExact: boolean;

  constructor(owner: object, options: OrderOptions<T, K> = {}, isExact: boolean = false) {
    checkOptions(owner, options, ['key', 'compare', 'descending']);
    const { key, compare, descending = false } = options;
    if (key !== undefined) checkFunction(owner, 'constructor', key);
    if (compare !== undefined) checkFunction(owner, 'constructor', compare);
    if (typeof descending !== 'boolean') {
      throw typeError(owner, 'constructor', `descending ${describe(descending)} is not a boolean`);
    }
    this.key = key;
    this.compare = compare;
    this.descending = descending;
    this.isExact = isExact || compare === undefined;
  }

  get options(): OrderOptions<T, K> {
    const { key, compare, descending } = this;
    return { key, compare, descending };
  }

  /** The same order, in which `of` is `exactlyOf`. */
  exact(): Order<T, K> {
    const compare = (a: K, b: K): number => this.exactlyOf(a, b);
    return new Order(this, { key: this.key, compare }, true);
  }

  keyOf(item: T): K {
    const { key } = this;
    return key === undefined ? (item as unknown as K) : key(item);
  }

  /** The key of an item that is to be added, which may be the first and so meet no other. */
  checkedKeyOf(item: T): K {
    const key = this.keyOf(item);
    if (this.compare === undefined && typeof key !== 'number') checkOrderable(key);
    return key;
  }

  /** Negative if `a` comes first, and positive if `b` does. Some comparators give either for a tie. */
  of(a: K, b: K): number {
    return orderOf(a, b, this.compare, this.descending);
  }

  /** `of`, which is zero for every tie, and takes twice as many comparisons. */
  exactlyOf(a: K, b: K): number {
    return exactOrderOf(a, b, this.compare, this.descending);
  }

  /** The indexes of `keys` in the keys' order, and equal ones in their own. */
  sort(keys: readonly K[]): number[] {
    // Not every engine's sort is stable.
    const quickly = (a: number, b: number): number => this.of(keys[a], keys[b]) || a - b;
    const exactly = (a: number, b: number): number => this.exactlyOf(keys[a], keys[b]) || a - b;
    const indexes = Array.from(keys.keys()).sort(quickly);
    const isAfterLast = (index: number, at: number): boolean =>
      at === 0 || exactly(indexes[at - 1], index) < 0;
    return this.compare === undefined || indexes.every(isAfterLast)
      ? indexes
      : indexes.sort(exactly);
  }

  /** Whether `<` alone orders this key among `items`, which are in order. */
  isNumeric(key: K, items: readonly T[]): boolean {
    return (
      this.key === undefined &&
      this.compare === undefined &&
      !this.descending &&
      typeof key === 'number' &&
      !Number.isNaN(key) &&
      typeof items[0] === 'number' &&
      typeof items[items.length - 1] === 'number'
    );
  }

  /** Whether two items could be in one list. */
  admits(a: T, b: T): boolean {
    return haveOrder(this.keyOf(a), this.keyOf(b), this.compare);
  }

  /** Whether the place of `item` may depend on something that can change. */
  isChangeable(item: T): boolean {
    return this.key !== undefined || this.compare !== undefined || Object(item) === item;
  }
}
