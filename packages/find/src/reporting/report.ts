import { formatShare } from '@growable/report';
import { slowestFirst, type Log, type Method } from '../protocol.js';
import { Origins, packageOf } from '../reading/origins.js';
import { excerptAt, type Position } from '../reading/source-file.js';
import type { Run } from '../running/run-command.js';
import { adviseOnEdits, adviseOnPattern, listFor, type Advice, type List } from './advice.js';
import { shown } from './changes.js';
import { busyLines, editingLines, type BusyLine, type EditingLine } from './lines.js';

/** A line that takes less of the run than this is not worth a change. */
const LEAST_SHARE = 0.05;

/** The profiler cannot tell a copy from the rest of its line, so a pattern must take more. */
const LEAST_PATTERN_SHARE = 0.1;

/** Starting and ending a process takes some time that no log has. */
const LEAST_GAP = { share: 0.1, milliseconds: 100 };

interface Line {
  readonly file: string;
  readonly line: number;
  readonly package: string | undefined;
  readonly milliseconds: number;
  /** Of the whole run's time. Threads and processes that run side by side can pass 1. */
  readonly share: number;
}

export interface Finding extends Line {
  readonly methods: readonly Method[];
  readonly calls: number;
  readonly longest: number;
  readonly list: List;
}

/** What `find --json` saves. */
export interface Report {
  readonly format: 'growable-find';
  readonly version: 1;
  readonly milliseconds: number;
  /** Those that call shift, unshift or splice on long arrays, the slowest first. */
  readonly lines: readonly Finding[];
  readonly verdict: string;
  /** The verdict's first. */
  readonly advice: readonly Advice[];
  /** The line that took the most time, whatever it does. */
  readonly slowest: (Line & { readonly text: string }) | undefined;
  readonly unwatched: readonly string[];
}

export function reportOn(run: Run): Report {
  const { milliseconds, logs, scripts } = run;
  const origins = new Origins(scripts);
  const editing = editingLines(logs, origins);
  const busy = busyLines(logs, origins, LEAST_SHARE * milliseconds);
  const lineOf = (line: Position & { milliseconds: number }): Line => ({
    file: shown(line.source.path),
    line: line.line,
    package: packageOf(line.source.path),
    milliseconds: line.milliseconds,
    share: line.milliseconds / milliseconds,
  });

  const top = [...editing, ...busy].sort(slowestFirst).at(0);
  const slowest = top && { ...lineOf(top), text: excerptAt(top) };
  const advice = adviceOn(editing, busy, milliseconds);
  const unwatched = gapsIn(run);
  return {
    format: 'growable-find',
    version: 1,
    milliseconds,
    lines: editing.map((line: EditingLine): Finding => {
      const { methods, calls, longest } = line;
      return { ...lineOf(line), methods: [...methods], calls, longest, list: listFor(line) };
    }),
    verdict: `Verdict: ${advice.at(0)?.summary ?? withoutAdvice(slowest, unwatched)}`,
    advice,
    slowest,
    unwatched,
  };
}

function adviceOn(editing: EditingLine[], busy: BusyLine[], milliseconds: number): Advice[] {
  const all: Advice[] = [];
  const advised = new Set<EditingLine>();
  for (const line of editing) {
    if (advised.has(line) || line.milliseconds < LEAST_SHARE * milliseconds) continue;
    const [advice, lines] = adviseOnEdits(line, editing, milliseconds);
    all.push(advice);
    for (const other of lines) advised.add(other);
  }
  for (const line of busy) {
    const share = line.milliseconds / milliseconds;
    if (line.pattern === undefined || share < LEAST_PATTERN_SHARE) continue;
    all.push(adviseOnPattern(line, line.pattern, share));
  }
  return all.sort((a: Advice, b: Advice): number => b.share - a.share);
}

function withoutAdvice(slowest: Line | undefined, unwatched: readonly string[]): string {
  const most =
    slowest === undefined
      ? ''
      : ` The slowest line is ${slowest.file}:${slowest.line}, with ${formatShare(slowest.share)} of the run.`;
  return unwatched.length === 0
    ? `keep Array. No line spends much of the run on edits or copies that a list would spare it.${most}`
    : `cannot tell, since not all of the run could be watched.${most}`;
}

/** What ran out of our sight. Each reads after "Not watched:". */
function gapsIn({ program, isSandboxed, logs, milliseconds, cpuMilliseconds }: Run): string[] {
  if (isSandboxed) return ["all of it, since Node's permission model keeps find out."];
  if (logs.length === 0) {
    return [`all of it. ${program} never started Node, or only where find could not follow.`];
  }
  const sum = (count: (log: Log) => number): number =>
    logs.reduce((total: number, log: Log): number => total + count(log), 0);
  const gaps = [];

  const spent = cpuMilliseconds ?? milliseconds;
  const unseen = spent - sum((log: Log): number => (log.isMainThread ? log.cpuMilliseconds : 0));
  if (unseen > Math.max(LEAST_GAP.share * spent, LEAST_GAP.milliseconds)) {
    const what = cpuMilliseconds === undefined ? 'run. It went to waiting, to' : 'work. It went to';
    gaps.push(
      `${formatShare(unseen / spent)} of the ${what} another program, such as Bun, or to a Node that ` +
        'was killed, had its NODE_OPTIONS replaced or was under the permission model.',
    );
  }
  if (sum((log: Log): number => log.workersStarted - (log.isMainThread ? 0 : 1)) > 0) {
    gaps.push('a worker thread, which may have been given an environment of its own.');
  }
  if (logs.some((log: Log): boolean => log.lostOptions)) {
    gaps.push(
      "the program as it usually runs, since find's NODE_OPTIONS hid those of an --env-file. " +
        'Set them in the environment too.',
    );
  }
  return gaps;
}
