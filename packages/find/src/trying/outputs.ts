// What a run with the change printed, beside what the unchanged runs did.

import { stripVTControlCharacters } from 'node:util';
import { pathOf, shown } from '../files.js';

const LONGEST_QUOTE = 160;

const NOT_THE_PROGRAM = /^node:|dist.(cjs|esm).(deque|gap-buffer|chunked-list|views)\b/;

export interface Comparison {
  readonly compared: number;
  /** The lines that differ between unchanged runs. */
  readonly leftOut: number;
  readonly difference: string | undefined;
}

/** The texts are in Latin-1, so that every byte counts. */
export function compare(unchanged: readonly string[], changed: string): Comparison {
  let runs = unchanged.map(linesOf);
  let actual = linesOf(changed);
  const total = runs[0].length;
  // Where lines come and go, as progress does, the others are no longer in the same places.
  if (runs.some((lines: string[]): boolean => lines.length !== total)) {
    const isSteady = steadyIn(runs);
    runs = runs.map((lines: string[]): string[] => lines.filter(isSteady));
    actual = actual.filter(isSteady);
  }
  const [expected] = runs;
  let [compared, difference] = [0, undefined as string | undefined];
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const [wanted, found] = [expected.at(index), actual.at(index)];
    const isNoise = runs.some((lines: string[]): boolean => lines[index] !== wanted);
    if (isNoise && found !== undefined) continue;
    if (wanted !== undefined) compared++;
    if (found !== wanted) difference ??= describe(wanted, found);
  }
  return { compared, leftOut: total - compared, difference };
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.split(/(?<=\n)/);
}

/** Whether every run has a line, and as often. */
function steadyIn(runs: readonly string[][]): (line: string) => boolean {
  const counts = runs.map((lines: string[]): Map<string, number> => {
    const count = new Map<string, number>();
    for (const line of lines) count.set(line, (count.get(line) ?? 0) + 1);
    return count;
  });
  return (line: string): boolean =>
    counts.every(
      (count: Map<string, number>): boolean =>
        count.has(line) && count.get(line) === counts[0].get(line),
    );
}

function describe(wanted: string | undefined, found: string | undefined): string {
  let same = 0;
  while (wanted !== undefined && same < wanted.length && wanted[same] === found?.[same]) same++;
  const from = same < LONGEST_QUOTE / 2 ? 0 : same - LONGEST_QUOTE / 4;
  const quote = (line: string | undefined): string =>
    line === undefined ? 'nothing' : `"${from > 0 ? '... ' : ''}${readable(line.slice(from))}"`;
  return `It printed ${quote(found)} in place of ${quote(wanted)}.`;
}

function readable(latin1: string): string {
  const text = stripVTControlCharacters(Buffer.from(latin1, 'latin1').toString()).trimEnd();
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)} ...` : text;
}

/** The first error that is new in a run's output, with the program's own line that threw it. */
export function errorIn(output: string, usual: string): string | undefined {
  const isUsual = new Set(linesOf(usual));
  const lines = linesOf(output);
  const at = lines.findIndex(
    (line: string): boolean => !isUsual.has(line) && /^\s*\[?\w*Error\b.*: /.test(line),
  );
  if (at === -1) return undefined;
  const stack = Buffer.from(lines.slice(at + 1).join(''), 'latin1').toString();
  const frames = [...stack.matchAll(/^\s+at (?:[^(\n]*\()?(.+):(\d+):\d+\b/gm)];
  const frame = frames.find(([, file]: string[]): boolean => !NOT_THE_PROGRAM.test(file));
  const place = frame ? ` (${shown(pathOf(frame[1]))}:${frame[2]})` : '';
  return readable(lines[at].trimStart()) + place;
}
