// What a trial loads in place of `growable`, where the changed file has none installed.

export { ChunkedList } from '@growable/chunked-list';
export { Deque } from '@growable/deque';
export { GapBuffer } from '@growable/gap-buffer';
export { asArray } from '@growable/views';
