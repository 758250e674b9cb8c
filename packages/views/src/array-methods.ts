// The methods of an `asArray` proxy. Array's own would work through the proxy item by item, and
// its `shift` would move every one. These hand the call to the list.
//
// Each is made for one proxy, so that it knows its list with no look-up. Called on anything else,
// such as another array or Vue's proxy of the proxy, it is Array's own method.

import { typeError } from '@growable/core';
import type { IList, IReadonlyList } from '@growable/list';

export type Key = string | symbol;
export type Method = (this: unknown, ...args: unknown[]) => unknown;

type Maker = (list: IList<unknown>, proxy: unknown[], key: Key) => Method;

const ARRAY = Array.prototype as unknown as Record<Key, Method>;

export function refusal(list: IReadonlyList<unknown>, action: string): TypeError {
  const problem = 'set' in list ? 'has a fixed length' : 'is read-only';
  return typeError('asArray', action, `the list ${problem}`);
}

const forwarding: Maker = (list: IList<unknown>, proxy: unknown[], key: Key): Method => {
  const method = Reflect.get(list, key) as Method | undefined;
  return function (this: unknown, ...args: unknown[]): unknown {
    if (this !== proxy) return ARRAY[key].apply(this, args);
    if (method === undefined) throw refusal(list, String(key));
    return method.apply(list, args);
  };
};

const returningThis: Maker = (list: IList<unknown>, proxy: unknown[], key: Key): Method => {
  const forward = forwarding(list, proxy, key);
  return function (this: unknown, ...args: unknown[]): unknown {
    forward.apply(this, args);
    return this;
  };
};

/** For a method whose callback must be given the proxy, and not the list. */
const visiting: Maker = (list: IList<unknown>, proxy: unknown[], key: Key): Method => {
  const forward = forwarding(list, proxy, key);
  return function (this: unknown, callback: unknown, thisArg: unknown): unknown {
    if (this !== proxy || typeof callback !== 'function') {
      return forward.call(this, callback, thisArg);
    }
    const visit = (thisArg === undefined ? callback : callback.bind(thisArg)) as Method;
    return forward.call(this, (item: unknown, index: number): unknown => visit(item, index, proxy));
  };
};

const folding: Maker = (list: IList<unknown>, proxy: unknown[], key: Key): Method => {
  const forward = forwarding(list, proxy, key);
  return function (this: unknown, ...args: unknown[]): unknown {
    const fold = args[0] as Method;
    if (this === proxy && typeof fold === 'function') {
      args[0] = (sum: unknown, item: unknown, index: number): unknown =>
        fold(sum, item, index, proxy);
    }
    return forward.apply(this, args);
  };
};

const NAMES: [Maker, string][] = [
  [visiting, 'every filter find findIndex findLast findLastIndex flatMap forEach map some'],
  [folding, 'reduce reduceRight'],
  [returningThis, 'copyWithin fill reverse sort'],
  [forwarding, 'pop push shift splice unshift'],
  [forwarding, 'at concat entries flat includes indexOf join keys lastIndexOf slice values with'],
  [forwarding, 'toLocaleString toReversed toSorted toSpliced toString'],
];

const MAKERS: ReadonlyMap<Key, Maker> = /* @__PURE__ */ makersByName();

function makersByName(): Map<Key, Maker> {
  const makers = new Map<Key, Maker>().set(Symbol.iterator, forwarding);
  for (const [maker, names] of NAMES) for (const name of names.split(' ')) makers.set(name, maker);
  return makers;
}

/** The method named `key` of the proxy of `list`, if arrays have such a method. */
export function methodFor(
  list: IReadonlyList<unknown>,
  proxy: unknown[],
  key: Key,
): Method | undefined {
  return MAKERS.get(key)?.(list as IList<unknown>, proxy, key);
}
