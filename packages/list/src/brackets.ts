// `list[i]`. A Proxy stands at the far end of every list's prototype chain. Only a name that the
// list lacks gets that far, so methods and fields cost nothing more, and the list is the receiver.
//
// A field that is made by assignment passes through here too, and a class field does not.

import { toArrayIndex, typeError } from '@growable/core';
import type { IList } from './interfaces/list.js';
import type { IReadonlyList } from './interfaces/readonly-list.js';

type Key = string | symbol;

/** A list of any tier. */
type Receiver = IReadonlyList<unknown> &
  Partial<Pick<IList<unknown>, 'set'>> & { $setBeyond?(index: number, value: unknown): void };

export const BRACKETS: object = /* @__PURE__ */ new Proxy(
  {},
  {
    get(target: object, key: Key, list: Receiver): unknown {
      const index = toArrayIndex(key);
      return index === -1 ? Reflect.get(target, key, list) : list.at(index);
    },

    set(target: object, key: Key, value: unknown, list: Receiver): boolean {
      const index = toArrayIndex(key);
      if (index === -1) return Reflect.set(target, key, value, list);
      if (list.set === undefined) throw typeError(list, 'set', 'the list is read-only');
      if (index < list.length || list.$setBeyond === undefined) list.set(index, value);
      else list.$setBeyond(index, value);
      return true;
    },

    // This trap is not told which list asks. Array's own methods ask only below the length.
    has: (target: object, key: Key): boolean => toArrayIndex(key) !== -1 || key in target,
  },
);
