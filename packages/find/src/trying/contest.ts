// Runs a command with a change and without, in turns, until the result is clear. The last run is
// always an unchanged one, so that any files which the command writes are left right.

import { formatSeconds } from '@growable/report';
import type { Plan, EditedFile } from '../loading/plan.js';
import type { Rerun } from '../running/rerun.js';
import { compare, errorIn, type Comparison } from './outputs.js';

/** A change counts as faster from this speedup on. */
const FASTER = 1.2;

/** After each round, how far from `FASTER` a speedup must be, as a factor, to need no more. */
const CLEAR_MARGINS = [1.4, 1.12, 1.05, 1];

/** An unchanged run that is this many times as slow as another shows that the time varies. */
const VARIED = 1.5;

export type Outcome = 'faster' | 'no gain' | 'differs' | 'fails' | 'not tried';

export interface Result {
  readonly outcome: Outcome;
  /** The error, the first line that differs, or why it was not tried. */
  readonly detail?: string | undefined;
  /** In milliseconds: the best unchanged run, and the second best changed one if there are several. */
  readonly times?: { readonly unchanged: number; readonly changed: number };
  readonly lines?: Comparison;
}

/** `usual` is the time in milliseconds that its limit follows from. With no plan, nothing is preloaded. */
export type Runner = (plan: Plan | undefined, usual: number) => Promise<Rerun>;

export class Contest {
  private readonly run: Runner;
  private readonly unchanged: Rerun[] = [];
  private readonly unchangedPlan: Plan;
  /** The time of the run that `find` watched. */
  private readonly watched: number;

  /** The unchanged runs load the files of `all` the changes through the same hooks, to be fair. */
  constructor(run: Runner, all: readonly EditedFile[], watched: number) {
    this.run = run;
    this.watched = watched;
    const files = all.map((file: EditedFile): EditedFile => ({ ...file, after: file.before }));
    this.unchangedPlan = { calls: [], files };
  }

  async judge(files: readonly EditedFile[]): Promise<Result> {
    if (this.unchanged.length === 0) await this.runUnchanged();
    const changed: Rerun[] = [];
    let result = this.unsteadiness();
    while (result === undefined) {
      changed.push(await this.run({ calls: [], files }, this.usual));
      await this.runUnchanged();
      result = this.unsteadiness() ?? this.resultIfClear(changed, files);
    }
    if (result.outcome !== 'no gain') return result;
    return (await this.variation(secondBestOf(changed))) ?? result;
  }

  /**
   * V8 edits an array up to fifteen times as slowly once a garbage collection has moved it. That
   * varies from run to run, and any preload can change it. So a gain is denied only after a run with
   * no preload, and only if no unchanged run was much slower than the rest.
   */
  private async variation(changed: number): Promise<Result | undefined> {
    const bare = await this.run(undefined, this.slowest);
    const times = timesOf([...this.unchanged, bare]);
    const [least, most] = [Math.min(...times), Math.max(...times)];
    if (most < VARIED * Math.max(least, changed)) return this.unsteadiness([bare]);
    const detail =
      `With no change, the command's time varies from ${formatSeconds(least)} to ${formatSeconds(most)}. ` +
      `With the list it takes ${formatSeconds(changed)}. Garbage collection can cause that, so try ` +
      'again with NODE_OPTIONS=--max-semi-space-size=1.';
    return this.unsteadiness([bare]) ?? { outcome: 'not tried', detail };
  }

  /** The time of the last unchanged run, which limits a changed one. */
  private get usual(): number {
    return this.unchanged[this.unchanged.length - 1].milliseconds;
  }

  /** The longest time so far with no change, which limits the next such run. */
  private get slowest(): number {
    return Math.max(this.watched, ...timesOf(this.unchanged));
  }

  private async runUnchanged(): Promise<void> {
    this.unchanged.push(await this.run(this.unchangedPlan, this.slowest));
  }

  private unsteadiness(bare: readonly Rerun[] = []): Result | undefined {
    const [first] = this.unchanged;
    const odd = [...this.unchanged, ...bare].find(
      (run: Rerun): boolean => !!run.stopped || run.exitCode !== first.exitCode,
    );
    if (odd === undefined) return undefined;
    const what = odd.stopped ?? `exited with ${first.exitCode} and then with ${odd.exitCode}`;
    return { outcome: 'not tried', detail: `With no change, the command ${what}.` };
  }

  private resultIfClear(
    changed: readonly Rerun[],
    files: readonly EditedFile[],
  ): Result | undefined {
    const [usual] = this.unchanged;
    const last = changed[changed.length - 1];
    if (last.stopped !== undefined) {
      const detail = `It ${last.stopped}, and takes ${formatSeconds(usual.milliseconds)} unchanged.`;
      return { outcome: 'fails', detail };
    }
    if (last.exitCode !== usual.exitCode) {
      const error = errorIn(last.stderr + last.stdout, usual.stderr + usual.stdout);
      const detail = error ?? `It exited with ${last.exitCode} in place of ${usual.exitCode}.`;
      return { outcome: last.exitCode === 0 ? 'differs' : 'fails', detail };
    }
    if (!files.every(({ file }: EditedFile): boolean => last.loaded.includes(file))) {
      return { outcome: 'not tried', detail: 'The command loads other code in each run.' };
    }

    const comparisons = changed.map((run: Rerun): Comparison =>
      compare(this.unchanged.map(outputOf), outputOf(run)),
    );
    // The runs for an earlier change may have met a quieter machine.
    const neighbours = this.unchanged.slice(-1 - changed.length);
    const times = { unchanged: bestOf(neighbours), changed: secondBestOf(changed) };
    const detail = comparisons.find(
      ({ difference }: Comparison): boolean => !!difference,
    )?.difference;
    // A line that varies may have been the same twice by chance, so a difference gets a second round.
    if (detail !== undefined) {
      return changed.length > 1
        ? { outcome: 'differs', detail, ...(usual.exitCode === 0 && { times }) }
        : undefined;
    }
    const outcome = gainIfClear(times.unchanged, changed);
    return outcome && { outcome, times, lines: comparisons[0] };
  }
}

/** One lucky run must not earn a patch, and one unlucky run must not lose it. */
function gainIfClear(unchanged: number, changed: readonly Rerun[]): Outcome | undefined {
  const margin = CLEAR_MARGINS[changed.length - 1];
  if (unchanged / secondBestOf(changed) >= FASTER * margin) return 'faster';
  const allFallShort = changed.length > 1 && unchanged / bestOf(changed) < FASTER / margin;
  return allFallShort || changed.length === CLEAR_MARGINS.length ? 'no gain' : undefined;
}

/** A command that fails anyway must fail in the same way, or an earlier crash would count as a gain. */
function outputOf({ exitCode, stdout, stderr }: Rerun): string {
  return exitCode === 0 ? stdout : stdout + stderr.replace(/^\s+at .*\n/gm, '');
}

function timesOf(runs: readonly Rerun[]): number[] {
  return runs.map(({ milliseconds }: Rerun): number => milliseconds);
}

function bestOf(runs: readonly Rerun[]): number {
  return Math.min(...timesOf(runs));
}

function secondBestOf(runs: readonly Rerun[]): number {
  const times = timesOf(runs);
  return times.sort((a: number, b: number): number => a - b).at(1) ?? times[0];
}
