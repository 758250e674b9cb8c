import type { IList } from '@growable/list';
import Denque from 'denque';
import { CODES, type Kind, type Operation, type OperationLog } from '../recording/log-format.js';
import { LISTS, type ListClass } from './ours.js';
import { nameAt, titleAt, trialOf, type Age } from './replaying.js';
import { spliceInto } from './splicing.js';
import { forEachOf, makeItems, mix, type Item, type Trial, type Workload } from './workload.js';

/** A log holds no values, so the replay draws on this many objects in turn. */
const POOL_SIZE = 4096;

const ABSENT: Item = { id: -1 };
const NOTHING: Item[] = [];

/** The methods that a program keeps when it swaps its Array for a list. */
type Container = Pick<
  IList<Item>,
  'length' | 'push' | 'pop' | 'unshift' | 'shift' | 'splice' | 'slice' | 'indexOf'
>;

/** And its brackets, which become `get` and `set`. */
interface Indexing<C> {
  get(container: C, index: number): Item;
  set(container: C, index: number, item: Item): void;
}

const BRACKETS: Indexing<Item[]> = {
  get: (array: Item[], index: number): Item => array[index],
  set(array: Item[], index: number, item: Item): void {
    array[index] = item;
  },
};

const METHODS: Indexing<IList<Item>> = {
  get: (list: IList<Item>, index: number): Item => list.get(index),
  set(list: IList<Item>, index: number, item: Item): void {
    list.set(index, item);
  },
};

/** denque cannot write by index, search or copy a range. */
const isForDenque = ([kind]: Operation): boolean => !['set', 'search', 'copy'].includes(kind);

function denqueOf(items: Item[]): IList<Item> {
  return new Denque(items) as unknown as IList<Item>;
}

/** Checks a literal case. Literals compile to a jump, which keeps the replay's own cost low. */
type Code<K extends Kind> = (typeof CODES)[K];

/** Four numbers an operation, so that reading the log takes little of the time. */
function flatten(operations: readonly Operation[]): Int32Array {
  const fields = new Int32Array(4 * operations.length);
  operations.forEach(([kind, position, count, added = 0]: Operation, index: number): void => {
    fields.set([CODES[kind], position, count, added], 4 * index);
  });
  return fields;
}

function replay<C extends Container>(
  container: C,
  indexing: Indexing<C>,
  fields: Int32Array,
  pool: Item[],
  singles: Item[][],
  from: number,
  to: number,
): number {
  let checksum = 0;
  for (let at = 4 * from; at < 4 * to; at += 4) {
    const start = fields[at + 1];
    const end = start + fields[at + 2];
    const turn = (at >> 2) & (POOL_SIZE - 1);
    const item = pool[turn];
    switch (fields[at]) {
      case 0 satisfies Code<'get'>:
        for (let index = start; index < end; index++) {
          checksum = mix(checksum, indexing.get(container, index).id, at);
        }
        break;
      case 1 satisfies Code<'set'>:
        for (let index = start; index < end; index++) indexing.set(container, index, item);
        break;
      case 2 satisfies Code<'push'>:
        for (let index = start; index < end; index++) container.push(item);
        break;
      case 3 satisfies Code<'pop'>:
        for (let index = start; index < end; index++) {
          checksum = mix(checksum, (container.pop() as Item).id, at);
        }
        break;
      case 4 satisfies Code<'unshift'>:
        if (end === 1) container.unshift(item);
        else spliceInto(container, 0, 0, new Array<Item>(end).fill(item));
        break;
      case 5 satisfies Code<'shift'>:
        for (let index = start; index < end; index++) {
          checksum = mix(checksum, (container.shift() as Item).id, at);
        }
        break;
      case 6 satisfies Code<'splice'>: {
        const added = fields[at + 3];
        spliceInto(
          container,
          start,
          end,
          added === 1 ? singles[turn] : added === 0 ? NOTHING : new Array<Item>(added).fill(item),
        );
        break;
      }
      case 7 satisfies Code<'search'>:
        if (end > start) checksum = mix(checksum, searchRange(container, indexing, start, end), at);
        break;
      case 8 satisfies Code<'copy'>:
        checksum = mix(checksum, container.slice(start, end).length, at);
    }
  }
  return checksum;
}

/** A search that reads just `[start, end)`, for an item planted at the end of that range. */
function searchRange<C extends Container>(
  container: C,
  indexing: Indexing<C>,
  start: number,
  end: number,
): number {
  const displaced = indexing.get(container, end - 1);
  indexing.set(container, end - 1, ABSENT);
  const found = container.indexOf(ABSENT, start);
  indexing.set(container, end - 1, displaced);
  return found;
}

function replaying<C extends Container>(
  age: Age,
  log: OperationLog,
  open: (items: Item[]) => C,
  indexing: Indexing<C>,
): Trial {
  const pool = makeItems(POOL_SIZE);
  const singles = pool.map((item: Item): Item[] => [item]);
  const initial = Array.from(
    { length: log.initialLength },
    (_: unknown, index: number): Item => pool[index % POOL_SIZE],
  );
  const fields = flatten(log.operations);
  let checksum = 0;
  const trial = trialOf(age, {
    operations: log.operations.length,
    open(): C {
      checksum = 0;
      return open(initial);
    },
    play(container: C, from: number, to: number): void {
      checksum = (checksum + replay(container, indexing, fields, pool, singles, from, to)) | 0;
    },
    finish: (container: C): C => container,
  });
  const read = (container: Item[] | IList<Item>): unknown => [
    checksum,
    (Array.isArray(container) ? container : container.toArray()).map(({ id }: Item): number => id),
  ];
  return { ...trial, read };
}

export function logReplay(source: string, log: OperationLog, age: Age): Workload {
  const stopped = log.stopped ? ', whose recording stopped at its limit' : '';
  return {
    name: nameAt(age, 'log'),
    title: (): string => titleAt(age, `Replaying ${source}${stopped}`),
    operation: 'operation',
    sizes: [],
    contestants: {
      Array: (): Trial => replaying(age, log, (items: Item[]): Item[] => items.slice(), BRACKETS),
      ...(log.operations.every(isForDenque) && {
        denque: (): Trial => replaying(age, log, denqueOf, METHODS),
      }),
      ...forEachOf(LISTS, (List: ListClass): Trial =>
        replaying(age, log, (items: Item[]): IList<Item> => new List(items), METHODS),
      ),
    },
  };
}
