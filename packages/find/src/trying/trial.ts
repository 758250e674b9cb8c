// `--try`: learns where each slow array is made, puts the list there, and sees what that does.

import { shown } from '../files.js';
import type { Plan, Sighting } from '../loading/plan.js';
import type { Place } from '../protocol.js';
import { Origins } from '../reading/origins.js';
import type { Position } from '../reading/source-file.js';
import type { Advice, Candidate } from '../reporting/advice.js';
import { rerun, type Rerun } from '../running/rerun.js';
import type { Run } from '../running/run-command.js';
import { substitutionAt, hasGrowable, replacementsFor, type Substitution } from './substitution.js';
import { Contest, type Result } from './contest.js';
import { patchOf } from './patch.js';
import type { Swap } from './swap.js';

/** A run is stopped after this many times its usual time, and a little more. */
const LIMIT = { factor: 5, milliseconds: 3000 };

/** The run that traces arrays parses all that it loads, and gets as long as a run this much slower. */
const PARSING_MILLISECONDS = 3000;

/** A place that makes less than this share of the slow arrays is left alone. */
const LEAST_WEIGHT = 0.1;

export interface Trial extends Result {
  /** Where the array is made. */
  readonly made?: Position;
  readonly swaps?: readonly Swap[];
  /** What else to know before the change is kept. */
  readonly remarks?: readonly string[];
}

class Interruption extends Error {}

export class Trials {
  readonly results: Map<Advice, Trial> = new Map();
  /** The changes that are faster, alone and together. It is empty if there are none. */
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
    const endedItself = !watched.wasSignalled && watched.exitCode < 128;
    const triable = all.filter(({ candidate }: Advice): boolean => endedItself && !!candidate);
    for (const advice of all) {
      const detail = !advice.candidate
        ? 'It needs your judgement.'
        : endedItself
          ? 'The trial was interrupted.'
          : 'The command did not end by itself.';
      this.results.set(advice, { outcome: 'not tried', detail });
    }
    try {
      if (triable.length > 0) await this.tryEach(triable, watched.milliseconds, wantsPatch);
    } catch (error: unknown) {
      if (!(error instanceof Interruption)) throw error;
    }
  }

  private async tryEach(all: readonly Advice[], usual: number, wantsPatch: boolean): Promise<void> {
    const found = await this.findChanges(all, usual);
    const contest = new Contest(
      this.run.bind(this),
      replacementsOf([...found.values()].flat()),
      usual,
    );
    const patched: Substitution[] = [];
    for (const [advice, changes] of found) {
      const trial = trialOf(changes, await contest.judge(replacementsOf(changes)));
      this.results.set(advice, trial);
      if (!wantsPatch || trial.outcome !== 'faster' || trial.detail !== undefined) continue;
      const together =
        patched.length > 0 ? await contest.judge(replacementsOf([...patched, ...changes])) : trial;
      if (together.outcome === 'faster') {
        patched.push(...changes);
        this.patch = patchOf(
          patched.flatMap(({ written }: Substitution): Swap[] => (written ? [written] : [])),
        );
      } else {
        const detail = `Together with the changes above, its outcome is "${together.outcome}".`;
        this.results.set(advice, { ...trial, detail });
      }
    }
  }

  /** One run traces all the arrays. The advice that it finds no change for gets its result here. */
  private async findChanges(
    all: readonly Advice[],
    usual: number,
  ): Promise<Map<Advice, Substitution[]>> {
    const candidates = all.map(({ candidate }: Advice): Candidate => candidate as Candidate);
    const calls = candidates.map((candidate: Candidate): readonly Place[] => candidate.calls);
    const traced = await this.run({ calls, replacements: [] }, usual + PARSING_MILLISECONDS);
    const origins = new Origins(traced.scripts);
    const found = new Map<Advice, Substitution[]>();
    for (const [index, advice] of all.entries()) {
      const sightings = traced.sightings.filter(({ array }: Sighting): boolean => array === index);
      const changes = mainPlacesOf(sightings).flatMap(
        (place: Place): Substitution | [] =>
          substitutionAt(place, candidates[index].list, origins) ?? [],
      );
      if (changes.length > 0) found.set(advice, changes);
      else this.results.set(advice, { outcome: 'not tried', detail: whyUnseen(sightings, traced) });
    }
    return found;
  }

  private async run(plan: Plan | undefined, usual: number): Promise<Rerun> {
    const result = await rerun(
      this.command,
      this.input,
      plan,
      LIMIT.factor * usual + LIMIT.milliseconds,
    );
    this.signal = result.signal;
    if (result.signal !== undefined) throw new Interruption();
    return result;
  }
}

function replacementsOf(changes: readonly Substitution[]): Plan['replacements'] {
  return replacementsFor(changes.map(({ loaded }: Substitution): Swap => loaded));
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

function whyUnseen(sightings: readonly Sighting[], { stopped, exitCode }: Rerun): string {
  if (sightings.length > 0) {
    return "No expression that a list could replace makes the array. It may be a rest parameter, a part of parsed JSON, a subclass's or Node's own.";
  }
  if (stopped !== undefined) return `The command ${stopped} when it ran again.`;
  return (
    `The slow call was not seen when the command ran again, and exited with ${exitCode}. ` +
    'It may have done other work. Code that eval, vm, Jest or Vitest loads cannot be changed.'
  );
}

function trialOf(changes: readonly Substitution[], result: Result): Trial {
  const swaps = changes.map(({ written, loaded }: Substitution): Swap => written ?? loaded);
  const obstacle = changes.find((change: Substitution): boolean => !!change.obstacle)?.obstacle;
  const remarks = swaps.flatMap(({ source, isTyped }: Swap): string[] => [
    ...(isTyped ? ["Its types were not checked, so run TypeScript's compiler too."] : []),
    ...(hasGrowable(source)
      ? []
      : [`The change imports growable, so see that ${shown(source.path)} can load it.`]),
  ]);
  const detail = result.outcome === 'faster' ? obstacle : result.detail;
  return { ...result, detail, made: changes[0].made, swaps, remarks: [...new Set(remarks)] };
}
