// The diagnosis and its trials in words, in the shape that `--json` saves.

import { formatShare } from '@growable/report';
import { shown } from '../files.js';
import type { List, Method } from '../protocol.js';
import { packageOf } from '../reading/origins.js';
import { excerptAt, nameOf, type Position } from '../reading/source-file.js';
import type { Outcome } from '../trying/contest.js';
import type { Trial } from '../trying/trial.js';
import { LEAST_SHARE, listFor, type Advice } from '../analysis/advice.js';
import type { Mention } from '../analysis/mentions.js';
import type { Diagnosis, SlowLine } from '../analysis/diagnosis.js';
import type { TimedLine } from '../analysis/lines.js';
import { mentionsAfter, isRefuted, notesOn } from './notes.js';

interface Line {
  readonly file: string;
  readonly line: number;
  readonly package: string | undefined;
  /** Of the whole run's time. Threads and processes that run side by side can pass 1. */
  readonly share: number;
}

export interface EditingLine extends Line {
  readonly milliseconds: number;
  readonly methods: readonly Method[];
  readonly calls: number;
  readonly longest: number;
  readonly list: List;
}

export interface WordedAdvice extends Line {
  readonly text: string;
  readonly remedy: string;
  readonly summary: string;
  readonly changes: readonly Mention[];
  /** They are saved as one text, `caution`. */
  readonly notes: readonly string[];
  readonly trial: WordedTrial | undefined;
}

interface WordedTrial {
  readonly outcome: Outcome;
  readonly speedup: number | undefined;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly detail: string | undefined;
}

export interface Report {
  readonly format: 'growable-find';
  readonly version: 1;
  readonly milliseconds: number;
  readonly lines: readonly EditingLine[];
  readonly verdict: string;
  /** The verdict is the summary of the first. */
  readonly advice: readonly WordedAdvice[];
  readonly slowest: (Line & { readonly milliseconds: number; readonly text: string }) | undefined;
  readonly unwatched: readonly string[];
}

/** `tryCommand` is what to type in order to try the advice that has no trial. */
export function reportOn(
  diagnosis: Diagnosis,
  tryCommand: string,
  trials: ReadonlyMap<Advice, Trial> = new Map(),
): Report {
  const { milliseconds, edits, slowest, unwatched } = diagnosis;
  const isStanding = (advice: Advice): number => (isRefuted(trials.get(advice)) ? 0 : 1);
  const isWorthNaming = (advice: Advice): boolean =>
    !advice.candidate?.isDoubtful || (trials.get(advice)?.outcome ?? 'not tried') !== 'not tried';
  const advice = diagnosis.advice
    .filter(isWorthNaming)
    .toSorted((a: Advice, b: Advice): number => isStanding(b) - isStanding(a))
    .map((each: Advice): WordedAdvice => worded(each, trials.get(each), tryCommand));
  return {
    format: 'growable-find',
    version: 1,
    milliseconds,
    lines: edits.map((line: TimedLine): EditingLine => ({
      ...lineAt(line, line.milliseconds / milliseconds),
      milliseconds: line.milliseconds,
      methods: [...line.methods],
      calls: line.calls,
      longest: line.longest,
      list: listFor(line),
    })),
    verdict: `Verdict: ${advice.at(0)?.summary ?? withoutAdvice(diagnosis)}`,
    advice,
    slowest: slowest && {
      ...lineAt(slowest, slowest.milliseconds / milliseconds),
      milliseconds: slowest.milliseconds,
      text: excerptAt(slowest),
    },
    unwatched,
  };
}

function lineAt({ source, line }: Position, share: number): Line {
  return { file: shown(source.path), line, package: packageOf(source.path), share };
}

function worded(advice: Advice, trial: Trial | undefined, tryCommand: string): WordedAdvice {
  const { slow, share, remedy, finding } = advice;
  const changes = mentionsAfter(advice, trial);
  return {
    ...lineAt(slow, share),
    text: excerptAt(slow),
    remedy,
    summary: `${isRefuted(trial) ? 'keep Array' : `use ${remedy}`}. ${finding}`,
    changes,
    notes: notesOn(advice, trial, tryCommand),
    trial: trial && {
      outcome: trial.outcome,
      speedup: trial.times && trial.times.unchanged / trial.times.changed,
      file: trial.made && shown(trial.made.source.path),
      line: trial.made?.line,
      detail: trial.detail,
    },
  };
}

function withoutAdvice(diagnosis: Diagnosis): string {
  const { milliseconds, loading, failure, slowest, unclear, unwatched } = diagnosis;
  const shareOf = (line: SlowLine): string => formatShare(line.milliseconds / milliseconds);
  if (unclear !== undefined) {
    return `cannot tell. ${nameOf(unclear)} takes ${shareOf(unclear)} of the run, and may move or search items in a way that find cannot measure.`;
  }
  let most = slowest
    ? ` The slowest line is ${nameOf(slowest)}, with ${shareOf(slowest)} of the run.`
    : '';
  if (loading > Math.max(slowest?.milliseconds ?? 0, LEAST_SHARE * milliseconds)) {
    most = ` Loading modules takes ${formatShare(loading / milliseconds)} of the run.${most}`;
  }
  const doubt = failure
    ? ` The command exited with code ${failure}, so it may not have done its usual work.`
    : '';
  return unwatched.length === 0
    ? `keep Array. A list would save little on the edits and copies that find measured.${most}${doubt}`
    : `cannot tell, since not all of the run could be watched.${most}`;
}
