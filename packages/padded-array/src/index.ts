export type {
  IArrayOrList,
  IFixedList,
  IList,
  IReadonlyList,
  ITypedList,
  ListOptions,
} from '@growable/list';
export { PaddedArray, type TypedPaddedArray } from './padded-array.js';
