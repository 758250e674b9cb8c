export { Deque } from './deque.js';
export type { DequeOptions } from './window.js';
