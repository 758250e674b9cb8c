import type { ITypedList, ListOptions } from '@growable/list';
import {
  checkRange,
  copyPerKind,
  describe,
  firstBuffer,
  flattened,
  listOf,
  mapped,
  typedArrayKind,
  typedArrayNamed,
  typedFactory,
  typeError,
  type BuiltIn,
  type ItemOf,
  type Slots,
  type TypedArray,
  type TypedSlots,
} from '@growable/list/internal';
import { contiguous, type Wrapping } from './contiguous.js';
import { Ends } from './ends.js';

/** What `PaddedArray.typed` and `PaddedArray.wrap` give. */
export interface TypedPaddedArray<A extends TypedArray>
  extends PaddedArray<ItemOf<A>>, Pick<ITypedList<A>, 'segments' | 'toTypedArray'> {
  /**
   * The items in `[start, end)` as one typed array on the live storage. It is valid until the
   * length or the capacity changes. O(1), with no copy.
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= length`.
   */
  subarray(start?: number, end?: number): A;

  /**
   * All the back slack, made at least `minLength` long as by `reserveBack`, to read into. It holds
   * leftover values, not zeros. Follow it with `commit`. Amortised O(minLength).
   * @throws RangeError unless `minLength` is an integer from 0 to what the limit leaves.
   */
  spare(minLength: number): A;

  /**
   * Makes the first `count` slots of the back slack into items. O(1).
   * @throws RangeError unless `count` is an integer in `[0, backSlack]`.
   */
  commit(count: number): void;
}

/**
 * A contiguous list with slack at both ends, and so the fastest to index.
 * Both ends cost amortised O(1). An edit in the middle moves the items on its shorter side.
 */
export class PaddedArray<T> extends flattened(Ends)<T> {
  // Declared here, since fields of a parent class make V8 take twice as long to create a list.
  protected $buffer: Slots<T> = firstBuffer();
  protected $slotCount: number = this.$buffer.length;
  protected $head: number = 0;
  protected $tail: number = 0;
  protected $shrinkBelow: number = 0;
  protected $reserved: number = 0;
  protected $reservedFront: number = 0;
  protected $reservedBack: number = 0;

  /**
   * A list of `items`. O(n).
   * @throws RangeError if `capacity` is no valid size, or past the limit.
   * @throws TypeError if `items` is not iterable.
   */
  constructor(items?: Iterable<T>, options?: ListOptions) {
    super();
    if (items !== undefined || options !== undefined) this.$populate(items, options);
  }

  /**
   * A list of `items`, each passed through `mapFn` if there is one, as by `Array.from`. O(n).
   * @throws RangeError past the limit, and TypeError if `mapFn` is not a function.
   */
  static from<T>(items: Iterable<T> | ArrayLike<T>): PaddedArray<T>;
  static from<T, U>(
    items: Iterable<T> | ArrayLike<T>,
    mapFn: (value: T, index: number) => U,
  ): PaddedArray<U>;
  static from<T, U>(
    items: Iterable<T> | ArrayLike<T>,
    mapFn?: (value: T, index: number) => U,
  ): PaddedArray<U> {
    return listOf(this<U>, mapped(this, items, mapFn));
  }

  /** A list of the arguments. O(n). */
  static of<T>(...items: T[]): PaddedArray<T> {
    return listOf(this<T>, items);
  }

  /**
   * The same structure on a typed array, such as `PaddedArray.typed(Float64Array)`. O(n).
   * @throws TypeError if `Kind` is no typed array constructor, or rejects an item.
   * @throws RangeError as the constructor does.
   */
  static typed<A extends TypedArray>(
    Kind: new (length: number) => A,
    items?: Iterable<ItemOf<A>>,
    options?: ListOptions,
  ): TypedPaddedArray<BuiltIn<A>> {
    return createTyped(Kind, items, options) as TypedPaddedArray<BuiltIn<A>>;
  }

  /**
   * A typed list that lives in `array`, with no copy. Its items are `[start, end)`, and the rest of
   * the array is slack that it may overwrite. It moves out when it outgrows the array. O(1).
   * @throws TypeError if `array` is no typed array or `Buffer`.
   * @throws RangeError unless the bounds are integers with `0 <= start <= end <= array.length`.
   */
  static wrap<A extends TypedArray>(
    array: A,
    start: number = 0,
    end?: number,
  ): TypedPaddedArray<BuiltIn<A>> {
    const kind = typedArrayKind(array);
    if (kind === undefined) {
      throw typeError(PaddedArray, 'wrap', `${describe(array)} is not a typed array`);
    }
    const { buffer, byteOffset, length } = array as unknown as TypedSlots<unknown>;
    const stop = end === undefined ? length : end;
    checkRange(PaddedArray, 'wrap', start, stop, length);
    // A view of exactly the given bytes, of the built-in kind whatever class the array has.
    const Kind = typedArrayNamed(kind);
    const list = createTyped(Kind, undefined, undefined);
    (list as Wrapping).$wrap(new Kind(buffer, byteOffset, length), start, stop);
    return list as TypedPaddedArray<BuiltIn<A>>;
  }

  /** How many items can be added at the front before any item moves. O(1). */
  get frontSlack(): number {
    return this.$slackAt('front');
  }

  /** How many items can be added at the back before any item moves. O(1). */
  get backSlack(): number {
    return this.$slackAt('back');
  }

  /**
   * Makes `frontSlack` at least `count`, so that so many prepends move nothing. Amortised O(count).
   * @throws RangeError unless `count` is an integer from 0 to what the limit leaves.
   */
  reserveFront(count: number): void {
    this.$reserveSlack('reserveFront', 'front', count);
  }

  /**
   * Makes `backSlack` at least `count`, so that so many appends move nothing. Amortised O(count).
   * @throws RangeError unless `count` is an integer from 0 to what the limit leaves.
   */
  reserveBack(count: number): void {
    this.$reserveSlack('reserveBack', 'back', count);
  }

  protected $blank(): object {
    return new PaddedArray(undefined, this.$options);
  }
}

const createTyped = /* @__PURE__ */ typedFactory(
  PaddedArray,
  /* @__PURE__ */ copyPerKind(Ends),
  contiguous,
);
