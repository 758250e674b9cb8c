// What one watched run showed.

import { formatShare } from '@growable/report';
import { LOADING, slowestFirst, sumSpots, type Log, type Spot } from '../protocol.js';
import { Origins } from '../reading/origins.js';
import type { Position } from '../reading/source-file.js';
import type { Run } from '../running/run-command.js';
import { adviceOn, LEAST_SHARE, type Advice } from './advice.js';
import { busyLines, sumOf, timedLines, type BusyLine, type TimedLine } from './lines.js';

/** Starting and ending a process takes some time that no log has. */
const LEAST_GAP = { share: 0.1, milliseconds: 100 };

export type SlowLine = Position & { readonly milliseconds: number };

export interface Diagnosis {
  readonly milliseconds: number;
  /** The milliseconds that Node took to load modules. */
  readonly loading: number;
  /** The exit code, if the command failed by itself. */
  readonly failure: number | undefined;
  /** The lines that call shift, unshift or splice on long arrays, the slowest first. */
  readonly edits: readonly TimedLine[];
  readonly advice: readonly Advice[];
  readonly slowest: SlowLine | undefined;
  /** A slow line that may move or search items, in a way that could not be measured. */
  readonly unclear: SlowLine | undefined;
  /** What ran out of our sight. Each reads after "Not watched:". */
  readonly unwatched: readonly string[];
}

export function diagnose(run: Run): Diagnosis {
  const { milliseconds, exitCode, wasSignalled, logs, scripts } = run;
  const origins = new Origins(scripts);
  const timed = timedLines(logs, origins);
  const spots = sumSpots(logs.flatMap((log: Log): readonly Spot[] => log.spots));
  const inCode = spots.filter(({ within }: Spot): boolean => within !== LOADING);
  const busy = busyLines(inCode, origins, milliseconds);
  const unclear = [
    ...timed.filter(({ longest }: TimedLine): boolean => longest === 0),
    ...busy.filter(({ pattern }: BusyLine): boolean => pattern === 'unclear'),
  ].filter((line: SlowLine): boolean => line.milliseconds >= LEAST_SHARE * milliseconds);
  return {
    milliseconds,
    loading: sumOf(spots, 'milliseconds') - sumOf(inCode, 'milliseconds'),
    failure: exitCode === 0 || wasSignalled ? undefined : exitCode,
    edits: timed.filter(({ kind, longest }: TimedLine): boolean => kind === 'edit' && longest > 0),
    advice: adviceOn(timed, busy, milliseconds),
    slowest: [...timed, ...busy].sort(slowestFirst).at(0),
    unclear: unclear.sort(slowestFirst).at(0),
    unwatched: gapsIn(run),
  };
}

function gapsIn({ program, isSandboxed, logs, milliseconds, cpuMilliseconds }: Run): string[] {
  if (isSandboxed) return ["all of it, since Node's permission model keeps find out."];
  if (logs.length === 0) {
    return [`all of it. ${program} never started Node, or only where find could not follow.`];
  }
  const mains = logs.filter((log: Log): boolean => log.isMainThread);
  const gaps = [];
  const spent = cpuMilliseconds ?? milliseconds;
  const unseen = spent - sumOf(mains, 'cpuMilliseconds');
  if (unseen > Math.max(LEAST_GAP.share * spent, LEAST_GAP.milliseconds)) {
    const what = cpuMilliseconds === undefined ? 'run. It went to waiting, to' : 'work. It went to';
    gaps.push(
      `${formatShare(unseen / spent)} of the ${what} another program, such as Bun, or to a Node that ` +
        'was killed, had its NODE_OPTIONS replaced or was under the permission model.',
    );
  }
  if (sumOf(logs, 'workersStarted') > logs.length - mains.length) {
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
