// Keeping items in order: adding numbers, a leaderboard, and a queue of timers.

import { randomIndexes, seededRandom } from '../random.js';
import { SORTERS } from './sorters.js';
import type { Compare, Ranked, RankedFactory, Sorted, SortedFactory } from './sorters.js';
import { forEachOf, stepping, TURNS, type Trial, type Workload } from './workload.js';

/** A player, or a timer and when it is due. */
interface Entry {
  readonly id: number;
  score: number;
}

type Step = (sorted: Required<Ranked<Entry>>, entries: Entry[], drawn: number) => number;

const SIZES = [1000, 200_000];
const SCORES = 2 ** 20;

const byScore: Compare<Entry> = (a: Entry, b: Entry): number => a.score - b.score || a.id - b.id;

/** No number comes twice, since sorted-btree is a set. */
function distinctNumbers(count: number): number[] {
  const random = seededRandom(4);
  const numbers = new Set<number>();
  while (numbers.size < count) numbers.add((random() * 2 ** 30) | 0);
  return Array.from(numbers);
}

function sorting(create: () => Sorted<number>, size: number): Trial {
  const numbers = distinctNumbers(size);
  function build(): Sorted<number> {
    const sorted = create();
    for (const number of numbers) sorted.add(number);
    return sorted;
  }
  return {
    operations: size,
    expected: numbers.toSorted((a: number, b: number): number => a - b),
    run: build,
    build,
    read: (sorted: Sorted<number>): number[] => sorted.toArray(),
  };
}

function ranking(step: Step): (create: RankedFactory, size: number) => Trial {
  return (create: RankedFactory, size: number): Trial => {
    const entries = Array.from(
      randomIndexes(size, SCORES, 1),
      (score: number, id: number): Entry => ({ id, score }),
    );
    const sorted = create(byScore) as Required<Ranked<Entry>>;
    // In order, since an Array is slow to fill at random.
    const fill = create === SORTERS.Array ? entries.toSorted(byScore) : entries;
    for (const entry of fill) sorted.add(entry);
    // Each draw is shifted by the steps so far, so that no player keeps getting one score.
    const draws = randomIndexes(TURNS, 2 ** 30, 2);
    let steps = 0;
    return stepping((turn: number): number =>
      step(sorted, entries, (draws[turn] + (steps++ >> 10)) & (2 ** 30 - 1)),
    );
  };
}

function rescore(board: Required<Ranked<Entry>>, players: Entry[], drawn: number): number {
  const player = players[drawn % players.length];
  board.remove(player);
  player.score = (drawn >> 10) & (SCORES - 1);
  board.add(player);
  return board.rankOf(player) + (board.at((drawn >> 5) % players.length) as Entry).id;
}

function fireAndSet(timers: Ranked<Entry>, _all: Entry[], drawn: number): number {
  const timer = timers.shift() as Entry;
  timer.score += drawn & (SCORES - 1);
  timers.add(timer);
  return timer.id;
}

/** `--workload sorted` picks all three. */
export const SORTED_WORKLOADS: readonly Workload[] = [
  {
    name: 'sorted.add',
    title: (size: string): string => `Adding ${size} random numbers in order`,
    operation: 'add',
    sizes: SIZES,
    contestants: forEachOf<SortedFactory>(SORTERS, sorting),
  },
  {
    name: 'sorted.leaderboard',
    title: (size: string): string => `A leaderboard of ${size} players`,
    operation: 'remove + add + rank + read by rank',
    sizes: SIZES,
    contestants: forEachOf<RankedFactory>(
      {
        Array: SORTERS.Array,
        'sorted-containers': SORTERS['sorted-containers'],
        'js-sdsl': <T>(compare?: Compare<T>): Ranked<T> => SORTERS['js-sdsl'](compare, true),
        SortedList: SORTERS.SortedList,
      },
      ranking(rescore),
    ),
  },
  {
    name: 'sorted.timers',
    title: (size: string): string => `Firing and setting ${size} timers`,
    operation: 'shift + add',
    sizes: SIZES,
    contestants: forEachOf<RankedFactory>(SORTERS, ranking(fireAndSet)),
  },
];
