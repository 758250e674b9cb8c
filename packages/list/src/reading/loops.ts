// The loops of `forEach` and `reduce`. On plain storage they do the work of a `Reader` by hand,
// four items a turn, so that the engine checks the buffer and the layout once for all four.
// In the benchmarks that takes them from under half of Array's speed to about level with it.

import type { Reducer, Visitor } from '../interfaces/readonly-list.js';
import { plainStorage } from '../storage/plain-storage.js';
import { outOfLine } from '../out-of-line.js';
import { Reader } from './reader.js';
import { runOutOfLine, type RunSource } from './runs.js';

export function visitAll<T, List extends RunSource<T>>(
  list: List,
  callback: Visitor<T, List, void>,
  thisArg: unknown,
): void {
  for (let index = 0, length = list.length; index < length && index < list.length;) {
    const { access, buffer, offset, end, layout } = runOutOfLine(list, index);
    if (access !== plainStorage() || layout === undefined) {
      visitRest(list, callback, thisArg, index, length);
      return;
    }
    const items = buffer as T[];
    const { version } = layout;
    const stop = Math.min(end, length);
    do {
      callback.call(thisArg, items[index + offset], index, list);
      if (++index >= stop || layout.version !== version) break;
      callback.call(thisArg, items[index + offset], index, list);
      if (++index >= stop || layout.version !== version) break;
      callback.call(thisArg, items[index + offset], index, list);
      if (++index >= stop || layout.version !== version) break;
      callback.call(thisArg, items[index + offset], index, list);
    } while (++index < stop && layout.version === version);
  }
}

export function foldAll<T, List extends RunSource<T>, Result>(
  list: List,
  callback: Reducer<T, List, Result>,
  result: Result,
  index: number,
): Result {
  for (const { length } = list; index < length && index < list.length;) {
    const { access, buffer, offset, end, layout } = runOutOfLine(list, index);
    if (access !== plainStorage() || layout === undefined) {
      return foldRest(list, callback, result, index, length);
    }
    const items = buffer as T[];
    const { version } = layout;
    const stop = Math.min(end, length);
    do {
      result = callback(result, items[index + offset], index, list);
      if (++index >= stop || layout.version !== version) break;
      result = callback(result, items[index + offset], index, list);
      if (++index >= stop || layout.version !== version) break;
      result = callback(result, items[index + offset], index, list);
      if (++index >= stop || layout.version !== version) break;
      result = callback(result, items[index + offset], index, list);
    } while (++index < stop && layout.version === version);
  }
  return result;
}

const visitRest = /* @__PURE__ */ outOfLine(
  <T, List extends RunSource<T>>(
    list: List,
    callback: Visitor<T, List, void>,
    thisArg: unknown,
    index: number,
    end: number,
  ): void => {
    for (const reader = new Reader(list); index < end && reader.has(index); index++) {
      callback.call(thisArg, reader.item(index), index, list);
    }
  },
);

const foldRest = /* @__PURE__ */ outOfLine(
  <T, List extends RunSource<T>, Result>(
    list: List,
    callback: Reducer<T, List, Result>,
    result: Result,
    index: number,
    end: number,
  ): Result => {
    for (const reader = new Reader(list); index < end && reader.has(index); index++) {
      result = callback(result, reader.item(index), index, list);
    }
    return result;
  },
);
