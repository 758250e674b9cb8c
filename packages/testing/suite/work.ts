import { STORAGE } from '../../list/src/reading/runs.js';

/** Runs `action`, and counts the items that the list's storage copied and the buffers it made. */
export function countWork(list, action) {
  const storage = list[STORAGE]();
  const { allocate, copy } = storage;
  const work = { moves: 0, allocations: 0, slotsAllocated: 0 };
  storage.allocate = (capacity) => {
    if (capacity > 0) work.allocations++;
    work.slotsAllocated += capacity;
    return allocate.call(storage, capacity);
  };
  storage.copy = (source, from, to, target, at) => {
    work.moves += to - from;
    copy.call(storage, source, from, to, target, at);
  };
  try {
    action();
  } finally {
    delete storage.allocate;
    delete storage.copy;
  }
  return work;
}
