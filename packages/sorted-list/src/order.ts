import {
  answerOf,
  checkFunction,
  checkOptions,
  checkOrderable,
  exactOrderOf,
  orderOf,
  type Compare,
  type Orderable,
} from '@growable/core';

export type KeyOf<T, K> = (item: T) => K;

export interface OrderOptions<T, K> {
  readonly key?: KeyOf<T, K> | undefined;
  readonly compare?: Compare<K> | undefined;
  readonly descending?: boolean | undefined;
}

/** What may follow the items if no order is given. Nothing can, if they have no order of their own. */
export type WithNoOrder<T> = [T] extends [Orderable]
  ? NoOptions
  : unknown extends T
    ? NoOptions
    : [keyOrCompare: never];

type NoOptions = [options?: Direction & { key?: undefined; compare?: undefined }];

export interface Direction {
  /** Reverses the order. Equal items stay in the order in which they were added. */
  descending?: boolean | undefined;
}

/** Which end of a run of equal keys a search is for. */
export type Side = 'lower' | 'upper';

/**
 * The sign of the answers that show two keys to differ, or 0 while that is unknown. `a < b ? -1 : 1` gives
 * a positive answer for equal keys too, so only its negative ones count, and `a > b ? 1 : -1` the reverse.
 */
type Trusted = -1 | 0 | 1;

export function orderFrom<T, K>(owner: object, options: OrderOptions<T, K> = {}): Order<T, K> {
  checkOptions(owner, options, ['key', 'compare', 'descending']);
  const { key, compare, descending } = options;
  if (key !== undefined) checkFunction(owner, 'constructor', key);
  if (compare !== undefined) checkFunction(owner, 'constructor', compare);
  return new Order({ key, compare, descending }, compare === undefined ? -1 : 0);
}

/** How a list orders its items. It never changes, so clones share it. */
export class Order<T, K> {
  readonly key: KeyOf<T, K> | undefined;
  readonly compare: Compare<K> | undefined;
  readonly descending: boolean;
  private readonly trusted: Trusted;

  constructor({ key, compare, descending }: OrderOptions<T, K>, trusted: Trusted) {
    this.key = key;
    this.compare = compare;
    this.descending = Boolean(descending);
    this.trusted = trusted;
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

  /** It takes one comparison once the order knows which answers to trust, and two until then. */
  isBefore(a: K, b: K): boolean {
    const { compare, descending, trusted } = this;
    if (trusted === 0) return exactOrderOf(a, b, compare, descending) < 0;
    // Descending negates the answers, and with them the sign to trust.
    if (trusted < 0 !== descending) return orderOf(a, b, compare, descending) < 0;
    return orderOf(b, a, compare, descending) > 0;
  }

  get isLearning(): boolean {
    return this.trusted === 0;
  }

  /** The same order, which knows which answers to trust if these two keys show it. */
  learnFrom(a: K, b: K): Order<T, K> {
    const { compare } = this;
    if (a === undefined || b === undefined) return this;
    for (const other of [a, b]) {
      const [forward, backward] = [orderOf(a, other, compare), orderOf(other, a, compare)];
      // One answer both ways round is its answer for a tie, which is not to be trusted.
      if (forward * backward > 0) return new Order(this, forward < 0 ? 1 : -1);
      // `a > b ? 1 : 0` is right about a tie, but never gives a negative answer.
      if (forward < 0 || backward < 0) return new Order(this, -1);
      if (forward > 0 || backward > 0) return new Order(this, 1);
    }
    return this;
  }

  /** The first slot before `end` whose key is not on the low side of `key`, or `end`. */
  bisect(keys: readonly K[], end: number, key: K, side: Side): number {
    const isUpper = side === 'upper';
    if (this.isNumeric(key, keys)) {
      return countBelow(keys as readonly number[], end, key as number, isUpper);
    }
    if (this.isAllCompared(key, keys)) return this.bisectByCompare(keys, end, key, isUpper);
    let low = 0;
    while (low < end) {
      const middle = (low + end) >> 1;
      const isLow = isUpper ? !this.isBefore(key, keys[middle]) : this.isBefore(keys[middle], key);
      if (isLow) low = middle + 1;
      else end = middle;
    }
    return low;
  }

  /** `bisect` with its choices made before the loop, which makes an `add` 1.25 times as fast on V8. */
  private bisectByCompare(keys: readonly K[], end: number, key: K, isUpper: boolean): number {
    const compare = this.compare as Compare<K>;
    const trustsNegative = this.trusted < 0;
    const isKeyFirst = isUpper === (trustsNegative !== this.descending);
    let low = 0;
    while (low < end) {
      const middle = (low + end) >> 1;
      const other = keys[middle];
      const answer = isKeyFirst ? answerOf(compare, key, other) : answerOf(compare, other, key);
      // An upper search asks whether the key is before the other, and a lower one the reverse.
      if (trustsNegative ? answer < 0 : answer > 0) {
        if (isUpper) end = middle;
        else low = middle + 1;
      } else if (isUpper) low = middle + 1;
      else end = middle;
    }
    return low;
  }

  /** The indexes of `keys` in the keys' order, and equal ones in their own, even if `sort` is not stable. */
  sort(keys: readonly K[]): number[] {
    return Array.from(keys.keys()).sort((a: number, b: number): number => {
      const isSwapped = this.isBefore(keys[Math.max(a, b)], keys[Math.min(a, b)]);
      return isSwapped ? b - a : a - b;
    });
  }

  /** Whether the place of `item` may depend on something that can change. */
  isChangeable(item: T): boolean {
    return this.key !== undefined || this.compare !== undefined || Object(item) === item;
  }

  /** Whether one answer of `compare` orders this key against each of `keys`, which are in order. */
  private isAllCompared(key: K, keys: readonly K[]): boolean {
    const isKnown = this.compare !== undefined && this.trusted !== 0;
    return isKnown && key !== undefined && keys[keys.length - 1] !== undefined;
  }

  /** Whether `<` alone orders this key among `keys`, which are in order. */
  private isNumeric(key: K, keys: readonly K[]): boolean {
    return (
      this.compare === undefined &&
      !this.descending &&
      typeof key === 'number' &&
      !Number.isNaN(key) &&
      typeof keys[0] === 'number' &&
      typeof keys[keys.length - 1] === 'number'
    );
  }
}

/**
 * How many of the first `count` numbers are below `key`, or with `orEqual` not above it. It has no
 * branch to mispredict, which makes adding 1.4 times as fast. On objects that is slower, since the
 * processor can then no longer fetch the next one ahead.
 */
function countBelow(
  numbers: readonly number[],
  count: number,
  key: number,
  orEqual: boolean,
): number {
  let low = 0;
  for (let half = count >> 1; count > 0; count = half, half >>= 1) {
    const number = numbers[low + half];
    low += (count - half) & -Number(orEqual ? number <= key : number < key);
  }
  return low;
}
