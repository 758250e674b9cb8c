// The workloads that a user's module makes: its jobs, or else the usual four, with its structures.

import { seededRandom } from '../random.js';
import { OURS, type QueueFactory } from '../workloads/contestants.js';
import { checkedTrial, JOB_SIZES, usualJobs, type Stepper } from '../workloads/jobs.js';
import { forEachOf, Lack, type Item, type Trial, type Workload } from '../workloads/workload.js';

type UserJob = (list: Item[], item: Item, random: (bound: number) => number) => unknown;

const OWN: Record<string, QueueFactory> = { Array: <T>(): T[] => [], ...OURS };

export async function workloadsOfModule(address: string): Promise<readonly Workload[]> {
  const module = (await import(address)) as Record<string, unknown>;
  // A CommonJS module's exports are its default.
  const exported = { ...(module.default as object), ...module };
  const structures = functionsIn<QueueFactory>(exported, 'structures');
  const jobs = Object.entries(functionsIn<UserJob>(exported, 'jobs'));
  const yours = Object.keys(structures);
  const taken = yours.find((name: string): boolean => Object.hasOwn(OWN, name));
  if (taken !== undefined) {
    throw new Error(`the benchmark has its own ${taken}, so give yours another name`);
  }
  if (jobs.length + yours.length === 0) throw new Error('it exports no structures and no jobs');

  const contestants = { ...OWN, ...structures };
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
  }
  return all as Record<string, F>;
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
  return { ...checkedTrial(stepper, create, size), untimed: (): number => untimed };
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
