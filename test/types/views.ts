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

declare const frozen: readonly string[];

exactly<IFixedList<number>>()(segment([1, 2]));
exactly<IFixedList<number>>()(reversed(Deque.of(1)));
exactly<IFixedList<bigint>>()(strided(new BigInt64Array(4), 0, 2));
exactly<IReadonlyList<string>>()(segment(frozen));
exactly<IReadonlyList<number>>()(reversed(readonlyView([1])));
exactly<IReadonlyList<number>>()(concatenated([1], Deque.of(2), new Uint8Array(1)));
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
