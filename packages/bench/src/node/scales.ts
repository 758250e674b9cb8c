/** Small containers are weighed many at once, so that the heap's noise is lost in the total. */
const ITEMS_WEIGHED = 200_000;

/** The bytes an item that `build` holds on to. It needs Node's `--expose-gc`. */
export function weigh(build: () => unknown, size: number): number {
  const held = new Array<unknown>(Math.ceil(ITEMS_WEIGHED / Math.max(size, 1))).fill(undefined);
  const before = bytesInUse();
  for (let index = 0; index < held.length; index++) held[index] = build();
  return (bytesInUse() - before) / (held.length * size);
}

export function collectGarbage(): void {
  globalThis.gc?.();
}

function bytesInUse(): number {
  // The second collection waits for the first to finish freeing array buffers.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
