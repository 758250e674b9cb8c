import { UserError } from '../user-error.js';
import { toEditingTrace, type EditingTrace } from './editing-trace.js';
import { readText } from './read-text.js';

/** Reads and checks a trace. Any fault in it is a `UserError` that names the file. */
export function readTrace(path: string): EditingTrace {
  try {
    return toEditingTrace(parseObject(readText(path)));
  } catch (error: unknown) {
    throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error;
  }
}

function parseObject(text: string): Record<string, unknown> {
  if (text.trim() === '') throw new UserError('the file is empty');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error: unknown) {
    // The parser quotes the file, which may hold line breaks and terminal escapes.
    const detail = (error as Error).message.replace(/\p{Cc}+/gu, ' ');
    throw new UserError(`the JSON is truncated or malformed (${detail})`);
  }
  if (typeof json !== 'object' || json === null) throw new UserError('the JSON is not an object');
  return json as Record<string, unknown>;
}
