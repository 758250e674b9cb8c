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
import { ARRAY_METHODS, refusal } from './array-methods.js';

type Key = string | symbol;

/** The target is an empty `Array`. It makes `Array.isArray` true, and holds other properties. */
class ArrayTraps<T> implements ProxyHandler<T[]> {
  private readonly list: IReadonlyList<T>;

  constructor(list: IReadonlyList<T>) {
    this.list = list;
  }

  get(target: T[], key: Key, receiver: unknown): unknown {
    const { list } = this;
    if (key === 'length') return list.length;
    const index = toArrayIndex(key);
    // Not the list's own `item`, which a subclass may have given another meaning.
    if (index !== -1) return AbstractReadonlyList.prototype.item.call(list, index);
    if (key === LIST_BEHIND) return list;
    const method = Object.prototype.hasOwnProperty.call(target, key)
      ? undefined
      : ARRAY_METHODS.get(key);
    return method ?? Reflect.get(target, key, receiver);
  }

  set(target: T[], key: Key, value: unknown): boolean {
    const { list } = this;
    const index = toArrayIndex(key);
    if (key === 'length') {
      if ('push' in list) (list as IList<T>).length = value as number;
      else if (value !== list.length) throw refusal(list, 'length');
    } else if (index === -1) {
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
  return new Proxy(target, new ArrayTraps(list));
}
