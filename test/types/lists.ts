import {
  Deque,
  GapBuffer,
  isList,
  PaddedArray,
  type IFixedList,
  type IList,
  type IReadonlyList,
} from 'growable';
import { exactly } from './exactly.js';

const deque = new Deque([1, 2, 3]);

exactly<number | undefined>()(deque.pop());
exactly<number | undefined>()(deque.at(0));
exactly<number>()(deque.get(0));
exactly<string[]>()(deque.map(String));
exactly<string>()(deque.reduce((text, item) => text + item, ''));
exactly<Deque<number>>()(deque.clone().sort());
exactly<number[]>()(deque.concat(4, [5], GapBuffer.of(6)));
exactly<number[]>()(deque.flatMap((item) => PaddedArray.of(item)));
exactly<number[]>()(Deque.of(GapBuffer.of([1])).flat(2));
exactly<number[][]>()(Deque.of(GapBuffer.of([1])).flat());
exactly<GapBuffer<string>>()(GapBuffer.from([1], (item) => item.toFixed()));
exactly<string[]>()(Deque.of<string | number>().filter((item) => typeof item === 'string'));
deque.forEach((_item, _index, list) => exactly<Deque<number>>()(list));
deque.copyTo(new Float64Array(3));

export const lists: IList<number>[] = [deque, PaddedArray.of(1), GapBuffer.of(1)];
export const fixed: IFixedList<number> = deque;
export const wider: IReadonlyList<number | string> = deque;
export const widerDeque: Deque<unknown> = deque;
lists[0].length = 0;

declare const unknownValue: unknown;
if (isList(unknownValue)) exactly<unknown>()(unknownValue.get(0));

// @ts-expect-error pop may find nothing
export const popped: number = deque.pop();
// @ts-expect-error brackets do not index a list
export const first = deque[0];
// @ts-expect-error the items are numbers
deque.push('4');
// @ts-expect-error from does not change the type by itself
export const texts: Deque<string> = Deque.from([1]);
// @ts-expect-error a fixed list keeps its length
fixed.push(1);
// @ts-expect-error a read-only list cannot be set
wider.set(0, 1);
// @ts-expect-error only a Deque has a window
export const padded = new PaddedArray([1], { maxLength: 1 });
// @ts-expect-error the cursor moves by moveTo
GapBuffer.of(1).cursor = 0;
