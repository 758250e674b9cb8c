export { PaddedArray } from './padded-array.js';
