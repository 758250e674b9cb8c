import { Deque } from '@growable/deque';
import { GapBuffer, TextBuffer } from '@growable/gap-buffer';
import type { IList } from '@growable/list';
import { PaddedArray } from '@growable/padded-array';
import { reversed, segment } from '@growable/views';
import { LISTS } from '../workloads/contestants.js';

const ITEMS = 200;
const NUMBER_KINDS = [Float64Array, Float32Array, Int32Array, Uint16Array, Uint8Array];

/**
 * Uses every list, on six typed kinds, with several kinds of item and callback. Code that the lists
 * share is fastest when it has met only one of them, which no real program would grant it.
 */
export function useEveryList(): void {
  for (const item of [1, 0.5, 'text', {}]) {
    for (const List of Object.values(LISTS)) exercise(new List(), item);
  }
  for (const List of [Deque, PaddedArray, GapBuffer] as (typeof Deque)[]) {
    for (const Kind of NUMBER_KINDS as Float64ArrayConstructor[]) exercise(List.typed(Kind), 1.5);
    exercise(List.typed(BigInt64Array), 1n);
  }
  for (const source of [[{}], Deque.of(1), new Uint8Array(1)] as unknown[][]) {
    for (let step = 0; step < ITEMS; step++) {
      reversed(segment(source)).concat(segment(source).reduce(Object, 0));
    }
  }
  const text = new TextBuffer();
  for (let step = 0; step < ITEMS; step++) text.insert((step * step) % (text.length + 1), 'ab');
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
