// Parses a file of records, each a 4-byte big-endian length and then that many bytes.
// The file is read straight into the buffer's slack, and no record is copied.
//
//     node packages/examples/dist/esm/records.js FILE

import { closeSync, openSync, readSync } from 'node:fs';
import { ByteBuffer } from '@growable/byte-buffer';

const HEADER_BYTES = 4;
const READ_BYTES = 65_536;

/** Yields each record as a view that is valid until the next one is asked for. */
function* readRecords(path: string): Generator<Uint8Array> {
  const bytes = new ByteBuffer();
  const file = openSync(path, 'r');
  try {
    for (let count = -1; count !== 0;) {
      count = readSync(file, bytes.spare(READ_BYTES));
      bytes.commit(count);
      while (bytes.length >= HEADER_BYTES) {
        const end = HEADER_BYTES + bytes.getUint32(0);
        if (end > bytes.length) break;
        yield bytes.take(end).subarray(HEADER_BYTES);
      }
    }
    if (bytes.length > 0) throw new Error(`${path} ends ${bytes.length} bytes into a record`);
  } finally {
    closeSync(file);
  }
}

try {
  const path = process.argv.at(2);
  if (path === undefined) throw new Error('usage: records.js FILE');
  for (const record of readRecords(path)) {
    const sum = record.reduce((total: number, byte: number): number => total + byte, 0);
    console.log(`${record.length} bytes, sum ${sum}`);
  }
} catch (error: unknown) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
