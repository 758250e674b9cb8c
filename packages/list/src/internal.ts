// For the other @growable packages, not for users: anything here may change in any release.

export {
  checkFunction,
  checkIndex,
  checkInteger,
  checkLimit,
  checkOptions,
  checkRange,
  checkSize,
} from './arguments/checks.js';
export { rangeError } from './arguments/errors.js';
export { isOrdinaryArray, mapped, stage, type Mapper } from './arguments/staging.js';
export { ADD_AT_END, CHECK_LENGTH, REPLACE, rotation, type End } from './base/abstract-list.js';
export { BufferedList } from './base/buffered-list.js';
export { RingList } from './base/ring-list.js';
export { LayoutStamp } from './reading/layout-stamp.js';
export { overwrite, RUN_AT, snapshot, STORAGE, type Run } from './reading/runs.js';
export { wrap } from './storage/ring.js';
export type { Slots, Storage } from './storage/storage.js';
