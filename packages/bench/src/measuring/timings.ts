// From the contestants' turns to their figures.

import { bestPeer, type Entrant, type Timing } from './results.js';
import { median, speedOf, type Samples, type Speed } from './statistics.js';

export interface Entry extends Entrant {
  readonly samples: (number[] | undefined)[];
  operations: number;
  /** If it was cut off, the least that an operation takes. */
  bound?: number;
  bytesPerItem?: number | undefined;
}

/** The first entry is the baseline. */
export function timingsOf(entries: readonly Entry[]): Timing[] {
  const rated = entries.map((entry: Entry): Entry & Speed => ({
    ...entry,
    ...against(entry, entries[0]),
  }));
  const peer = bestPeer(rated);
  return rated.map((entry: Entry & Speed): Timing => {
    const { contestant, role, speed, low, high, samples, bound, bytesPerItem } = entry;
    const passes = bound ? [[bound]] : (samples.filter(Array.isArray) as number[][]);
    const speeds = { speed, low, high, againstPeer: peer && against(entry, peer) };
    const mean = median(passes.map(median));
    return { contestant, role, cutOff: !!bound, mean, ...speeds, bytesPerItem };
  });
}

function against(own: Entry, other: Entry): Speed {
  return speedOf(samplesOf(own, other), samplesOf(other, own));
}

/** One that was cut off counts as taking its bound, in each of its rival's turns. */
function samplesOf({ samples, bound }: Entry, rival: Entry): Samples {
  if (bound === undefined) return samples;
  if (rival.bound !== undefined) return [[bound]];
  return rival.samples.map((times?: number[]): number[] | undefined =>
    times?.map((): number => bound),
  );
}
