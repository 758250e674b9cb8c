import type { Place } from './protocol.js';
import type { Wrapper } from './wrappers.js';

/** Enough to get past built-in functions, such as a `forEach` that was given a bound `shift`. */
const FRAMES = 4;

const NOWHERE: Place = { file: '(unknown)', line: 0, column: 0 };

/** The first frame of a formatted stack that has a file, a line and a column. */
const FRAME = /^\s+at (?:.*? \()?(.+?):(\d+):(\d+)\)?$/m;

/** The place in the running code that called `wrapper`. */
export function callerOf(wrapper: Wrapper): Place {
  const frames = stackAbove(wrapper, (_error: Error, all: NodeJS.CallSite[]): unknown => all);
  for (const frame of Array.isArray(frames) ? (frames as NodeJS.CallSite[]) : []) {
    const file = frame.getFileName();
    if (!file) continue;
    return { file, line: frame.getLineNumber() ?? 0, column: frame.getColumnNumber() ?? 0 };
  }
  return NOWHERE;
}

/**
 * The same place as the program's own stack traces would show it. Code that is compiled in memory,
 * as under Jest or tsx, has source maps that only those know.
 */
export function shownCallerOf(wrapper: Wrapper): Place | undefined {
  const stack = stackAbove(wrapper);
  const match = typeof stack === 'string' ? FRAME.exec(stack) : null;
  return match === null
    ? undefined
    : { file: match[1], line: Number(match[2]), column: Number(match[3]) };
}

function stackAbove(wrapper: Wrapper, format?: typeof Error.prepareStackTrace): unknown {
  const settings = ['stackTraceLimit', 'prepareStackTrace'];
  const saved = settings.map((name: string): PropertyDescriptor | undefined =>
    Object.getOwnPropertyDescriptor(Error, name),
  );
  try {
    [FRAMES, format].forEach((value: unknown, index: number): void => {
      if (value !== undefined) {
        Reflect.defineProperty(Error, settings[index], { value, configurable: true });
      }
    });
    const holder: { stack?: unknown } = {};
    Error.captureStackTrace(holder, wrapper);
    return holder.stack;
  } catch {
    // The program's own formatter failed, which is no reason for its call to.
    return undefined;
  } finally {
    saved.forEach((descriptor: PropertyDescriptor | undefined, index: number): void => {
      if (descriptor === undefined) Reflect.deleteProperty(Error, settings[index]);
      else Reflect.defineProperty(Error, settings[index], descriptor);
    });
  }
}
