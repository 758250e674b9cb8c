export type { TypedPaddedArray } from './contiguous.js';
export { PaddedArray } from './padded-array.js';
