// For the other @growable packages, not for users: anything here may change in any release.

export {
  checkFunction,
  checkIndex,
  checkInteger,
  checkLimit,
  checkOptions,
  checkRange,
  checkReduce,
  checkSize,
} from './arguments/checks.js';
export { toArrayIndex, toEnd, toInteger, toPosition } from './arguments/coercion.js';
export { describe, rangeError, typeError } from './arguments/errors.js';
export {
  checkSequence,
  isWritable,
  LIST_BEHIND,
  listBehind,
  type Sequence,
  type WritableSequence,
} from './arguments/sequences.js';
export { mapped, type Mapper } from './arguments/staging.js';
export { ADD_AT_END, CHECK_LENGTH, REPLACE, rotation, STAGE } from './base/abstract-list.js';
export { addOrRefuse, BufferedList } from './base/buffered-list.js';
export { initialize, storageFor } from './base/construction.js';
export { inheritConstructor } from './inherit-constructor.js';
export type { Reducer, Visitor } from './interfaces/readonly-list.js';
export type { BuiltIn, ItemOf, TypedArray } from './interfaces/typed-list.js';
export { INITIAL_CAPACITY } from './layout/capacity.js';
export { LayoutStamp } from './layout/layout-stamp.js';
export { Layout, type End } from './layout/layout.js';
export { RingLayout } from './layout/ring-layout.js';
export { slide } from './layout/sliding.js';
export { outOfLine } from './out-of-line.js';
export {
  INSPECT,
  shownItems,
  unlessCyclic,
  type Inspect,
  type InspectOptions,
} from './reading/printing.js';
// No package imports STORAGE or RunSource, but their declaration files must be able to name them.
export { isOwnList, RUN_AT, STORAGE, type Run, type RunSource } from './reading/runs.js';
export { overwrite, snapshot } from './reading/snapshots.js';
export { allocateArray, PLAIN_LIMIT, plainStorage } from './storage/plain-storage.js';
export type { Slots, Storage } from './storage/storage.js';
export { typedArrayKind, typedArrayNamed, type TypedSlots } from './typed/typed-arrays.js';
export { createTyped, type Elements, type ListClass } from './typed/typed-list.js';
export { typedStorage } from './typed/typed-storage.js';
