import { ByteBuffer, Deque, GapBuffer, PaddedArray, type IList, type ITypedList } from 'growable';
import { exactly } from './exactly.js';

const big = Deque.typed(BigInt64Array, [1n], {
  maxLength: 2,
  onEvict: (item) => exactly<bigint>()(item),
});
exactly<bigint | undefined>()(big.peekFront());
exactly<BigInt64Array<ArrayBuffer>[]>()(big.segments());
exactly<BigInt64Array<ArrayBuffer>>()(big.clone().toTypedArray());

const bytes = PaddedArray.typed(Uint8Array);
exactly<Uint8Array<ArrayBuffer>>()(bytes.spare(4));
exactly<number>()(GapBuffer.typed(Float32Array).get(0));
exactly<Int16Array<ArrayBuffer>>()(PaddedArray.wrap(new Int16Array(2)).subarray());

export const list: IList<number> = bytes;
export const typed: ITypedList<Uint8Array> = bytes;
export const deque: Deque<bigint> = big;

// @ts-expect-error BigInt storage takes bigint
big.push(1);
// @ts-expect-error number storage takes number
Deque.typed(Float64Array, [1n]);
// @ts-expect-error Array is no typed storage
Deque.typed(Array);
// @ts-expect-error a plain list has no segments
new Deque([1]).segments();
// @ts-expect-error only a PaddedArray is contiguous
big.subarray();

// Our own memory is never shared, so the web's APIs take it.
const buffer = new ByteBuffer();
export const blob = new Blob([
  buffer.subarray(),
  buffer.take(0),
  buffer.spare(0),
  bytes.subarray(),
]);
exactly<number | undefined>()(bytes.item(0));
