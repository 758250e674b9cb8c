// What a swap costs on the calls that it was not made for.

import type { IList } from '@growable/list';
import { CALLS, type Call, type Scene } from './calls.js';
import { filled } from './contestants.js';
import { LISTS } from './ours.js';
import { forEachOf, makeItems, type Item, type Trial, type Workload } from './workload.js';

/** These take about as long at any size. */
const CONSTANT_TIME = ['at', 'get', 'push + pop'];

/** A run makes enough calls to pass over this many items, and so dwarfs the timer's own cost. */
const ITEMS_PER_RUN = 5000;

type Loop = (list: Item[], scene: Scene, count: number) => unknown;

/**
 * A loop with a source text of its own, as a user's call has. One loop for every call could inline
 * none, and would add the same few nanoseconds to Array's time and to ours.
 */
function loopOf(name: string): Loop {
  const source = `return (list, scene, count) => { // ${name}
    const results = [undefined, undefined];
    for (let done = 0, step = 0; done < count; done++, step = step + 1 < scene.size ? step + 1 : 0) {
      results[done & 1] = call(list, scene, step);
    }
    return results;
  }`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the text is the one above
  return (new Function('call', source) as (call: Call) => Loop)(CALLS[name]);
}

const REHEARSED_CALLS = 20_000;
const REHEARSAL_SIZE = 4;

function calling(Class: unknown, size: number, name: string = ''): Trial {
  const List = Class as ArrayConstructor;
  const get: Scene['get'] =
    List === Array
      ? (array: Item[], index: number): Item => array[index]
      : (list: Item[], index: number): Item => (list as unknown as IList<Item>).get(index);
  const loop = loopOf(name);
  const runOn = (items: Item[], count: number): (() => unknown) => {
    const { length } = items;
    const scene = {
      List,
      items,
      size: length,
      middle: length >> 1,
      first: items[0],
      last: items[length - 1],
      get,
    };
    return loop.bind(undefined, filled(new List<Item>(), items), scene, count);
  };
  // Array's loops are several times faster once their caller is optimised, which takes many calls.
  const rehearsal = runOn(makeItems(REHEARSAL_SIZE), 100);
  for (let done = 0; done < REHEARSED_CALLS; done += 100) rehearsal();

  const count = CONSTANT_TIME.includes(name) ? ITEMS_PER_RUN : Math.ceil(ITEMS_PER_RUN / size);
  return { operations: count, run: runOn(makeItems(size), count) };
}

export const everyday: Workload = {
  name: 'everyday',
  title: (size: string): string => `Everyday calls on ${size} objects, as speed against Array`,
  operation: 'call',
  sizes: [10, 5000],
  calls: Object.keys(CALLS),
  contestants: forEachOf<unknown>({ Array, ...LISTS }, calling),
};
