import type { IList } from '@growable/list';
import { LISTS } from '../workloads/contestants.js';

const ROUNDS = 12;
const ITEMS = 200;

/**
 * Uses every list, on several kinds of item and with several callbacks. Code that the lists share
 * is at its fastest when it has met only one of them, which no real program would grant it.
 */
export function useEveryList(): void {
  const samples: unknown[] = [1, 0.5, 'text', {}];
  for (let round = 0; round < ROUNDS; round++) {
    for (const List of Object.values(LISTS)) exercise(new List(), samples[round % samples.length]);
  }
}

function exercise<T>(list: IList<T>, item: T): void {
  for (let step = 0; step < ITEMS; step++) {
    list.push(item);
    list.unshift(item);
    list.set(step, list.get(step));
    list.push(list.shift() as T);
  }
  for (let step = 0; step < ITEMS; step += 10) {
    list.replaceRange(step, step + 1, [item, item]);
    list.insert(step, list.removeAt(step * 2));
    list.splice(step, 1);
  }
  const seen: unknown[] = [list.toArray(), list.indexOf(item, ITEMS), list.map(String)];
  for (const value of list) seen.push(value);
  list.forEach((value: T): unknown => seen.push(value));
  list.forEach((): unknown => seen.pop());
  list.reduce((count: number): number => count + 1, 0);
  list.reduce((first: T): T => first);
  while (list.length > 0) list.pop();
}
