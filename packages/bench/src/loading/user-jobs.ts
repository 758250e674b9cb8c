// The workloads that a user's module makes: its jobs, or else the usual four, with its structures.

import { asArray } from '@growable/views';
import { seededRandom } from '../random.js';
import { OURS, QUEUES, type Queue, type QueueFactory } from '../workloads/contestants.js';
import { checkedTrial, JOB_SIZES, usualJobs, type Stepper } from '../workloads/jobs.js';
import { LISTS } from '../workloads/ours.js';
import { forEachOf, Lack, type Item, type Trial, type Workload } from '../workloads/workload.js';

type UserJob = (list: Item[], item: Item, random: (bound: number) => number) => unknown;

const OWN: Record<string, QueueFactory> = { Array: <T>(): T[] => [], ...OURS };

/** They run a user's jobs too, unless a user's structure has the name. */
const EXTRAS = {
  MiniDeque: QUEUES.MiniDeque,
  asArray: <T>(): T[] => asArray(new LISTS.Deque<T>()),
};

export async function workloadsOfModule(address: string): Promise<readonly Workload[]> {
  const module = (await import(address)) as Record<string, unknown>;
  // A CommonJS module's exports are its default.
  const exported = { ...(module.default as object), ...module };
  const structures = functionsIn<QueueFactory>(exported, 'structures');
  const jobs = Object.entries(functionsIn<UserJob>(exported, 'jobs'));
  const yours = Object.keys(structures);
  const taken = Object.keys(OWN).find((name: string): boolean => yours.includes(name));
  if (taken) throw new Error(`the benchmark has its own ${taken}, so give yours another name`);
  if (jobs.length + yours.length === 0) throw new Error('it exports no structures and no jobs');

  const contestants = { ...OWN, ...(jobs.length > 0 && EXTRAS), ...structures };
  const all =
    jobs.length === 0
      ? usualJobs(contestants)
      : jobs.map(([name, job]: [string, UserJob]): Workload => ({
          name,
          title: (size: string): string => `${name}, with ${size} items`,
          operation: 'step',
          sizes: JOB_SIZES,
          job: { purpose: `For ${name}` },
          contestants: forEachOf(contestants, (create: QueueFactory, size: number): Trial =>
            trialOf(job, create, size),
          ),
        }));
  return all.map((workload: Workload): Workload => ({ ...workload, yours }));
}

function functionsIn<F>(exported: Record<string, unknown>, name: string): Record<string, F> {
  const all = exported[name] ?? {};
  if (typeof all !== 'object' || Array.isArray(all)) {
    throw new Error(`${name} must be an object of functions`);
  }
  for (const [key, value] of Object.entries(all)) {
    if (typeof value !== 'function') throw new Error(`${name}.${key} is not a function`);
    if (Symbol.toStringTag in value) {
      throw new Error(`${name}.${key} is async or a generator, so its work would not be timed`);
    }
  }
  return all as Record<string, F>;
}

function byBrackets(this: unknown[], index: number): unknown {
  return this[index];
}

/** A new list that has `item`. An array's reads its brackets, and a structure's is its `at` or `get`. */
function withItem<T>(create: QueueFactory): Queue<T> {
  Object.defineProperty(Array.prototype, 'item', { value: byBrackets, writable: true });
  const list = Object(create<T>()) as Queue<T> & Partial<Record<'item' | 'at' | 'get', unknown>>;
  if (!list.item) Reflect.set(list, 'item', list.at ?? list.get);
  return list;
}

function trialOf(job: UserJob, create: QueueFactory, size: number): Trial {
  let untimed = 0;
  const stepper: Stepper = (list: Item[], length: number): ReturnType<Stepper> => {
    if (typeof list.length !== 'number') throw new Lack('it has no length');
    const fraction = seededRandom(1);
    const random = (bound: number): number => Math.floor(fraction() * bound);
    let id = length;
    return (): number => {
      job(list, { id: id++ }, random);
      if (4 * Math.abs(list.length - length) <= length) return 0;
      const began = performance.now();
      restore(list, length);
      untimed += performance.now() - began;
      return 0;
    };
  };
  const trial = checkedTrial(stepper, <T>(): Queue<T> => withItem(create), size);
  return { ...trial, untimed: (): number => untimed };
}

/** Adds or drops items at the back. A queue with no `pop` goes once round instead. */
function restore(list: Item[], length: number): void {
  for (let id = list.length; id < length; id++) list.push({ id });
  const hasPop = 'pop' in (list as object);
  for (let index = hasPop ? length : 0, end = list.length; end > length && index < end; index++) {
    const item = (hasPop ? list.pop() : list.shift()) as Item;
    if (index < length) list.push(item);
  }
}
