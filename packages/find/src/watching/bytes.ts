// Copies of typed arrays and of Buffers lie outside the heap, so only a wrapper sees their length.

import { types } from 'node:util';
import { LONG } from '../protocol.js';
import type { Hooks, Wrapper } from './wrappers.js';

const { apply } = Reflect;

export function wrapByteCopies({ begin, isArray, isProxy }: Hooks): void {
  function wrap(
    owner: object,
    name: 'slice' | 'concat',
    lengthOf: (target: unknown, first: unknown) => number,
  ): void {
    const original = Reflect.get(owner, name) as Wrapper;
    const wrapper: Wrapper = {
      [name](...args: unknown[]): unknown {
        const length = lengthOf(this, args[0]);
        const finish = length < LONG ? undefined : begin(name, owner, length, args);
        const result = apply(original, this, args);
        finish?.(wrapper);
        return result;
      },
    }[name];
    Object.defineProperty(wrapper, 'length', { value: original.length });
    Object.defineProperty(owner, name, { value: wrapper });
  }

  wrap(Object.getPrototypeOf(Uint8Array.prototype) as object, 'slice', typedLength);
  // Only adding to what is there already copies the same bytes again and again.
  wrap(Buffer, 'concat', (_target: unknown, parts: unknown): number => {
    if (isProxy(parts) || !isArray(parts)) return 0;
    const first = typedLength(parts[0]);
    const all = parts.reduce((sum: number, part: unknown): number => sum + typedLength(part), 0);
    return 2 * first >= all ? first : 0;
  });
}

function typedLength(value: unknown): number {
  return types.isTypedArray(value) ? value.length : 0;
}
