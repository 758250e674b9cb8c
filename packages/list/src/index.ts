export { AbstractFixedList } from './abstract-fixed-list.js';
export { AbstractList } from './abstract-list.js';
export { AbstractReadonlyList } from './abstract-readonly-list.js';
export type { IFixedList } from './interfaces/fixed-list.js';
export type { IList, ListOptions } from './interfaces/list.js';
export type { IReadonlyList } from './interfaces/readonly-list.js';
export type { ITypedList } from './interfaces/typed-list.js';
export { isList } from './is-list.js';
export { listEquality } from './list-equality.js';
