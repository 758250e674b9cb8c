// The methods of an `asArray` proxy. Array's own would work through the proxy item by item, and
// its `shift` would move every one. These hand the call to the list.

import { typeError } from '@growable/core';
import type { IReadonlyList } from '@growable/list';
import { listBehind } from '@growable/storage';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** These pass the array to a callback, which must get the proxy and not the list. */
const VISITING = [
  'every',
  'filter',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'flatMap',
  'forEach',
  'map',
  'reduce',
  'reduceRight',
  'some',
];
const READING = [
  'at',
  'concat',
  'entries',
  'flat',
  'includes',
  'indexOf',
  'join',
  'keys',
  'lastIndexOf',
  'slice',
  'toLocaleString',
  'toReversed',
  'toSorted',
  'toSpliced',
  'toString',
  'values',
  'with',
];
const WRITING = [
  'copyWithin',
  'fill',
  'pop',
  'push',
  'reverse',
  'shift',
  'sort',
  'splice',
  'unshift',
];
const RETURNING_THIS = ['copyWithin', 'fill', 'reverse', 'sort'];

/** Calls the list's method, or says why it has none. */
function callList(list: IReadonlyList<unknown>, name: string, args: unknown[]): unknown {
  const method = Reflect.get(list, name) as Method | undefined;
  if (method === undefined) throw refusal(list, name);
  return Reflect.apply(method, list, args);
}

export function refusal(list: IReadonlyList<unknown>, action: string): TypeError {
  return typeError(
    'asArray',
    action,
    `the list ${'set' in list ? 'has a fixed length' : 'is read-only'}`,
  );
}

function delegate(name: string): Method {
  const visits = VISITING.includes(name);
  const returnsThis = RETURNING_THIS.includes(name);
  return function (this: unknown, ...args: unknown[]): unknown {
    const list = listBehind(this);
    // Borrowed for some other array, as in `proxy.map.call(other, f)`.
    if (list === undefined) {
      return Reflect.apply(Reflect.get(Array.prototype, name) as Method, this, args);
    }
    if (visits && typeof args[0] === 'function') {
      args[0] = withLastArgument(args[0] as Method, this);
    }
    const result = callList(list, name, args);
    return returnsThis ? this : result;
  };
}

function withLastArgument(callback: Method, last: unknown): Method {
  return function (this: unknown, ...args: unknown[]): unknown {
    args[args.length - 1] = last;
    return Reflect.apply(callback, this, args);
  };
}

export const ARRAY_METHODS: ReadonlyMap<string | symbol, Method> = new Map<string | symbol, Method>(
  [
    ...[...VISITING, ...READING, ...WRITING].map((name: string): [string, Method] => [
      name,
      delegate(name),
    ]),
    [Symbol.iterator, delegate('values')],
  ],
);
