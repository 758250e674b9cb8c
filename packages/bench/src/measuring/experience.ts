// Code is fastest when it has met only one kind of item and one class, which no real program would
// grant it. So each contestant is first used in other ways, ours and the peers alike.

import type { Deque } from '@growable/deque';
import { TextBuffer } from '@growable/text-buffer';
import type { IList } from '@growable/list';
import { ByteBuffer } from '@growable/byte-buffer';
import { asArray, reversed, segment } from '@growable/views';
import { QUEUES, WINDOWS, type Queue } from '../workloads/contestants.js';
import { LISTS } from '../workloads/ours.js';
import { SORTERS, type RankedFactory } from '../workloads/sorters.js';

const ITEMS = 200;
/** Enough to take a list into the layout that it has when it is large. */
const MANY_ITEMS = 5000;
const KINDS_OF_ITEM = [1, 0.5, 'text', {}];
const VISITING = ['forEach', 'map', 'filter', 'reduce', 'reduceRight'] as const;
const SEARCHING = ['some', 'every', 'find', 'findIndex', 'findLast', 'findLastIndex'] as const;
const NUMBER_KINDS = [Float64Array, Float32Array, Int32Array, Uint16Array, Uint8Array];

export function giveExperience(contestant: string): void {
  const [name] = contestant.split('.');
  // A user's structure may be named `constructor`, which every object has.
  if (name in Object.prototype) return;
  for (const item of KINDS_OF_ITEM) {
    if (name in QUEUES) useQueue(QUEUES[name](), item);
    if (name in WINDOWS) useQueue(WINDOWS[name](ITEMS), item);
    if (name in LISTS) exercise(new LISTS[name](), item);
    if (name === 'asArray') useQueue(asArray(new LISTS.Deque()), item);
  }
  if (name in LISTS && 'typed' in LISTS[name]) useTyped(LISTS[name] as typeof Deque);
  if (name in SORTERS) useRanked(SORTERS[name as keyof typeof SORTERS]);
  for (let step = 0; step < ITEMS; step++) OTHER_USES[name]?.(step);
}

function useTyped(List: typeof Deque): void {
  for (const Kind of NUMBER_KINDS as Float64ArrayConstructor[]) exercise(List.typed(Kind), 1.5);
  exercise(List.typed(BigInt64Array), 1n);
}

const [bytes, text] = [new ByteBuffer(), new TextBuffer()];

const OTHER_USES: Partial<Record<string, (step: number) => void>> = {
  segment(): void {
    for (const source of [[{}], new LISTS.Deque([1]), new Uint8Array(1)] as unknown[][]) {
      reversed(segment(source)).concat(segment(source).reduce(Object, 0));
    }
  },
  ByteBuffer(step: number): void {
    bytes.append(step % 2 === 0 ? 'text' : new Uint8Array(9));
    bytes.appendFloat32(step);
    bytes.prependBigInt64(1n);
    bytes.take(bytes.getUint8(7) + bytes.getInt16(0));
  },
  TextBuffer(step: number): void {
    text.insert((step * step) % (text.length + 1), 'ab');
  },
};

/** Uses both ends and reads by index, as far as the queue can. */
function useQueue<T>(
  queue: Queue<T> & Partial<Pick<IList<T>, 'unshift' | 'pop' | 'get'>>,
  item: T,
): void {
  for (let step = 0; step < MANY_ITEMS; step++) {
    queue.push(item);
    queue.unshift?.(item);
    queue.get?.(0);
    queue.push(queue.shift() as T);
  }
  for (let step = 0; step < MANY_ITEMS; step++) {
    queue.pop?.();
    queue.shift();
  }
}

/** With the default order, and with comparators of its own on objects. */
function useRanked(create: RankedFactory): void {
  for (const make of [Math.round, Math.sqrt, String]) {
    const sorted = create();
    for (let step = 0; step < ITEMS; step++) sorted.add(make((step * step) % ITEMS));
  }
  const comparators = [
    (a: Date, b: Date): number => +a - +b,
    (a: Date, b: Date): number => +b - +a,
  ];
  for (const compare of comparators) {
    const sorted = create(compare);
    for (let step = 0; step < ITEMS; step++) sorted.add(new Date((step * 7) % ITEMS));
    for (let step = 0; step < ITEMS; step += 2) sorted.remove(sorted.at?.(0) ?? new Date(step));
    sorted.shift();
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
  const seen: unknown[] = [list.toArray(), list.slice(1, 9), list.at(-1), list.reverse()];
  seen.push(Reflect.get(list, 0));
  seen.push(list.indexOf(item, ITEMS), list.lastIndexOf(item), list.includes(item));
  for (const value of list) seen.push(value);
  for (const entry of list.entries()) seen.push(entry);
  for (const callback of [(): boolean => true, (): boolean => false]) {
    for (const method of [...VISITING, ...SEARCHING]) list[method as 'forEach'](callback);
  }
  list.push(item, item);
  while (list.length > 0) list.pop();
}
