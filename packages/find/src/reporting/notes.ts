// What stands under a piece of advice: whether it was tried, how that went, and what to look out for.

import { formatSeconds } from '@growable/report';
import { nameOf } from '../reading/source-file.js';
import type { Trial } from '../trying/trial.js';
import type { Advice } from './advice.js';
import { editsIn, inOrder, trapsIn, type Change } from './changes.js';
import type { Swap } from '../trying/swap.js';

export function isRefuted(trial: Trial | undefined): boolean {
  return trial !== undefined && trial.outcome !== 'faster' && trial.outcome !== 'not tried';
}

/** A trial knows better than the file alone which lines change. */
export function changesAfter({ changes }: Advice, trial: Trial | undefined): readonly Change[] {
  if (trial?.outcome !== 'faster') return isRefuted(trial) ? [] : changes;
  const tried = (trial.swaps ?? []).flatMap(({ source, makers, reads, holder }: Swap): Change[] => [
    ...editsIn(source, makers, reads),
    ...trapsIn(source, holder),
  ]);
  return inOrder([...tried, ...changes.filter(isCheck)]);
}

export function notesOn(advice: Advice, trial: Trial | undefined, tryCommand: string): string[] {
  const { candidate, changes, cautions, remedy } = advice;
  if (trial !== undefined) return [...onTrial(trial, remedy), ...cautions];
  if (candidate === undefined) {
    return [
      ...cautions,
      'This advice is untried. It needs your judgement, so --try leaves it alone.',
    ];
  }
  return [
    ...(changes.every(isCheck) ? ['find cannot tell from this run where the array is made.'] : []),
    ...(changes.some(isCheck)
      ? ['A list may give wrong results, or be slower, at each Check.']
      : []),
    ...cautions,
    `The ${candidate.list} is untried. To try it, run: ${tryCommand}`,
  ];
}

const isCheck = ({ action }: Change): boolean => action === 'Check';

function onTrial(
  { outcome, made, detail = '', times, lines, remarks = [] }: Trial,
  remedy: string,
): string[] {
  const what = made === undefined ? remedy : `${remedy} at ${nameOf(made)}`;
  if (outcome === 'not tried') return [`Not tried: ${what}. ${detail}`];
  if (outcome === 'fails') {
    return [`Tried: ${what}. The command then fails, so keep Array there:`, `  ${detail}`];
  }
  if (outcome === 'differs' || times === undefined) {
    return [`Tried: ${what}. The output then differs, so keep Array there:`, `  ${detail}`];
  }
  const [from, to] = [times.unchanged, times.changed].map((ms: number): string =>
    formatSeconds(ms, 2),
  );
  const speedup = times.unchanged / times.changed;
  const speed = `The command ran ${speedup.toFixed(speedup < 1.25 ? 2 : 1)}x as fast (${from} to ${to})`;
  if (outcome === 'no gain') {
    return [`Tried: ${what}. ${speed}, which is no gain, so keep Array there.`];
  }
  const { compared = 0, leftOut = 0 } = lines ?? {};
  const [some, differ] = leftOut === 1 ? ['1 line', 'differs'] : [`${leftOut} lines`, 'differ'];
  return [
    `Tried: ${what}. ${speed}, with the same ${compared > 0 ? 'output' : 'exit code'}.`,
    ...(leftOut > 0
      ? [`That leaves out ${some} of output that ${differ} between unchanged runs.`]
      : []),
    ...(compared > 0 ? [] : ['It printed nothing that could be compared.']),
    'That shows only what this command does, so run your tests with the patch.',
    ...(detail === '' ? [] : [`It cannot be patched. ${detail}`]),
    ...remarks,
  ];
}
