export interface Purpose {
  /** Its workload's. */
  readonly name: string;
  /** As it reads after "To". */
  readonly purpose: string;
  /** The list that is made for it. */
  readonly list: string;
}

/** What each job is for. The reports need this, and none of the contestants. */
export const PURPOSES = {
  prepend: { name: 'job-prepend', purpose: 'prepend', list: 'Deque' },
  queue: { name: 'job-queue', purpose: 'queue', list: 'Deque' },
  insert: { name: 'job-insert', purpose: 'insert at random', list: 'ChunkedList' },
  nearby: { name: 'job-nearby', purpose: 'edit near the last edit', list: 'GapBuffer' },
} satisfies Record<string, Purpose>;
