// A spread calls no method that could be wrapped, so V8's sampling profiler finds it. A profile grows
// for as long as it runs. So it is taken in slices, and only the sums for the slowest lines are kept.

import type { Profiler as Protocol, Runtime, Session } from 'node:inspector';
import { isDependency, LINE_END, pathOf, readText } from '../files.js';
import { sumSpots, type Place, type Script, type Spot } from '../protocol.js';
import { SAMPLING, type HeapProfile } from './allocations.js';
import { spotsOf } from './spots.js';

const SAMPLE_EVERY_MICROSECONDS = 4000;
const MOST_SPOTS = 500;
const MOST_SCRIPTS = 200;

/** V8 shifts an array of these lengths in O(1), but in O(n) for as long as the heap is sampled. */
const SHIFTED_IN_PLACE = { least: 100, most: 2 ** 15 };

/** So many of the slowest spots may be in the report, and so need their code. */
const REPORTED_SPOTS = 5;

/** What stands where V8 says that a function starts. */
const FUNCTION_START = /^(\(|async\b|class\b|static\b|[\w$]+\s*=>)/;

export class Profiler {
  /** The slowest first. */
  spots: Spot[] = [];

  // It is never disconnected or disabled: either would clear the program's own code coverage.
  private readonly session: Session;
  /** A thread has one heap sampler, and the program may have asked for it. */
  private readonly maySampleHeap: boolean = !process.execArgv.includes('--heap-prof');
  private isSamplingHeap: boolean = false;
  private heap: HeapProfile | undefined;
  /** Whether this slice has had a shift that the heap sampler would slow. The next then does without it. */
  private hasShifted: boolean = false;
  private readonly checkedFiles: Set<string> = new Set();
  /** Script ids of the files that were seen only at their top level, which any text would fit. */
  private readonly undecidedFiles: Map<string, string> = new Map();

  constructor(session: Session) {
    this.session = session;
    session.connect();
    this.ask('Profiler.enable');
    this.ask('Profiler.setSamplingInterval', { interval: SAMPLE_EVERY_MICROSECONDS });
  }

  start(): void {
    this.ask('Profiler.start');
    this.isSamplingHeap = this.maySampleHeap && !this.hasShifted;
    this.hasShifted = false;
    this.heap = undefined;
    if (this.isSamplingHeap) this.ask('HeapProfiler.startSampling', SAMPLING);
  }

  willShift(length: number): void {
    if (length < SHIFTED_IN_PLACE.least || length > SHIFTED_IN_PLACE.most) return;
    this.hasShifted = true;
    this.stopSamplingHeap();
  }

  /** Adds the slice to `spots`. It gives the code of those and of `sites`, where no file has it. */
  stop(sites: readonly Place[], isExiting: boolean): Script[] {
    const { profile } = this.ask('Profiler.stop') as Protocol.StopReturnType;
    const isWhole = this.isSamplingHeap;
    const sums = (): Spot[] =>
      sumSpots([...this.spots, ...spotsOf(profile, this.heap, isWhole)]).slice(0, MOST_SPOTS);
    // The code comes first. Stopping the heap sampler collects garbage, which a finished script is.
    const scripts = [...sums().slice(0, REPORTED_SPOTS), ...sites].flatMap(
      ({ file }: Place): Script[] => this.scriptIfRewritten(file, profile),
    );
    if (isExiting) scripts.push(...this.undecidedScripts());
    this.stopSamplingHeap();
    this.spots = sums();
    return scripts;
  }

  private stopSamplingHeap(): void {
    if (!this.isSamplingHeap) return;
    this.isSamplingHeap = false;
    this.heap = (this.ask('HeapProfiler.stopSampling') as { profile?: HeapProfile } | undefined)
      ?.profile;
  }

  /** The code of the undecided files. It is for the exit, when the debugger slows nothing. */
  private undecidedScripts(): Script[] {
    return [...this.undecidedFiles]
      .flatMap(([file, scriptId]: [string, string]): Script[] => this.scriptOf(file, scriptId))
      .filter(({ file, text }: Script): boolean => text !== readText(file));
  }

  /** Jest, tsx and webpack's `eval` compile code in memory. Only the debugger has that text. */
  private scriptIfRewritten(file: string, { nodes }: Protocol.Profile): Script[] {
    if (this.checkedFiles.has(file) || this.checkedFiles.size >= MOST_SCRIPTS) return [];
    const frames = nodes
      .map(({ callFrame }: Protocol.ProfileNode): Runtime.CallFrame => callFrame)
      .filter(({ url }: Runtime.CallFrame): boolean => pathOf(url) === file);
    if (frames.length === 0) return [];
    const isAsWritten = ranAsWritten(file, frames);
    if (isAsWritten === undefined) {
      this.undecidedFiles.set(file, frames[0].scriptId);
      return [];
    }
    this.undecidedFiles.delete(file);
    this.checkedFiles.add(file);
    return isAsWritten ? [] : this.scriptOf(file, frames[0].scriptId);
  }

  /** The debugger slows promises for as long as it is on, so it is the last resort. */
  private scriptOf(file: string, scriptId: string): Script[] {
    this.ask('Debugger.enable', { maxScriptsCacheSize: 0 });
    this.ask('Debugger.setSkipAllPauses', { skip: true });
    const answer = this.ask('Debugger.getScriptSource', { scriptId });
    return answer ? [{ file, text: (answer as { scriptSource: string }).scriptSource }] : [];
  }

  /** A session with its own thread answers at once. A failure gives `undefined`. */
  private ask(method: string, parameters: object = {}): unknown {
    let answer: unknown;
    this.session.post(method, parameters, (_error: unknown, result: unknown): void => {
      answer = result;
    });
    return answer;
  }
}

/** Whether a file is JavaScript with its functions where the engine met them, if it met any. */
function ranAsWritten(file: string, frames: readonly Runtime.CallFrame[]): boolean | undefined {
  if (!/\.[cm]?js$/.test(file)) return false;
  if (isDependency(file) && !file.includes('://')) return true;
  const lines = readText(file)?.split(LINE_END);
  if (lines === undefined) return false;
  const functions = frames.filter(
    ({ lineNumber, columnNumber }: Runtime.CallFrame): boolean => lineNumber + columnNumber > 0,
  );
  if (functions.length === 0) return undefined;
  return functions.every(({ lineNumber, columnNumber }: Runtime.CallFrame): boolean =>
    FUNCTION_START.test(lines.at(lineNumber)?.slice(columnNumber) ?? ''),
  );
}
