// The steps that every structure's constructor takes. Options and items are handled out of line,
// so that a bare `new Deque()` is small enough to be inlined.

import { checkOptions, checkSize } from '../arguments/checks.js';
import type { ListOptions } from '../interfaces/list.js';
import { outOfLine } from '../out-of-line.js';
import { STORAGE } from '../reading/runs.js';
import { plainStorage } from '../storage/plain-storage.js';
import type { Storage } from '../storage/storage.js';
import { ADD_AT_END, type AbstractList } from './abstract-list.js';

/** A typed list passes its storage to its structure's constructor among the options. */
export interface BufferOptions<T> extends ListOptions {
  readonly [STORAGE]?: Storage<T>;
}

/** The storage that a constructor's options ask for. */
export function storageFor<T>(list: object, options: BufferOptions<T> | undefined): Storage<T> {
  return options === undefined ? plainStorage() : storageIn(list, options);
}

const storageIn = /* @__PURE__ */ outOfLine(
  <T>(list: object, options: BufferOptions<T>): Storage<T> => {
    checkOptions(list, options);
    return options[STORAGE] ?? plainStorage();
  },
);

/** The last step of a structure's constructor, once it has its layout. */
export function initialize<T>(
  list: AbstractList<T>,
  items: Iterable<T> | undefined,
  options: ListOptions | undefined,
): void {
  if (items !== undefined || options !== undefined) populate(list, items, options?.capacity);
}

const populate = /* @__PURE__ */ outOfLine(
  <T>(
    list: AbstractList<T>,
    items: Iterable<T> | undefined,
    capacity: number | undefined,
  ): void => {
    if (capacity !== undefined) {
      checkSize(list, 'constructor', 'capacity', capacity, list[STORAGE]().limit);
      list.reserve(capacity);
    }
    if (items !== undefined) list[ADD_AT_END]('constructor', 'back', items);
  },
);
