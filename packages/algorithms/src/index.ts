export { binarySearch } from './binary-search.js';
export { lowerBound, upperBound } from './bounds.js';
export { cloneRange } from './clone-range.js';
export { indexOfSequence } from './index-of-sequence.js';
export { insertSorted } from './insert-sorted.js';
export { mergeSorted } from './merge-sorted.js';
export { repeatEach } from './repeat-each.js';
export { shuffle } from './shuffle.js';
