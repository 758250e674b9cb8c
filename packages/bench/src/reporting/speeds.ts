// How a speed is judged, and how it is written.

import type { Timing } from '../measuring/results.js';
import type { Speed } from '../measuring/statistics.js';

/** A speed within this factor of 1 is a tie. */
export const LEAST_GAIN = 1.1;

/** A range is wide if its top is more than this many times its bottom. */
const WIDEST_NARROW = 1.35;

const TWO_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

export type Outcome = 'win' | 'loss' | 'tie' | 'open';

export function isWide({ low, high }: Speed): boolean {
  return high > WIDEST_NARROW * low;
}

/** A figure that is no clear win or loss is a tie if it is narrow and near 1, and otherwise open. */
export function outcomeOf(figure: Speed): Outcome {
  const { speed, low, high } = figure;
  if (low > 1 && speed >= LEAST_GAIN) return 'win';
  if (high < 1 && speed <= 1 / LEAST_GAIN) return 'loss';
  return isWide(figure) || Math.max(speed, 1 / speed) >= LEAST_GAIN ? 'open' : 'tie';
}

/** It has one or two digits, and no more than it needs to lie within its range. */
export function formatSpeed({ speed, low, high }: Speed): string {
  const placeOf = (value: number): number => 10 ** Math.floor(Math.log10(value));
  const unit = Math.min(placeOf(high - low), placeOf(speed));
  const rounded = Math.round(speed / unit) * unit;
  return `${TWO_DIGITS.format(rounded >= low && rounded <= high ? rounded : speed)}x`;
}

export function formatRange({ low, high }: Speed): string {
  const [from, to] = [TWO_DIGITS.format(low), TWO_DIGITS.format(high)];
  return from === to ? `${from}x` : `${from}–${to}x`;
}

/** A contestant that was cut off is slower than its time says. */
export function boundOf(own: Timing, rival: Timing): string {
  return own.cutOff === rival.cutOff ? '' : rival.cutOff ? '>' : '<';
}
