// The rows below are alike on purpose. The engine specialises each element access for the kinds
// of array that it has met there, and one that has met six is several times slower in the
// typed-queue benchmark. Closures of one function share what they have met; separate ones do not.

import type { Slots } from '../storage/storage.js';

export type Accessors<T> = readonly [
  load: (buffer: Slots<T>, slot: number) => T,
  store: (buffer: Slots<T>, slot: number, item: T) => unknown,
];

type B = Slots<unknown>;

// prettier-ignore
const ACCESSORS: Readonly<Record<string, Accessors<unknown> | undefined>> = {
  Int8Array: [(b: B, s: number): unknown => b[s], (b: B, s: number, v: unknown): unknown => (b[s] = v)],
  Uint8Array: [(b: B, s: number): unknown => b[s], (b: B, s: number, v: unknown): unknown => (b[s] = v)],
  Int16Array: [(b: B, s: number): unknown => b[s], (b: B, s: number, v: unknown): unknown => (b[s] = v)],
  Uint16Array: [(b: B, s: number): unknown => b[s], (b: B, s: number, v: unknown): unknown => (b[s] = v)],
  Int32Array: [(b: B, s: number): unknown => b[s], (b: B, s: number, v: unknown): unknown => (b[s] = v)],
  Uint32Array: [(b: B, s: number): unknown => b[s], (b: B, s: number, v: unknown): unknown => (b[s] = v)],
  Float32Array: [(b: B, s: number): unknown => b[s], (b: B, s: number, v: unknown): unknown => (b[s] = v)],
  Float64Array: [(b: B, s: number): unknown => b[s], (b: B, s: number, v: unknown): unknown => (b[s] = v)],
};

/** The rarer kinds share one, which stays fast for up to four of them. */
// prettier-ignore
const OTHER: Accessors<unknown> = [(b: B, s: number): unknown => b[s], (b: B, s: number, v: unknown): unknown => (b[s] = v)];

export function accessorsOf<T>(kind: string): Accessors<T> {
  return (ACCESSORS[kind] ?? OTHER) as Accessors<T>;
}
