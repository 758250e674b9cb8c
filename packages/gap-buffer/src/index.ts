export type {
  IArrayOrList,
  IFixedList,
  IList,
  IReadonlyList,
  ITypedList,
  ListOptions,
} from '@growable/list';
export { GapBuffer, type TypedGapBuffer } from './gap-buffer.js';
