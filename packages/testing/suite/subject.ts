import { range } from './oracle.js';

export interface SubjectOptions {
  name: string;
  /** A list of the items. One of the 'list' tier also takes the constructor's options. */
  create(items, options?);
  tier?: 'readonly' | 'fixed' | 'list';
  /** The same items in each internal arrangement worth testing, as functions that build one. */
  layouts?(items): (() => unknown)[];
  /** The item that stands for a whole number. */
  item?(n: number): unknown;
  /** Storage that takes only numbers or BigInts, sorts them as such, and has the higher limit. */
  typed?: boolean;
  /** Holds nothing but numbers or BigInts, as a view of typed storage does too. */
  numbersOnly?: boolean;
  /** The class of a typed subject's storage. */
  Kind?: unknown;
  /** False for a list with no spare room, to which the rules on capacity and cost do not apply. */
  managesStorage?: boolean;
  /** For a list that lives in many buffers, their size. */
  chunkSize?: number;
}

export function withDefaults(options: SubjectOptions) {
  const item = options.item ?? ((n) => n);
  return {
    tier: 'list',
    typed: false,
    numbersOnly: options.typed ?? false,
    managesStorage: true,
    layouts: (items) => [() => options.create(items)],
    ...options,
    item,
    /** `count` distinct items, as far as the storage can tell them apart. */
    items: (count, first = 1) => range(count, first).map(item),
    of: (...numbers) => options.create(numbers.map(item)),
    /** A test-only setting under which allocations are too small to be worth counting. */
    tinyChunks: options.chunkSize < 64,
    limit: options.typed ? 2 ** 30 : 2 ** 26,
  };
}

/** Slots in the buffer that `bufferLayouts` walks the items around. */
const SLOTS = 7;

/** Every head position in a small buffer. */
export function bufferLayouts(create, filler = 0) {
  return (items) =>
    range(SLOTS).map((head) => () => {
      const list = create([], { capacity: SLOTS });
      for (let step = 0; step < head; step++) list.push(filler);
      for (let step = 0; step < head; step++) list.shift();
      for (const item of items) list.push(item);
      return list;
    });
}
