import { ChunkedList } from '@growable/chunked-list';
import { describeConformance, range } from '@growable/testing';

/** Makes lists with chunks of `size`. */
export const withChunksOf = (size) => (items, options) => {
  // The constructor checks the options. The room that it reserves is in chunks of the usual size.
  new ChunkedList(undefined, options);
  const list = Object.assign(new ChunkedList(), { $chunkSize: size });
  list.$populate(items, options);
  return list;
};

/** The same items grown outward from each place, with and without freed slots at the ends. */
export const layoutsOf = (create) => (items) =>
  range(items.length + 1).flatMap((middle) =>
    [0, 1, 5].map((freed) => () => {
      const list = create([]);
      for (const item of [...items.slice(middle), ...range(freed)]) list.push(item);
      for (const item of [...range(freed), ...items.slice(0, middle)].reverse()) list.unshift(item);
      range(freed).forEach(() => [list.pop(), list.shift()]);
      return list;
    }),
  );

export function describeWithChunksOf(size) {
  const create = withChunksOf(size);
  const name = `ChunkedList with chunks of ${size}`;
  describeConformance({ name, create, layouts: layoutsOf(create), chunkSize: size });
}
