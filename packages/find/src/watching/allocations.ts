// The evidence that a function copies long arrays. V8's heap sampler picks an object about once in
// each interval of bytes, and reports the interval rounded up to a whole number of such objects.
// So a sample passes the interval by no more than its object's size.

import type { HeapProfiler, Runtime } from 'node:inspector';
import { LONG } from '../protocol.js';

const INTERVAL_BYTES = 4 * 2 ** 20;

/** Half of a long array, at eight bytes an item. */
const LONG_BYTES = 4 * LONG;

/** An inlined function's allocations go to one of this many callers. */
const DEEPEST_INLINING = 3;

export const SAMPLING = {
  samplingInterval: INTERVAL_BYTES,
  includeObjectsCollectedByMajorGC: true,
  includeObjectsCollectedByMinorGC: true,
};

export interface HeapProfile {
  readonly head: HeapNode;
  readonly samples: readonly { readonly nodeId: number; readonly size: number }[];
}

interface HeapNode extends HeapProfiler.SamplingHeapProfileNode {
  readonly id: number;
  readonly children: HeapNode[];
}

/** Node 20 gives no line here. */
const keyOf = ({ scriptId, functionName }: Runtime.CallFrame): string =>
  `${scriptId} ${functionName}`;

export class Allocations {
  readonly allBytes: number;
  /** It has every function that allocated anything. */
  private readonly longBytes: Map<string, number> = new Map();

  /** What a built-in function or a helper allocates counts as its caller's. */
  constructor(profile: HeapProfile | undefined, isHelper: (frame: Runtime.CallFrame) => boolean) {
    const keys = new Map<number, string>();
    const visit = ({ id, callFrame, children }: HeapNode, caller: string): void => {
      const key = callFrame.scriptId === '0' || isHelper(callFrame) ? caller : keyOf(callFrame);
      keys.set(id, key);
      for (const child of children) visit(child, key);
    };
    if (profile !== undefined) visit(profile.head, '');
    for (const { nodeId, size } of profile?.samples ?? []) {
      const key = keys.get(nodeId) ?? '';
      const bytes = size - INTERVAL_BYTES >= LONG_BYTES ? INTERVAL_BYTES : 0;
      this.longBytes.set(key, (this.longBytes.get(key) ?? 0) + bytes);
    }
    this.allBytes = INTERVAL_BYTES * (profile?.samples.length ?? 0);
  }

  /** What the last function of a stack allocated in long pieces. */
  longBytesOf(stack: readonly Runtime.CallFrame[]): number {
    const keys = new Set(
      stack
        .slice(-1 - DEEPEST_INLINING)
        .map(keyOf)
        .reverse(),
    );
    const bytes = [...keys].map((key: string): number | undefined => this.longBytes.get(key));
    if (bytes[0] === 0) return 0;
    return bytes.reduce((sum: number, part: number = 0): number => sum + part, 0);
  }
}
