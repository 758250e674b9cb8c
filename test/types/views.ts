import {
  asArray,
  binarySearch,
  concatenated,
  Deque,
  insertSorted,
  readonlyView,
  repeatEach,
  reversed,
  segment,
  shuffle,
  strided,
  type IFixedList,
  type IReadonlyList,
} from 'growable';
import { exactly } from './exactly.js';

type Readable<T> = IReadonlyList<T> & { item(index: number): T | undefined };
type Writable<T> = IFixedList<T> & { item(index: number): T | undefined };

declare const frozen: readonly string[];

exactly<Writable<number>>()(segment([1, 2]));
exactly<Writable<number>>()(reversed(Deque.of(1)));
exactly<Writable<bigint>>()(strided(new BigInt64Array(4), 0, 2));
exactly<Readable<string>>()(segment(frozen));
exactly<Readable<number>>()(reversed(readonlyView([1])));
exactly<Readable<number>>()(concatenated([1], Deque.of(2), new Uint8Array(1)));
exactly<number[]>()(asArray(Deque.of(1)));
exactly<Deque<number>>()(shuffle(Deque.of(1)));
exactly<number>()(binarySearch(frozen, 'a'));
shuffle(new Uint8Array(2));

// @ts-expect-error a read-only array cannot be shuffled
shuffle(frozen);
// @ts-expect-error a view cannot grow
insertSorted(segment([1]), 1);
// @ts-expect-error a typed array cannot grow
repeatEach(new Uint8Array(1), 2);
