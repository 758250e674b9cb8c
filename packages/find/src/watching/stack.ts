import { createContext, runInContext } from 'node:vm';
import { pathOf } from '../files.js';
import type { Place } from '../protocol.js';
import type { Wrapper } from './wrappers.js';

const NOWHERE: Place = { file: '(unknown)', line: 0, column: 0 };

/** Four frames get past built-in functions, such as a `forEach` that was given a bound `shift`. */
const TAKE_FRAMES = `
  Error.stackTraceLimit = 4;
  Error.prepareStackTrace = (_error, frames) => frames;
  (wrapper) => {
    const holder = {};
    Error.captureStackTrace(holder, wrapper);
    return holder.stack;
  }`;

/** It runs in a context of its own, since the program's `Error` may be frozen, or set up its way. */
let framesAbove: ((wrapper: Wrapper) => NodeJS.CallSite[] | string) | undefined;

/** The place in the running code that called `wrapper`. */
export function callerOf(wrapper: Wrapper): Place {
  framesAbove ??= runInContext(TAKE_FRAMES, createContext(), __filename) as NonNullable<
    typeof framesAbove
  >;
  const frames = framesAbove(wrapper);
  // While the engine formats another stack, it gives only text.
  for (const frame of typeof frames === 'string' ? [] : frames) {
    const line = frame.getLineNumber();
    if (line === null) continue;
    const file = frame.getScriptNameOrSourceURL() || frame.getEvalOrigin() || NOWHERE.file;
    return { file: pathOf(file), line, column: frame.getColumnNumber() ?? 1 };
  }
  return NOWHERE;
}
