import { UserError } from '@growable/report';
import { LOG_FORMAT, type OperationLog } from '../recording/log-format.js';
import { toEditingTrace, type EditingTrace } from './editing-trace.js';
import { toOperationLog } from './operation-log.js';
import { readText } from './read-text.js';

/** Reads and checks an editing trace or a recorded log. A `UserError` names the file and fault. */
export function readTrace(path: string): EditingTrace | OperationLog {
  try {
    const json = parseObject(readText(path));
    return json.format === LOG_FORMAT ? toOperationLog(json) : toEditingTrace(json);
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
    throw new UserError(`the JSON is truncated or malformed (${(error as Error).message})`);
  }
  if (typeof json !== 'object' || json === null) throw new UserError('the JSON is not an object');
  return json as Record<string, unknown>;
}
