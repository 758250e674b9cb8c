// Every container has one own field, `$guard`, that holds a symbol. It does two jobs.
//
// - `structuredClone`, `postMessage` and IndexedDB would copy a container's fields and drop its class.
//   They refuse a symbol, and their error quotes its description.
// - Writing the field again changes nothing, but throws if the container is frozen. That takes a
//   nanosecond, where `Object.isFrozen` is a call into the engine.

export interface Guarded {
  $guard: symbol;
}

// Registered, so that containers from two copies of a package can be deeply equal.
export const LIST_GUARD = /* @__PURE__ */ Symbol.for('a list (store or send its toArray())');
export const TEXT_GUARD = /* @__PURE__ */ Symbol.for('a TextBuffer (store or send its toString())');
export const BYTES_GUARD = /* @__PURE__ */ Symbol.for(
  'a ByteBuffer (store or send its subarray())',
);

/** Throws a `TypeError` if `container` is frozen. It comes before an edit that writes no field. */
export function checkUnfrozen(container: Guarded, guard: symbol = LIST_GUARD): void {
  container.$guard = guard;
}
