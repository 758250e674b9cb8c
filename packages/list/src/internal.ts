// For the other @growable packages, not for users: anything here may change in any release.
// A copy of a template lies in the package that asked for it, and takes its imports from here too.

export {
  checkedCallback,
  checkFunction,
  checkIndex,
  checkInteger,
  checkLimit,
  checkOptions,
  checkRange,
  checkSize,
} from './arguments/checks.js';
export { toArrayIndex, toEnd, toInteger, toPosition, toSpliceEnd } from './arguments/coercion.js';
export { describe, rangeError, typeError } from './arguments/errors.js';
export {
  checkSequence,
  isWritable,
  LIST_BEHIND,
  listBehind,
  type Sequence,
  type WritableSequence,
} from './arguments/sequences.js';
export { isOrdinaryArray, mapped, stage } from './arguments/staging.js';
export { INSPECT, inspectAs, type InspectArguments } from './base/printing.js';
export { likeness, listOf } from './base/subclasses.js';
export { copyOf, copyPerKind } from './copies.js';
export { flattened } from './flattened.js';
export type { BuiltIn, ItemOf, TypedArray } from './interfaces/typed-list.js';
export { BUFFER_BRAND, isContainer } from './list-equality.js';
export { searchBytes } from './search/byte-search.js';
export { Matcher } from './search/matcher.js';
export {
  allocateArray,
  firstBuffer,
  joinArrays,
  LARGEST_FAST_ALLOCATION,
  MOST_ITEMS_JOINED,
  PLAIN_LIMIT,
  plainStorage,
} from './storage/plain-storage.js';
export type { Slots, Storage } from './storage/storage.js';
export { typedArrayKind, typedArrayNamed, type TypedSlots } from './storage/typed-arrays.js';
export { typedStorage } from './storage/typed-storage.js';
export type { End } from './templates/abstract-list.js';
export { BufferedList } from './templates/buffered-list.js';
export { StoredList, type Run } from './templates/stored-list.js';
export { typedFactory } from './typed/typed-list.js';
