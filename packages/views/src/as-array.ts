import {
  describe,
  INSPECT,
  inspectAs,
  toArrayIndex,
  typeError,
  type InspectArguments,
} from '@growable/core';
import {
  AbstractReadonlyList,
  isList,
  type IFixedList,
  type IList,
  type IReadonlyList,
} from '@growable/list';
import { LIST_BEHIND } from '@growable/storage';
import { methodFor, refusal, type Key, type Method } from './array-methods.js';

/** The target is an empty `Array`. It makes `Array.isArray` true, and holds other properties. */
class ArrayTraps<T> implements ProxyHandler<T[]> {
  readonly proxy: T[];
  private readonly list: IReadonlyList<T>;
  /** The methods that have been asked for. */
  private methods: Map<Key, Method> | undefined = undefined;
  // The ends have fields too, which makes a queue twice as fast.
  private push: unknown = undefined;
  private pop: unknown = undefined;
  private shift: unknown = undefined;
  private unshift: unknown = undefined;

  constructor(target: T[], list: IReadonlyList<T>) {
    this.list = list;
    this.proxy = new Proxy(target, this);
  }

  /** It is a field, since V8 finds a trap on the handler itself sooner than on its class. */
  // eslint-disable-next-line @typescript-eslint/unbound-method -- a proxy calls its traps on the handler
  readonly get: ProxyHandler<T[]>['get'] = this.read;

  private read(target: T[], key: Key, receiver: unknown): unknown {
    return key === 'length' ? this.list.length : this.readOther(target, key, receiver);
  }

  private readOther(target: T[], key: Key, receiver: unknown): unknown {
    if (key === 'push') return this.push ?? this.memberOf(target, key, receiver);
    if (key === 'shift') return this.shift ?? this.memberOf(target, key, receiver);
    if (key === 'pop') return this.pop ?? this.memberOf(target, key, receiver);
    if (key === 'unshift') return this.unshift ?? this.memberOf(target, key, receiver);
    const index = toArrayIndex(key);
    // Not the list's own `item`, which a subclass may have given another meaning.
    if (index !== -1) return AbstractReadonlyList.prototype.item.call(this.list, index);
    if (key === LIST_BEHIND) return this.list;
    return this.methods?.get(key) ?? this.memberOf(target, key, receiver);
  }

  /** What an array would have under `key`, but with the list's method in place of Array's. */
  private memberOf(target: T[], key: Key, receiver: unknown): unknown {
    const member: unknown = Reflect.get(target, key, receiver);
    const isArrays = member === Reflect.get(Array.prototype, key);
    const method = isArrays ? methodFor(this.list, this.proxy, key) : undefined;
    // Another prototype may change at any time.
    if (method !== undefined && Object.getPrototypeOf(target) === Array.prototype) {
      if (key === 'push' || key === 'shift' || key === 'pop' || key === 'unshift') {
        this[key] = method;
      } else (this.methods ??= new Map()).set(key, method);
    }
    return method ?? member;
  }

  /** A property or a prototype that the user gives to the array may hide a method. */
  private forgetMethods(): void {
    this.methods = this.push = this.pop = this.shift = this.unshift = undefined;
  }

  setPrototypeOf(target: T[], prototype: object | null): boolean {
    this.forgetMethods();
    return Reflect.setPrototypeOf(target, prototype);
  }

  set(target: T[], key: Key, value: unknown, receiver: unknown): boolean {
    const index = toArrayIndex(key);
    // That calls a setter, or defines the property on the receiver, which may be an heir.
    if (receiver !== this.proxy || (index === -1 && key !== 'length')) {
      return Reflect.set(target, key, value, receiver);
    }
    if (key === 'length') setLength(this.list, +(value as string));
    else (this.list as unknown as unknown[])[index] = value;
    return true;
  }

  has(target: T[], key: Key): boolean {
    const index = toArrayIndex(key);
    return index === -1 ? key in target : index < this.list.length;
  }

  deleteProperty(target: T[], key: Key): boolean {
    const index = toArrayIndex(key);
    if (index === -1) this.forgetMethods();
    if (index === -1 || index >= this.list.length) return Reflect.deleteProperty(target, key);
    if (!('set' in this.list)) throw refusal(this.list, 'delete');
    blank(this.list as IFixedList<unknown>, index);
    return true;
  }

