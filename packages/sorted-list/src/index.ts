export type {
  IArrayOrList,
  IFixedList,
  IList,
  IReadonlyList,
  ITypedList,
  ListOptions,
} from '@growable/list';
export { SortedList } from './sorted-list.js';
