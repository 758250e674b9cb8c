// A replay on a new container, and on a long-lived one. V8 moves the items of an array that has survived
// a garbage collection up to nine times as slowly. A real program makes garbage, so its arrays soon have.

import type { Trial } from './workload.js';

export const AGES = ['new', 'long-lived'] as const;

export type Age = (typeof AGES)[number];

/** An array that has grown is new again until the next collection, so there are this many in a replay. */
const MOST_STRETCHES = 32;
const SHORTEST_STRETCH = 1000;

export interface Replay<Container> {
  readonly operations: number;
  open(): Container;
  /** Makes the operations `[from, to)`. */
  play(container: Container, from: number, to: number): void;
  /** What the run gives. It is part of the timed work. */
  finish(container: Container): unknown;
}

export function nameAt(age: Age, name: string): string {
  return age === 'new' ? name : `${name}.${age}`;
}

export function titleAt(age: Age, title: string): string {
  return age === 'new' ? title : `${title}, in a long-lived container`;
}

export function trialOf<Container>(age: Age, replay: Replay<Container>): Trial {
  const { operations } = replay;
  if (age === 'new') {
    const run = (): unknown => {
      const container = replay.open();
      replay.play(container, 0, operations);
      return replay.finish(container);
    };
    return { operations, run };
  }

  const stretch = Math.max(Math.ceil(operations / MOST_STRETCHES), SHORTEST_STRETCH);
  let untimed = 0;
  function run(): unknown {
    let began = performance.now();
    const container = replay.open();
    for (let from = 0; from < operations; from += stretch) {
      ageYoungObjects();
      untimed += performance.now() - began;
      replay.play(container, from, Math.min(from + stretch, operations));
      began = performance.now();
    }
    return replay.finish(container);
  }
  return { operations, run, untimed: (): number => untimed };
}

/** What survives two minor collections is old. */
function ageYoungObjects(): void {
  const collect = globalThis.gc as ((options: { type: 'minor' }) => void) | undefined;
  collect?.({ type: 'minor' });
  collect?.({ type: 'minor' });
}
