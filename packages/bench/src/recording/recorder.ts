import { PaddedArray } from '@growable/padded-array';
import { CODES, growthOf, KINDS, LOG_FORMAT, LOG_VERSION, type Kind } from './log-format.js';

/** An operation is its kind's number, its position, its count and what it added. */
const FIELDS = 4;

/** Collects operations, up to a limit, at 16 bytes each. */
export class Recorder {
  stopped: boolean = false;
  private readonly fields = PaddedArray.typed(Uint32Array);
  private readonly initialLength: number;
  private readonly limit: number;
  /** The length that the operations so far lead to. */
  private length: number;

  constructor(initialLength: number, limit: number) {
    this.initialLength = this.length = initialLength;
    this.limit = limit;
  }

  add(kind: Kind, position: number, count: number, added: number = 0): void {
    if (this.stopped || count + added === 0 || this.extendLast(kind, position, count)) return;
    if (this.fields.length === FIELDS * this.limit) {
      this.stopped = true;
      process.emitWarning(`growable: recording stopped at its limit of ${this.limit} operations`);
      return;
    }
    for (const field of [CODES[kind], position, count, added]) this.fields.push(field);
    this.length += growthOf(kind, count, added);
  }

  /** Accounts for a change of length that was not seen, as an edit at the back. */
  catchUp(length: number): void {
    const kept = Math.min(length, this.length);
    if (length !== this.length) this.add('splice', kept, this.length - kept, length - kept);
  }

  /** The log as JSON, an operation a line. */
  serialize(): string {
    const lines: string[] = [];
    for (let at = 0; at < this.fields.length; at += FIELDS) {
      const [code, position, count, added] = this.fields.subarray(at, at + FIELDS);
      const kind = KINDS[code];
      lines.push(
        JSON.stringify(
          kind === 'splice' ? [kind, position, count, added] : [kind, position, count],
        ),
      );
    }
    const { initialLength, stopped } = this;
    const header = JSON.stringify({
      format: LOG_FORMAT,
      version: LOG_VERSION,
      initialLength,
      stopped,
    });
    return `${header.slice(0, -1)},"operations":[\n${lines.join(',\n')}\n]}\n`;
  }

  /** Folds a read or write of the next index into the one before, so a loop is one operation. */
  private extendLast(kind: Kind, position: number, count: number): boolean {
    const { fields } = this;
    const at = fields.length - FIELDS;
    if ((kind !== 'get' && kind !== 'set') || at < 0 || fields.get(at) !== CODES[kind]) {
      return false;
    }
    if (fields.get(at + 1) + fields.get(at + 2) !== position) return false;
    fields.set(at + 2, fields.get(at + 2) + count);
    return true;
  }
}
