export type {
  IArrayOrList,
  IFixedList,
  IList,
  IReadonlyList,
  ITypedList,
  ListOptions,
} from '@growable/list';
export { Deque, type TypedDeque } from './deque.js';
export type { DequeOptions } from './window.js';
