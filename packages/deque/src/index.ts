export { Deque, type TypedDeque } from './deque.js';
export type { DequeOptions } from './window.js';
