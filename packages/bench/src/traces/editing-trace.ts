import { PLAIN_LIMIT } from '@growable/core';
import { GapBuffer } from '@growable/gap-buffer';
import { UserError } from '@growable/report';

/** One edit, as `splice` would make it. Positions and counts are in code points. */
export type Patch = readonly [position: number, deleteCount: number, text: string];

export interface EditingTrace {
  readonly startContent: string;
  readonly endContent: string;
  readonly patches: readonly Patch[];
}

/** Checks the parsed JSON of an editing trace, down to the text that it ends with. */
export function toEditingTrace(json: Readonly<Record<string, unknown>>): EditingTrace {
  const { startContent = '', endContent, txns } = json;
  if (json.kind === 'concurrent') {
    throw new UserError(
      'this trace is concurrent, with edits on several branches; use its flat form',
    );
  }
  if (!Array.isArray(txns)) {
    throw new UserError('neither a recorded log nor an editing trace: "txns" is not an array');
  }
  if (typeof startContent !== 'string') throw new UserError('"startContent" is not a string');
  if (typeof endContent !== 'string') throw new UserError('"endContent" is not a string');

  const patches: Patch[] = [];
  checkTextSize('"startContent"', startContent.length);
  const document = new GapBuffer(startContent);
  txns.forEach((txn: { patches?: unknown } | null, txnIndex: number): void => {
    const where = `txns[${txnIndex}].patches`;
    if (!Array.isArray(txn?.patches)) throw new UserError(`${where} is not an array`);
    txn.patches.forEach((patch: unknown, index: number): void => {
      if (!isPatch(patch)) {
        throw new UserError(`${where}[${index}] is not [position, deleteCount, text]`);
      }
      const [position, deleteCount, text] = patch;
      if (position + deleteCount > document.length) {
        const edit = `${position}..${position + deleteCount}`;
        throw new UserError(
          `${where}[${index}] is out of range: it edits ${edit} of ${document.length} characters`,
        );
      }
      checkTextSize(
        `the text after ${where}[${index}]`,
        document.length - deleteCount + text.length,
      );
      document.replaceRange(position, position + deleteCount, text);
      patches.push(patch);
    });
  });
  if (patches.length === 0) throw new UserError('the trace has no edits');
  if (document.join('') !== endContent) {
    throw new UserError('the edits do not lead to "endContent"');
  }
  return { startContent, endContent, patches };
}

/** The replay holds the text as a list of characters. */
function checkTextSize(what: string, size: number): void {
  if (size > PLAIN_LIMIT) throw new UserError(`${what} is over the limit of 2^26 characters`);
}

function isPatch(value: unknown): value is Patch {
  return (
    Array.isArray(value) && isCount(value[0]) && isCount(value[1]) && typeof value[2] === 'string'
  );
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
