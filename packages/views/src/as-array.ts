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
    if (key === 'push') return (this.push ??= this.memberOf(target, key));
    if (key === 'shift') return (this.shift ??= this.memberOf(target, key));
    if (key === 'pop') return (this.pop ??= this.memberOf(target, key));
    if (key === 'unshift') return (this.unshift ??= this.memberOf(target, key));
    const index = toArrayIndex(key);
    // Not the list's own `item`, which a subclass may have given another meaning.
    if (index !== -1) return AbstractReadonlyList.prototype.item.call(this.list, index);
    if (key === LIST_BEHIND) return this.list;
    return (
      this.methods?.get(key) ?? this.newMethod(target, key) ?? Reflect.get(target, key, receiver)
    );
  }

  private memberOf(target: T[], key: Key): unknown {
    return hasOwn(target, key) ? Reflect.get(target, key) : methodFor(this.list, this.proxy, key);
  }

  private newMethod(target: T[], key: Key): Method | undefined {
    const method = hasOwn(target, key) ? undefined : methodFor(this.list, this.proxy, key);
    if (method !== undefined) (this.methods ??= new Map()).set(key, method);
    return method;
  }

  /** A property that the user gives to the array hides a method of the same name. */
  private forgetMethods(): void {
    this.methods = this.push = this.pop = this.shift = this.unshift = undefined;
  }

  set(target: T[], key: Key, value: unknown): boolean {
    const { list } = this;
    const index = toArrayIndex(key);
    if (key === 'length') {
      if ('push' in list) (list as IList<T>).length = value as number;
      else if (value !== list.length) throw refusal(list, 'length');
    } else if (index === -1) {
      this.forgetMethods();
      return Reflect.set(target, key, value);
    } else {
      (list as unknown as unknown[])[index] = value;
    }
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
    if ('value' in descriptor && !isRestricted) return this.set(target, key, descriptor.value);
    throw typeError('asArray', 'defineProperty', `${describe(key)} can only be an ordinary value`);
  }

  preventExtensions(): never {
    throw typeError(
      'asArray',
      'freeze',
      'a live view cannot be frozen or sealed; use readonlyView',
    );
  }
}

function hasOwn(target: object, key: Key): boolean {
  return Object.prototype.hasOwnProperty.call(target, key);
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
 * A live `Proxy` of `list` for code that needs the type `T[]`, `Array.isArray` or `Object.keys`.
 * O(1). Its methods and its brackets are the list's own. `delete` leaves `undefined`, or zero on
 * typed storage.
 * @throws TypeError if `list` is no list or view.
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
