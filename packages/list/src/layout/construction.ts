import { checkOptions } from '../arguments/checks.js';
import type { ListOptions } from '../interfaces/list.js';
import { plainStorage } from '../storage/plain-storage.js';
import type { Storage } from '../storage/storage.js';

export const STORAGE: unique symbol = Symbol('storage');

/** A typed list passes its storage to its structure's constructor among the options. */
export interface BufferOptions<T> extends ListOptions {
  readonly [STORAGE]?: Storage<T>;
}

/** The storage that a constructor's options ask for. */
export function storageFor<T>(list: object, options: BufferOptions<T> | undefined): Storage<T> {
  if (options !== undefined) checkOptions(list, options);
  return options?.[STORAGE] ?? plainStorage();
}
