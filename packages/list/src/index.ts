export { AbstractFixedList } from './templates/abstract-fixed-list.js';
export { AbstractList } from './templates/abstract-list.js';
export { AbstractReadonlyList } from './templates/abstract-readonly-list.js';
export type { IFixedList } from './interfaces/fixed-list.js';
export type { IList, ListOptions } from './interfaces/list.js';
export type { IReadonlyList } from './interfaces/readonly-list.js';
export type { ITypedList } from './interfaces/typed-list.js';
export { isList } from './is-list.js';
export { listEquality } from './list-equality.js';
