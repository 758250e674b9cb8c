export * from '@growable/algorithms';
export * from '@growable/chunked-list';
export * from '@growable/deque';
export * from '@growable/gap-buffer';
export * from '@growable/list';
export * from '@growable/padded-array';
export * from '@growable/sorted-list';
export * from '@growable/views';
