export { ByteBuffer } from './bytes/byte-buffer.js';
export { PaddedArray, type TypedPaddedArray } from './padded-array.js';
