// `--try`: learns where each slow array is made, puts the list there, and sees what that does.

import type { Advice, Candidate } from '../analysis/advice.js';
import type { Plan, Sighting } from '../loading/plan.js';
import type { Place } from '../protocol.js';
import { Origins } from '../reading/origins.js';
import type { Position } from '../reading/source-file.js';
import { rerun, type Rerun } from '../running/rerun.js';
import type { Run } from '../running/run-command.js';
import { Contest, type Result } from './contest.js';
import { errorIn } from './outputs.js';
import { patchOf } from './patch.js';
import type { Site } from './site.js';
import { editedFilesOf, swapAt, type Swap } from './swap.js';

/** A run is stopped after this many times its usual time, and a little more. */
const LIMIT = { factor: 5, milliseconds: 3000 };

/** The run that traces arrays parses all that it loads, and gets as long as a run this much slower. */
const PARSING_MILLISECONDS = 3000;

/** A place that makes less than this share of the slow arrays is left alone. */
const LEAST_WEIGHT = 0.1;

export interface Trial extends Result {
  /** Where the array is made. */
  readonly made?: Position;
  readonly sites?: readonly Site[];
}

class Interruption extends Error {}

export class Trials {
  readonly results: Map<Advice, Trial> = new Map();
  /** The swaps that are faster, alone and together. It is empty if there are none. */
  patch: string = '';
  /** The signal that cut the trials short. */
  signal: NodeJS.Signals | undefined;

  private readonly command: readonly string[];
  private readonly input: Buffer | undefined;

  constructor(command: readonly string[], input: Buffer | undefined) {
    this.command = command;
    this.input = input;
  }

  async tryAll(all: readonly Advice[], watched: Run, wantsPatch: boolean): Promise<void> {
    const endedItself = !watched.wasSignalled && !watched.wasKilled;
    const triable = all.filter(({ candidate }: Advice): boolean => endedItself && !!candidate);
    const cause = endedItself ? 'The trial was interrupted.' : 'The command did not end by itself.';
    for (const advice of all) {
      const detail = advice.candidate ? cause : 'It needs your judgement.';
      this.results.set(advice, { outcome: 'not tried', detail });
    }
    try {
      if (triable.length > 0) await this.tryEach(triable, watched.milliseconds, wantsPatch);
    } catch (error: unknown) {
      if (!(error instanceof Interruption)) throw error;
    }
  }

  private async tryEach(all: readonly Advice[], usual: number, wantsPatch: boolean): Promise<void> {
    const found = await this.findArrays(all, usual);
    const contest = new Contest(
      this.run.bind(this),
      editedFilesOf([...found.values()].flat()),
      usual,
    );
    const patched: Swap[] = [];
    for (const [advice, swaps] of found) {
      const trial = await tryOne(contest, swaps);
      this.results.set(advice, trial);
      if (!wantsPatch || trial.outcome !== 'faster' || trial.detail !== undefined) continue;
      const together =
        patched.length > 0 ? await contest.judge(editedFilesOf([...patched, ...swaps])) : trial;
      if (together.outcome === 'faster') {
        patched.push(...swaps);
        this.patch = patchOf(patched.map(({ written }: Swap): Site => written));
      } else {
        const detail = `Together with the swaps above, its outcome is "${together.outcome}".`;
        this.results.set(advice, { ...trial, detail });
      }
    }
  }

  /** One run traces all the arrays. The advice that it finds no swap for gets its result here. */
  private async findArrays(all: readonly Advice[], usual: number): Promise<Map<Advice, Swap[]>> {
    const candidates = all.map(({ candidate }: Advice): Candidate => candidate as Candidate);
    const calls = candidates.map((candidate: Candidate): readonly Place[] => candidate.calls);
    const traced = await this.run({ calls, files: [] }, usual + PARSING_MILLISECONDS);
    const origins = new Origins(traced.scripts);
    const found = new Map<Advice, Swap[]>();
    for (const [index, advice] of all.entries()) {
      const sightings = traced.sightings.filter(({ array }: Sighting): boolean => array === index);
      const swaps = mainPlacesOf(sightings).flatMap(
        (place: Place): Swap | [] =>
          swapAt(place, candidates[index].list, origins, traced.loaded) ?? [],
      );
      if (swaps.length > 0) found.set(advice, swaps);
      else this.results.set(advice, { outcome: 'not tried', detail: whyUnseen(sightings, traced) });
    }
    return found;
  }

  private async run(plan: Plan | undefined, usual: number): Promise<Rerun> {
    const limit = LIMIT.factor * usual + LIMIT.milliseconds;
    const result = await rerun(this.command, this.input, plan, limit);
    this.signal = result.signal;
    if (result.signal !== undefined) throw new Interruption();
    return result;
  }
}

/** If other code cannot use the bare list, `asArray` may still show what a list would gain. */
async function tryOne(contest: Contest, swaps: Swap[]): Promise<Trial> {
  const bare = trialOf(swaps, await contest.judge(editedFilesOf(swaps)));
  const isUnsafe = swaps.some(({ obstacle }: Swap): boolean => obstacle !== undefined);
  if (!isUnsafe || !/fails|differs/.test(bare.outcome)) return bare;
  const wrapped = swaps.map((swap: Swap): Swap => ({
    ...swap,
    loaded: { ...swap.loaded, isWrapped: true },
    written: { ...swap.written, isWrapped: true },
  }));
  return trialOf(wrapped, await contest.judge(editedFilesOf(wrapped)));
}

/** The heaviest first. */
function mainPlacesOf(sightings: readonly Sighting[]): Place[] {
  const sums = new Map<string, Sighting>();
  let total = 0;
  for (const sighting of sightings) {
    const key = JSON.stringify(sighting.made ?? null);
    sums.set(key, { ...sighting, weight: sighting.weight + (sums.get(key)?.weight ?? 0) });
    total += sighting.weight;
  }
  return [...sums.values()]
    .sort((a: Sighting, b: Sighting): number => b.weight - a.weight)
    .flatMap(({ made, weight }: Sighting): Place[] =>
      made && weight >= LEAST_WEIGHT * total ? [made] : [],
    );
}

function whyUnseen(sightings: readonly Sighting[], traced: Rerun): string {
  const { stopped, exitCode, stderr, requiresModules } = traced;
  if (sightings.length > 0) {
    return "No expression that a list could replace makes the array. It may be a rest parameter, a part of parsed JSON, a subclass's or Node's own.";
  }
  if (stopped !== undefined) return `The command ${stopped} when it ran again.`;
  const error = exitCode === 0 ? undefined : errorIn(stderr, '');
  if (error !== undefined) return `The command failed while find traced its arrays: ${error}`;
  const cause = requiresModules
    ? 'It calls require on an ES module, whose imports cannot be changed before Node 24.'
    : 'It may have done other work. Code that eval, vm, Jest or Vitest loads cannot be changed.';
  return `The slow call was not seen when the command ran again, and exited with ${exitCode}. ${cause}`;
}

function trialOf(swaps: readonly Swap[], result: Result): Trial {
  const sites = swaps.map(({ written }: Swap): Site => written);
  const obstacle = swaps.find((swap: Swap): boolean => !!swap.obstacle)?.obstacle;
  const detail = result.outcome === 'faster' ? obstacle : result.detail;
  return { ...result, detail, made: swaps[0].made, sites };
}
