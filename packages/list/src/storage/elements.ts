import type { Slots } from './storage.js';

/**
 * The element accesses of the hottest methods. A list's class gives them as a constant, so once
 * the engine knows the class it inlines the right ones, with no test of the storage's kind.
 */
export interface Elements<T> {
  /** The value, ready to store. Throws if it is rejected. */
  readonly convert: (value: T) => T;
  readonly load: (buffer: Slots<T>, slot: number) => T;
  readonly store: (buffer: Slots<T>, slot: number, item: T) => unknown;
  /** Loads an item and releases its slot. */
  readonly take: (buffer: Slots<T>, slot: number) => T;
}

export const PLAIN_ELEMENTS: Elements<unknown> = {
  convert: (value: unknown): unknown => value,
  load: (buffer: Slots<unknown>, slot: number): unknown => buffer[slot],
  store: (buffer: Slots<unknown>, slot: number, item: unknown): unknown => (buffer[slot] = item),
  take(buffer: Slots<unknown>, slot: number): unknown {
    const item = buffer[slot];
    buffer[slot] = undefined;
    return item;
  },
};

/** On the prototype, because the engine takes that for a constant and a module's variable not. */
export function giveElements(prototype: object, elements: Elements<unknown>): void {
  Object.defineProperty(prototype, 'elements', { value: elements });
}
