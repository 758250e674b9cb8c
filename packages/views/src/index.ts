export { asArray } from './as-array.js';
export { concatenated } from './concatenated.js';
export { readonlyView } from './readonly-view.js';
export { repeated } from './repeated.js';
export { reversed } from './reversed.js';
export { segment } from './segment.js';
export { strided } from './strided.js';
