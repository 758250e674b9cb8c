// What stands under a piece of advice: whether it was tried, how that went, and what to look out for.

import { formatSeconds } from '@growable/report';
import { nameOf } from '../reading/source-file.js';
import { isEmptyArray } from '../reading/tree.js';
import type { Trial } from '../trying/trial.js';
import type { Advice } from '../analysis/advice.js';
import { checksOf, mentionsOf, type Mention } from '../analysis/mentions.js';
import type { Site } from '../trying/site.js';
import { hasGrowable } from '../trying/imports.js';

const UNSEEN = 'find cannot tell where the array is made, or what other code sees it.';

export function isRefuted(trial: Trial | undefined): boolean {
  return trial !== undefined && trial.outcome !== 'faster' && trial.outcome !== 'not tried';
}

/** A trial knows better than the file alone which lines change. */
export function mentionsAfter({ mentions }: Advice, trial: Trial | undefined): readonly Mention[] {
  if (trial?.outcome !== 'faster') return isRefuted(trial) ? [] : mentions;
  const tried = (trial.sites ?? []).flatMap(({ source, isWrapped, ...site }: Site): Mention[] => [
    ...mentionsOf(source, site.makers, 'Change'),
    ...mentionsOf(source, isWrapped ? [] : site.returns, 'Change', 'needs toArray()'),
    ...mentionsOf(source, isWrapped ? [] : site.reads, 'Use item(i)'),
    ...checksOf(source, site.traps),
  ]);
  const all = trial.detail === undefined ? tried : [...tried, ...mentions.filter(isCheck)];
  return [
    ...new Map(
      all.map((each: Mention): [string, Mention] => [JSON.stringify(each), each]),
    ).values(),
  ];
}

export function notesOn(advice: Advice, trial: Trial | undefined, tryCommand: string): string[] {
  const { candidate, mentions, cautions, remedy } = advice;
  if (trial !== undefined) return [...onTrial(trial, remedy), ...cautions];
  if (candidate === undefined) {
    return [...cautions, 'This advice is untried, and --try leaves it to your judgement.'];
  }
  return [
    ...(mentions.every(isCheck) ? [UNSEEN] : []),
    ...(mentions.some(isCheck) ? ['A bare list may give wrong results at each Check.'] : []),
    ...cautions,
    `The ${candidate.list} is untried. To try it, run: ${tryCommand}`,
  ];
}

const isCheck = ({ action }: Mention): boolean => action === 'Check';

function onTrial(trial: Trial, remedy: string): string[] {
  const { outcome, made, sites = [], detail = '', times, lines } = trial;
  const isWrapped = sites.at(0)?.isWrapped;
  const what =
    made === undefined ? remedy : `${remedy}${isWrapped ? ' in asArray' : ''} at ${nameOf(made)}`;
  if (outcome === 'not tried') return [`Not tried: ${what}. ${detail}`];
  if (outcome === 'fails') {
    return [`Tried: ${what}. The command then fails, so keep Array there:`, `  ${detail}`];
  }
  if (outcome === 'differs' || times === undefined) {
    return [`Tried: ${what}. The output then differs, so keep Array there:`, `  ${detail}`];
  }
  const [from, to] = [formatSeconds(times.unchanged, 2), formatSeconds(times.changed, 2)];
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
    'That shows only what this command does, so run your tests with the change.',
    ...(detail === '' ? [] : [`It is not patched. ${detail}`, editOf(sites[0])]),
    ...(isWrapped
      ? ['The bare list did not work. With asArray, short inputs will be slower.']
      : []),
    ...(sites[0].isTyped ? ["Its types were not checked, so run TypeScript's compiler too."] : []),
    ...(hasGrowable(sites[0].source) ? [] : ['The edit imports growable, so install that too.']),
  ];
}

function editOf({ list, makers, isWrapped }: Site): string {
  const made = isEmptyArray(makers[0]) ? `new ${list}()` : `${list}.from(...)`;
  return `The edit is ${isWrapped ? `asArray(${made})` : made} at the first Change, and the like at any other. First look at each Check.`;
}
