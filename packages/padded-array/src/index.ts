export type { TypedPaddedArray } from './contiguous.js';
export { PaddedArray } from './padded-array.js';
export { ByteBuffer } from './bytes/byte-buffer.js';
