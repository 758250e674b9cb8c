import {
  checkFunction,
  checkOptions,
  checkOrderable,
  haveOrder,
  naturalOrder,
  noOrderError,
} from '@growable/core';

export type KeyOf<T, K> = (item: T) => K;
export type Compare<K> = (a: K, b: K) => number;

export interface OrderOptions<T, K> {
  readonly key?: KeyOf<T, K> | undefined;
  readonly compare?: Compare<K> | undefined;
}

/** How a list orders its items. The defaults are plain calls, which an engine can always inline. */
export class Order<T, K> {
  readonly key: KeyOf<T, K> | undefined;
  readonly compare: Compare<K> | undefined;

  constructor(owner: object, options: OrderOptions<T, K> = {}) {
    checkOptions(owner, options);
    const { key, compare } = options;
    if (key !== undefined) checkFunction(owner, 'constructor', key);
    if (compare !== undefined) checkFunction(owner, 'constructor', compare);
    this.key = key;
    this.compare = compare;
  }

  keyOf(item: T): K {
    const { key } = this;
    return key === undefined ? (item as unknown as K) : key(item);
  }

  /** The key of an item that is to be added, which may be the first and so meet no other. */
  checkedKeyOf(item: T): K {
    const key = this.keyOf(item);
    if (this.compare !== undefined || typeof key === 'number') return key;
    // `<` would compare `[10, 1]` and `[9, 1]` as text.
    if (Array.isArray(key)) throw noOrderError('an array has no order of its own');
    checkOrderable(key);
    return key;
  }

  /** Negative if `a` comes first, and positive if `b` does. Anything else means that they are equal. */
  of(a: K, b: K): number {
    const { compare } = this;
    return compare === undefined ? naturalOrder(a, b) : compare(a, b);
  }

  /** Whether `<` alone orders this key among items like `item`. */
  isNumeric(key: K, item: T): boolean {
    const isDefault = this.key === undefined && this.compare === undefined;
    return isDefault && typeof item === 'number' && typeof key === 'number' && !Number.isNaN(key);
  }

  /** Whether an item with this key could be in one list with `item`. */
  admits(key: K, item: T): boolean {
    return this.compare !== undefined || haveOrder(key, this.keyOf(item));
  }
}
