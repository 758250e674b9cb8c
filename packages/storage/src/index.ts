export * from './capacity.js';
export * from './plain-storage.js';
export * from './ring.js';
export * from './sequences.js';
export type * from './storage.js';
export * from './stored-list.js';
export * from './subclasses.js';
export * from './typed-list.js';
export * from './typed-storage.js';
