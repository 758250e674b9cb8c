import { LOG_FORMAT, type OperationLog } from '../recording/log-format.js';
import { toEditingTrace, type EditingTrace } from './editing-trace.js';
import { toOperationLog } from './operation-log.js';
import { readJson } from './read-json.js';

/** Reads and checks an editing trace or a recorded log. */
export function readTrace(path: string): EditingTrace | OperationLog {
  return readJson(path, (json: Record<string, unknown>): EditingTrace | OperationLog =>
    json.format === LOG_FORMAT ? toOperationLog(json) : toEditingTrace(json),
  );
}
