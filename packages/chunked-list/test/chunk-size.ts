import { CHUNK_SIZE, ChunkedList } from '../src/chunked-list.js';

/** Makes lists with chunks of `size`. Bad options go through as they are. */
export const withChunksOf = (size) => (items, options) =>
  new ChunkedList(
    items,
    (typeof options === 'object' && options !== null) || options === undefined
      ? { ...options, [CHUNK_SIZE]: size }
      : options,
  );
