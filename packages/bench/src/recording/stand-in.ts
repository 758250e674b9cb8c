import { toArrayIndex, toInteger, toPosition } from '@growable/core';
import type { Operation } from './log-format.js';
import type { Recorder } from './recorder.js';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A call that has been made, with the array's length before and after it. */
interface Call {
  readonly args: unknown[];
  readonly result: unknown;
  readonly before: number;
  readonly after: number;
}

/** The methods that are one operation. All others show as the reads and writes that they make. */
const OPERATIONS: Readonly<Record<string, (call: Call) => Operation>> = {
  push: ({ args, before }: Call): Operation => ['push', before, args.length],
  unshift: ({ args }: Call): Operation => ['unshift', 0, args.length],
  pop: ({ before, after }: Call): Operation => ['pop', after, before - after],
  shift: ({ before, after }: Call): Operation => ['shift', 0, before - after],
  splice({ args, result, before }: Call): Operation {
    const added = Math.max(args.length - 2, 0);
    return ['splice', toPosition(args[0], before), (result as unknown[]).length, added];
  },
  slice({ args, result, before }: Call): Operation {
    return ['copy', toPosition(args[0], before), (result as unknown[]).length];
  },
  indexOf({ args, result, before }: Call): Operation {
    const start = toPosition(args[1], before);
    return ['search', start, (result === -1 ? before : (result as number) + 1) - start];
  },
};

/** A `Proxy` of `array` that tells `recorder` of all that is done to it. */
export function standIn<T>(array: T[], recorder: Recorder): T[] {
  const methods = new Map<string | symbol, Method>();
  for (const [name, operationOf] of Object.entries(OPERATIONS)) {
    methods.set(name, function (this: unknown, ...args: unknown[]): unknown {
      const method = Reflect.get(array, name) as Method;
      if (this !== proxy) return Reflect.apply(method, this, args);
      const before = array.length;
      recorder.catchUp(before);
      const result = Reflect.apply(method, array, args);
      recorder.add(...operationOf({ args, result, before, after: array.length }));
      return result;
    });
  }
  // Logged as the `indexOf` that it starts with. Only `NaN` and holes need the second look.
  methods.set('includes', function (this: unknown, value: unknown, from: unknown): boolean {
    const start = toInteger(from);
    if ((this as unknown[]).indexOf(value, start) !== -1) return true;
    return Array.prototype.includes.call(this === proxy ? array : this, value, start);
  });

  const proxy = new Proxy(array, {
    get(target: T[], key: string | symbol, receiver: unknown): unknown {
      const index = toArrayIndex(key);
      if (index !== -1 && index < target.length) {
        recorder.catchUp(target.length);
        recorder.add('get', index, 1);
      }
      return methods.get(key) ?? Reflect.get(target, key, receiver);
    },
    set(target: T[], key: string | symbol, value: unknown): boolean {
      const [index, before] = [toArrayIndex(key), target.length];
      recorder.catchUp(before);
      if (!Reflect.set(target, key, value)) return false;
      if (index !== -1 && index <= before) recorder.add(index < before ? 'set' : 'push', index, 1);
      return true;
    },
  });
  return proxy;
}
