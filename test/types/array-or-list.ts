import {
  ChunkedList,
  Deque,
  GapBuffer,
  PaddedArray,
  type IArrayOrList,
  type IList,
} from 'growable';
import { exactly } from './exactly.js';

function use(items: IArrayOrList<number>): void {
  items.length = items.push(1, 2);
  exactly<number[]>()(items.splice(0, 1, 3));
  exactly<number[]>()(items.filter((item, index, all) => item > (all.at(index) ?? 0)));
  exactly<string[]>()(items.sort().map(String));
  exactly<number>()(items.reduce((sum, item) => sum + item));
  exactly<number[]>()([...items.concat(1, [2]), ...items]);
  // @ts-expect-error an array has no pushAll
  items.pushAll([1]);
  // @ts-expect-error a list's brackets are slow
  items[0] = 1;
}

declare const list: IList<number>;
exactly<number | undefined>()(list.item(0));
use([1]);
use(list);
use(Deque.of(1));
use(GapBuffer.of(1));
use(ChunkedList.of(1));
use(PaddedArray.typed(Uint8Array));
// @ts-expect-error the items are numbers
use(['a']);

declare function firstOf<T>(items: IArrayOrList<T>): T;
exactly<string>()(firstOf(['a']));
declare const names: Deque<string>;
exactly<string>()(firstOf(names));
export const generic = <T>(array: T[], deque: Deque<T>): IArrayOrList<T>[] => [array, deque];
