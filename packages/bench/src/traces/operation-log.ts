import { PLAIN_LIMIT } from '@growable/core';
import { UserError } from '@growable/report';
import { growthOf, KINDS, LOG_VERSION } from '../recording/log-format.js';
import type { Kind, Operation, OperationLog } from '../recording/log-format.js';
import { isCount } from './editing-trace.js';

/** Checks the parsed JSON of a log that `record` saved. */
export function toOperationLog(json: Readonly<Record<string, unknown>>): OperationLog {
  const { version, initialLength, stopped = false, operations } = json;
  if (version !== LOG_VERSION) {
    const found = typeof version === 'number' ? `is version ${version}` : 'has no version number';
    throw new UserError(`the log ${found}, and this release reads version ${LOG_VERSION}`);
  }
  if (!isCount(initialLength) || initialLength > PLAIN_LIMIT) {
    throw new UserError(`"initialLength" is not a whole number from 0 to ${PLAIN_LIMIT}`);
  }
  if (typeof stopped !== 'boolean') throw new UserError('"stopped" is not true or false');
  if (!Array.isArray(operations)) throw new UserError('"operations" is not an array');
  if (operations.length === 0) throw new UserError('the log has no operations');

  let length = initialLength;
  operations.forEach((operation: unknown, index: number): void => {
    if (!isOperation(operation)) {
      throw new UserError(`operations[${index}] is not [kind, position, count]`);
    }
    const [kind, position, count, added = 0] = operation;
    if (!fits(kind, position, count, length)) {
      throw new UserError(
        `operations[${index}] is out of range: ${kind} of ${count} at ${position}, in ${length} items`,
      );
    }
    length += growthOf(kind, count, added);
    if (length > PLAIN_LIMIT) {
      throw new UserError(`operations[${index}] passes the limit of ${PLAIN_LIMIT} items`);
    }
  });
  return { initialLength, stopped, operations: operations as Operation[] };
}

function isOperation(value: unknown): value is Operation {
  if (!Array.isArray(value)) return false;
  const [kind, ...numbers] = value as unknown[];
  return (
    KINDS.includes(kind as Kind) &&
    numbers.length === (kind === 'splice' ? 3 : 2) &&
    numbers.every(isCount)
  );
}

function fits(kind: Kind, position: number, count: number, length: number): boolean {
  if (kind === 'push') return position === length;
  if (kind === 'unshift') return position === 0;
  if (kind === 'pop') return position + count === length;
  return position + count <= length && (kind !== 'shift' || position === 0);
}
