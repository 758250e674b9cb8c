import { QUEUES, type Queue, type QueueFactory } from './contestants.js';
import { forEachOf, makeItems, type Item, type Trial, type Workload } from './workload.js';

const LISTS_PER_RUN = 1000;

export const smallLists: Workload = {
  name: 'small',
  title: (): string => 'Creating a list and pushing two objects',
  operation: 'list',
  sizes: [],
  contestants: forEachOf(QUEUES, (create: QueueFactory): Trial => {
    const [first, second] = makeItems(2);
    // The lists are kept, or the engine could leave them out altogether.
    const lists = Array.from({ length: LISTS_PER_RUN }, (): Queue<Item> => create());
    return {
      operations: LISTS_PER_RUN,
      run(): Queue<Item> {
        for (let index = 0; index < LISTS_PER_RUN; index++) {
          const list = create<Item>();
          list.push(first);
          list.push(second);
          lists[index] = list;
        }
        return lists[0];
      },
      read: (list: Queue<Item>): unknown => [list.shift(), list.shift()],
    };
  }),
};
