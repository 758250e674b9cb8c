// The advice that needs a person's judgement, and so is never tried or patched.

import type { Copy } from '../reading/patterns.js';

export interface Remedy {
  /** As it reads after "use". */
  readonly remedy: string;
  /** As it reads after "spends half of the run". */
  readonly doing: string;
  /** What the slow line needs. With none, it needs just the remedy. */
  readonly needs?: string;
  readonly cautions: readonly string[];
}

const IN_PLACE = 'That edits the array in place, so first check that nothing needs the old one.';
const AS_A_DEQUE = 'The array must become a Deque where it is made.';
const PREPENDING = { remedy: 'a Deque', doing: 'copying a long array to prepend to it' };
const APPENDING = {
  remedy: 'push, with no library',
  doing: 'copying a long array to append to it',
};

export const REMEDIES: Record<Copy | 'typed slice' | 'bytes' | 'brackets', Remedy> = {
  prepend: {
    ...PREPENDING,
    needs: 'unshift',
    cautions: [
      IN_PLACE,
      AS_A_DEQUE,
      'With no library, push each item and read the array backward.',
    ],
  },
  prependAll: { ...PREPENDING, needs: 'unshiftAll', cautions: [IN_PLACE, AS_A_DEQUE] },
  dequeue: {
    remedy: 'a Deque',
    doing: 'copying a long array to drop its front',
    needs: 'shift or removeRange',
    cautions: [
      IN_PLACE,
      AS_A_DEQUE,
      'If nothing is added meanwhile, an index into the array does as well.',
    ],
  },
  append: { ...APPENDING, needs: 'push', cautions: [IN_PLACE] },
  appendAll: {
    ...APPENDING,
    needs: 'a push for each item',
    cautions: [
      'A spread or concat flattens an array that it is given, and push does not. To join many arrays, use flat.',
      IN_PLACE,
    ],
  },
  insert: {
    remedy: 'splice, with no library',
    doing: 'copying a long array to edit its middle',
    needs: 'splice',
    cautions: [IN_PLACE],
  },
  copy: {
    remedy: 'an edit in place',
    doing: 'copying a long array',
    needs: 'an edit in place',
    cautions: ['find cannot tell which edit. First check that nothing needs the old array.'],
  },
  search: {
    remedy: 'a Set or a Map, with no library',
    doing: 'searching a long array for one item',
    needs: 'has, get or delete',
    cautions: [
      'The array must become a Set or a Map throughout: push becomes add or set, and length becomes size.',
      'It then has no indexes, and holds no item twice.',
    ],
  },
  'typed slice': {
    remedy: 'subarray, with no library',
    doing: 'copying a typed array to drop its front',
    needs: 'subarray in place of slice',
    cautions: [
      "The result shares the old array's memory, so first check that nothing writes to that.",
    ],
  },
  bytes: {
    remedy: 'a ByteBuffer',
    doing: 'in Buffer.concat',
    needs: 'append',
    cautions: [
      'The Buffer must become a ByteBuffer throughout, and code that needs its bytes must call subarray or take.',
    ],
  },
  brackets: {
    remedy: 'item(i)',
    doing: 'in brackets on a list',
    cautions: ['An Array has no item, so first check that only lists reach that line.'],
  },
};
