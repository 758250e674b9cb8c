/** Where the methods of a list's storage can be replaced. The storage itself is sealed. */
export const storageMethodsOf = (list) => Object.getPrototypeOf(list.$storage);

/** Runs `action`, and counts what the list and its storage did. The short path's moves are not seen. */
export function countWork(list, action) {
  const work = {
    moves: 0,
    allocations: 0,
    slotsAllocated: 0,
    /** Times that the list was asked where a run of items lies. */
    lookUps: 0,
  };
  const watched = [];
  let isMoving = false;
  function watch(object, method, count) {
    const original = object?.[method];
    if (original === undefined) return;
    watched.push([object, method, Object.getOwnPropertyDescriptor(object, method)]);
    object[method] = function (...args) {
      // A move may be made by a copy, and counts once.
      if (!isMoving) count(...args);
      const wasMoving = isMoving;
      isMoving ||= method === 'move';
      try {
        return original.apply(this, args);
      } finally {
        isMoving = wasMoving;
      }
    };
  }

  const storage = storageMethodsOf(list);
  for (const method of ['copy', 'move']) {
    watch(storage, method, (_source, from, to) => (work.moves += to - from));
  }
  watch(storage, 'allocate', (capacity) => {
    if (capacity > 0) work.allocations++;
    work.slotsAllocated += capacity;
  });
  watch(list, '$runAt', () => work.lookUps++);
  try {
    action();
  } finally {
    for (const [object, method, own] of watched) {
      if (own === undefined) delete object[method];
      else Object.defineProperty(object, method, own);
    }
  }
  return work;
}

/** Runs `action`, and counts the items written to a plain list's one buffer, by any path. */
export function countWrites(list, action) {
  const field = '$first' in list ? '$first' : '$buffer';
  const buffer = list[field];
  let writes = 0;
  list[field] = new Proxy(buffer, {
    set(_buffer, slot, item) {
      if (item !== undefined) writes++;
      return Reflect.set(buffer, slot, item);
    },
  });
  action();
  list[field] = buffer;
  return writes;
}

/** Runs `action`, and gives the arguments of each call that it led to of one method. */
export function callsOf(object, method, action) {
  const spy = jest.spyOn(object, method);
  try {
    action();
    return spy.mock.calls.slice();
  } finally {
    spy.mockRestore();
  }
}