  ownKeys(target: T[]): Key[] {
    const others = Reflect.ownKeys(target).filter((key: Key): boolean => key !== INSPECT);
    return [...this.list.map((_item: T, index: number): Key => String(index)), ...others];
  }

  getOwnPropertyDescriptor(target: T[], key: Key): PropertyDescriptor | undefined {
    const { list } = this;
    if (key === 'length') return { value: list.length, writable: true };
    const index = toArrayIndex(key);
    if (index === -1) return Reflect.getOwnPropertyDescriptor(target, key);
    if (index >= list.length) return undefined;
    return { value: list.get(index), writable: true, enumerable: true, configurable: true };
  }

  defineProperty(target: T[], key: Key, descriptor: PropertyDescriptor): boolean {
    if (key !== 'length' && toArrayIndex(key) === -1) {
      this.forgetMethods();
      return Reflect.defineProperty(target, key, descriptor);
    }
    const isRestricted = [
      descriptor.writable,
      descriptor.enumerable,
      descriptor.configurable,
    ].includes(false);
    if ('value' in descriptor && !isRestricted) {
      return this.set(target, key, descriptor.value, this.proxy);
    }
    throw typeError('asArray', 'defineProperty', `${describe(key)} can only be an ordinary value`);
  }

  /** A proxy is frozen only if its target is, and has every item. So the target takes the list's place. */
  preventExtensions(target: T[]): boolean {
    const { list } = this;
    // Only a list with storage of its own stays as it is once it is frozen.
    if (!('push' in list || 'add' in list)) {
      throw typeError(
        'asArray',
        'freeze',
        'a live view cannot be frozen or sealed; use readonlyView',
      );
    }
    const items = list.toArray();
    Object.freeze(list);
    Reflect.deleteProperty(target, INSPECT);
    Object.freeze(Object.assign(target, items));
    Object.assign(this, FROZEN_TRAPS);
    return true;
  }
}

/** These leave everything to a frozen target. Sealing looks like freezing until a property is made read-only. */
const FROZEN_TRAPS = {
  get: undefined,
  has: undefined,
  ownKeys: undefined,
  deleteProperty: undefined,
  preventExtensions: undefined,
  getOwnPropertyDescriptor: undefined,
  defineProperty(target: object, key: Key, descriptor: PropertyDescriptor): boolean {
    if (descriptor.writable === false) {
      Object.assign(this, { set: undefined, defineProperty: undefined });
    }
    return Reflect.defineProperty(target, key, descriptor);
  },
  set(): never {
    throw typeError('asArray', 'set', 'sealing the array has frozen its list');
  },
};

/** A longer list is filled as a write past its end would fill it. */
function setLength(list: IReadonlyList<unknown>, length: number): void {
  if (length === list.length) return;
  if (!('push' in list)) throw refusal(list, 'length');
  const growable = list as IList<unknown> & { $allocate(count: number): ArrayLike<unknown> };
  if (length > list.length) growable.resize(length, growable.$allocate(1)[0]);
  else growable.length = length;
}

/** Makes an item read as a hole would: `undefined`, or zero where only numbers fit. */
function blank(list: IFixedList<unknown>, index: number): void {
  const zero = typeof list.get(index) === 'bigint' ? 0n : 0;
  try {
    list.set(index, undefined);
    if (list.get(index) === undefined) return;
  } catch {
    // BigInt storage refuses. Any other cause will refuse the zero too.
  }
  list.set(index, zero);
}

/**
 * A `Proxy` of `list` for code that must see a live list as an array. Other code can take `toArray()`.
 * O(1). Its methods and its brackets are the list's own. `delete` and a larger `length` leave
 * `undefined`, or zero on typed storage. Freezing it freezes the list, in O(n).
 * @throws TypeError if `list` is no list or view. Freezing the proxy of a view throws one too.
 */
export function asArray<T>(list: IReadonlyList<T>): T[] {
  if (!isList(list)) throw typeError('', 'asArray', `${describe(list)} is not a list`);
  // Node prints a proxy's target, and does not go through the traps.
  const target = Object.defineProperty<T[]>([], INSPECT, {
    configurable: true,
    value: (...args: InspectArguments): string => inspectAs('', list, args),
  });
  return new ArrayTraps(target, list).proxy;
}
