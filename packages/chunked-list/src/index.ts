export type {
  IArrayOrList,
  IFixedList,
  IList,
  IReadonlyList,
  ITypedList,
  ListOptions,
} from '@growable/list';
export { ChunkedList } from './chunked-list.js';
